import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Facts } from "@/components/ui/facts";
import { addressOf, emailLink, type Listing, phoneLink, webLink } from "./links";

export function HoursCard({ hours }: { hours: string[] }): ReactNode {
  return (
    <Card title="Opening hours">
      {hours.length === 0 ? (
        <p className="text-muted">None listed. Check before you go.</p>
      ) : (
        <ul className="grid grid-cols-1 gap-2.5">
          {hours.map((line, index) => {
            const [, days, times = line] = /^(\D+?): (.+)$/s.exec(line) ?? [];
            return (
              <li key={index} className="flex flex-wrap justify-between gap-x-4 *:min-w-0">
                {days && <span className="text-muted">{days} </span>}
                <span className="font-medium">{times}</span>
              </li>
            );
          })}
        </ul>
      )}
    </Card>
  );
}

export function ContactCard({ merchant }: { merchant: Listing }): ReactNode {
  const { phone, email, website, maps_page } = merchant;
  const facts = {
    Address: addressOf(merchant),
    Phone: linked(phone, phoneLink),
    Email: linked(email, emailLink),
    Website: linked(website, webLink),
    "Map page": linked(maps_page, webLink),
  };
  return (
    <Card title="Contact">
      <Facts facts={Object.fromEntries(Object.entries(facts).filter(([, value]) => value))} />
    </Card>
  );
}

/** Text that does not make a safe link is shown as it is. */
function linked(text: string, toLink: (text: string) => string | undefined): ReactNode {
  const href = toLink(text);
  if (!href) return text;
  return (
    <a href={href} rel="nofollow ugc noreferrer" className="link block max-w-fit truncate">
      {text.replace(/^https?:\/\/|\/$/gi, "")}
    </a>
  );
}
