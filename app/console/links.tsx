import { useQuery } from "@tanstack/react-query";
import Link from "next/link";
import type { ReactNode } from "react";
import { useApp } from "@/components/session/app-provider";
import { buttonClass } from "@/components/ui/button";
import { shorten } from "@/components/ui/copy";
import type { Event } from "@/lib/community/events/schemas";
import type { AdminKey } from "@/lib/accounts/keys/schemas";
import type { FullLocation } from "@/lib/community/locations/schemas";
import type { User } from "@/lib/accounts/users/schemas";
import type { UserDetail } from "@/lib/compose/account";
import { CONSOLE_KEY, path } from "./data";

const NAME_LIFE_MS = 60_000;

interface LinkProps {
  href: string;
  title?: string;
  children: ReactNode;
}

/** `bdi` stops a name's right-to-left marks from reordering the sentence around it. */
export function NameLink({ children, ...link }: LinkProps): ReactNode {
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
  return (
    <Link
      {...link}
      prefetch={false}
      className={buttonClass({ variant: primary ? "primary" : "secondary" })}
    />
  );
}

/** Records hold only IDs. Each name is asked for once, and the ID stands in until it comes. */
function useNames<Body>(from: string): Body[] | undefined {
  const { api } = useApp();
  return useQuery({
    queryKey: [...CONSOLE_KEY, "names", from],
    queryFn: () => api.pages<Body>(from),
    staleTime: NAME_LIFE_MS,
  }).data;
}

export function userName(user: Pick<User, "id"> & Partial<User>): string {
  return user.contact_name || user.verified_email || user.verified_phone || shorten(user.id);
}

/** What tells apart two people of one name. Anyone can type any email, so what Privy verified comes first. */
export function userContact(user: User): string {
  const known = [user.verified_email, user.verified_phone, user.contact_email];
  return known.find((value) => value && value !== userName(user)) ?? "";
}

export function UserLink({ id }: { id: string }): ReactNode {
  const user = useNames<UserDetail>(path`/admin/users/${id}`)?.[0]?.user;
  return (
    <NameLink href={path`/console/users/${id}`} title={id}>
      {userName(user ?? { id })}
    </NameLink>
  );
}

export function LocationLink({ id, known }: { id: string; known?: string }): ReactNode {
  const name = useNames<{ location: FullLocation }>(path`/locations/${id}`)?.[0]?.location.name;
  return <NameLink href={path`/console/locations/${id}`}>{known ?? name ?? `location ${id}`}</NameLink>;
}

export function EventLink({ id, known }: { id: string; known?: string }): ReactNode {
  const title = useNames<Event[]>(path`/events?expired=true&id=${id}`)?.[0]?.[0]?.title;
  return <NameLink href={path`/console/events/${id}`}>{known ?? title ?? shorten(id)}</NameLink>;
}

export function KeyLink({ id, known }: { id: string; known?: string }): ReactNode {
  const keys = useNames<AdminKey[]>("/admin/keys?count=1000")?.flat();
  return (
    <NameLink href={path`/console/audit?key=${id}`} title="What this key has done">
      {known ?? keys?.find((key) => key.id === id)?.name ?? shorten(id)}
    </NameLink>
  );
}
