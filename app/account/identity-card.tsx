import type { ReactNode } from "react";
import { RoleBadges } from "@/components/role-badges";
import { Card } from "@/components/ui/card";
import { ShortId } from "@/components/ui/copy";
import { Facts } from "@/components/ui/facts";
import { Time } from "@/components/ui/time";
import type { User, Wallet } from "@/lib/users/schemas";

export function IdentityCard({ user, wallets }: { user: User; wallets: Wallet[] }): ReactNode {
  return (
    <Card title="Identity">
      <Facts
        facts={{
          "User ID": <ShortId value={user.id} what="user ID" />,
          Roles: <RoleBadges user={user} />,
          "Verified wallets": <Wallets wallets={wallets} />,
          Joined: <Time value={user.created_at} dateOnly />,
        }}
      />
    </Card>
  );
}

function Wallets({ wallets }: { wallets: Wallet[] }): ReactNode {
  if (wallets.length === 0) return <span className="text-muted">None that Privy has vouched for</span>;
  return (
    <ul className="grid gap-2">
      {wallets.map(({ eoa_address, chain_type }) => (
        <li key={chain_type + eoa_address}>
          <ShortId value={eoa_address} what="wallet address" />
          <span className="block text-xs text-muted capitalize">{chain_type}</span>
        </li>
      ))}
    </ul>
  );
}
