"use client";

import { useQuery } from "@tanstack/react-query";
import { ArrowLeft, Link2, MapPinOff } from "lucide-react";
import Link from "next/link";
import { type ReactNode, useSyncExternalStore } from "react";
import { MerchantProfile } from "@/components/community/locations/merchant-profile";
import { useApp } from "@/components/session/app-provider";
import { recall } from "@/components/session/tab-storage";
import { buttonClass } from "@/components/ui/button";
import { CopyButton } from "@/components/ui/copy";
import { MessagePage, PAGE_WIDTH } from "@/components/ui/page";
import { QueryView } from "@/components/ui/query-view";
import { ApiError } from "@/lib/client/api-error";

/** The directory, filtered as it was when this tab last showed it. */
function useDirectoryLink(): string {
  return useSyncExternalStore(
    () => () => undefined,
    () => `/${recall("directory-filters") ?? ""}`,
    () => "/",
  );
}

export function MerchantView({ id }: { id: string }): ReactNode {
  const { publicApi } = useApp();
  const directory = useDirectoryLink();
  const query = useQuery({
    queryKey: ["merchant", id],
    queryFn: ({ signal }) => publicApi.get("/locations/{id}", { path: { id }, signal }),
  });

  // Its owner is also sent one that is not approved, which the public would not see.
  const isUnlisted = query.data !== undefined && !query.data.location.approval;
  if (isUnlisted || (query.error instanceof ApiError && [400, 404].includes(query.error.status))) {
    const home = (
      <Link href="/" className={buttonClass()}>
        Go to the directory
      </Link>
    );
    return (
      <MessagePage icon={<MapPinOff />} title="Merchant not found" action={home}>
        <title>Merchant not found · SFLUV</title>
        It may have left the directory, or be waiting for review.
      </MessagePage>
    );
  }
  const copyLink = (
    <CopyButton what="link" icon={<Link2 />} text={() => Promise.resolve(location.href)}>
      Copy link
    </CopyButton>
  );
  return (
    <div className={`${PAGE_WIDTH} py-5 sm:py-7`}>
      <Link
        href={directory}
        prefetch={false}
        className="mb-5 inline-flex items-center gap-1.5 font-medium text-muted hover:text-ink"
      >
        <ArrowLeft className="size-4" /> All merchants
      </Link>
      <title>{`${query.data?.location.name ?? "Merchant"} · SFLUV`}</title>
      {!query.data && <h1 className="sr-only">Merchant</h1>}
      <QueryView query={query}>
        {({ location }) => <MerchantProfile merchant={location} action={copyLink} />}
      </QueryView>
    </div>
  );
}
