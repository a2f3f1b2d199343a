import type { UseQueryResult } from "@tanstack/react-query";
import { SearchX } from "lucide-react";
import { useParams } from "next/navigation";
import type { ReactNode } from "react";
import { MessagePage, Page } from "@/components/ui/page";
import { QueryView } from "@/components/ui/query-view";
import { ApiError } from "@/lib/client/api-error";
import { ButtonLink } from "./links";
import { capitalized } from "./words";

export function useRecordId(): string {
  return decodeURIComponent(useParams<{ id: string }>().id);
}

interface RecordPageProps<Body, Found> {
  kind: string;
  query: UseQueryResult<Body>;
  pick: (body: Body) => Found | undefined;
  children: (record: Found) => ReactNode;
}

/** The page of one record, while it loads, when it fails and when there is no such record. */
export function RecordPage<Body, Found>({
  kind,
  query,
  pick,
  children,
}: RecordPageProps<Body, Found>): ReactNode {
  const record = query.data && pick(query.data);
  const refused = query.error instanceof ApiError && [400, 404].includes(query.error.status);
  if (refused || (query.data && !record)) {
    const back = <ButtonLink href={`/console/${kind}s`}>See all {kind}s</ButtonLink>;
    return (
      <MessagePage icon={<SearchX />} title={`No such ${kind}`} action={back}>
        It may have been deleted, or the link may be incomplete.
      </MessagePage>
    );
  }
  const view = <QueryView query={query}>{() => record && children(record)}</QueryView>;
  return record ? view : <Page title={capitalized(kind)}>{view}</Page>;
}

export function Actions({ children }: { children: ReactNode }): ReactNode {
  return <div className="flex flex-wrap gap-2">{children}</div>;
}
