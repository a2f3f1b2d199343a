import { useQuery } from "@tanstack/react-query";
import Link from "next/link";
import { type ReactNode, use } from "react";
import { useApp } from "@/components/session/app-provider";
import { buttonClass } from "@/components/ui/button";
import { shorten } from "@/components/ui/copy";
import type { Scope } from "@/lib/auth/permissions";
import type { JsonClient } from "@/lib/client/json";
import type { User } from "@/lib/client/openapi.gen";
import { NAMES_KEY, path } from "./data";
import { Opens, useMay } from "./may";

const NAME_LIFE_MS = 60_000;

interface LinkProps {
  href: string;
  title?: string;
  children: ReactNode;
}

/** `bdi` stops a name's right-to-left marks from reordering the sentence around it. */
export function NameLink({ children, ...link }: LinkProps): ReactNode {
  if (!use(Opens)(link.href)) return <bdi className="font-medium text-ink wrap-anywhere">{children}</bdi>;
  return (
    <Link
      {...link}
      prefetch={false}
      className="font-medium text-ink underline decoration-control/50 underline-offset-2 wrap-anywhere hover:decoration-accent"
    >
      <bdi>{children}</bdi>
    </Link>
  );
}

export function ButtonLink({ primary, ...link }: LinkProps & { primary?: boolean }): ReactNode {
  if (!use(Opens)(link.href)) return null;
  return (
    <Link
      {...link}
      prefetch={false}
      className={buttonClass({ variant: primary ? "primary" : "secondary" })}
    />
  );
}

/** Records hold only IDs. Each name is asked for once, and the ID stands in until it comes, or for a viewer without the scope. */
export function useNamed<Found>(
  key: string,
  scope: Scope,
  find: (api: JsonClient) => Promise<Found>,
): Found | undefined {
  const { api } = useApp();
  const enabled = useMay()(scope);
  const queryKey = [...NAMES_KEY, key];
  const { data } = useQuery({ queryKey, enabled, queryFn: () => find(api), staleTime: NAME_LIFE_MS });
  // A disabled query still returns what it read while the viewer had the scope.
  return enabled ? data : undefined;
}

export function userName(user: Pick<User, "id"> & Partial<User>): string {
  const id = user.erased_at ? `${shorten(user.id)} (deleted)` : shorten(user.id);
  return user.contact_name || user.verified_email || user.verified_phone || id;
}

/** What tells apart two people of one name. Anyone can type any email, so it says whether Privy verified it. */
export function userContact(user: User): string {
  const verified = [user.verified_email, user.verified_phone].filter(Boolean);
  if (verified.length > 0) return `Verified: ${verified.join(", ")}`;
  const typed = user.contact_email || user.contact_phone;
  return typed ? `Not verified: ${typed}` : "";
}

export function UserLink({ id }: { id: string }): ReactNode {
  const user = useNamed(`user ${id}`, "users:read", (api) =>
    api.get("/admin/users/{id}", { path: { id } }),
  )?.user;
  return (
    <NameLink href={path`/console/users/${id}`} title={id}>
      {userName(user ?? { id })}
    </NameLink>
  );
}

export function KeyLink({ id, known }: { id: string; known?: string }): ReactNode {
  const keys = useNamed("keys", "admin", (api) => api.list("/admin/keys", { query: { count: 1000 } }));
  return (
    <NameLink href={path`/console/audit?key=${id}`} title="What this key has done">
      {known ?? keys?.find((key) => key.id === id)?.name ?? shorten(id)}
    </NameLink>
  );
}
