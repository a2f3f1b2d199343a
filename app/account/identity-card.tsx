import type { ReactNode } from "react";
import { RoleBadges } from "@/components/role-badges";
import { Card } from "@/components/ui/card";
import { ShortId } from "@/components/ui/copy";
import { Facts } from "@/components/ui/facts";
import { Time } from "@/components/ui/time";
import type { SmartWallet, User, Wallet } from "@/lib/client/openapi.gen";

interface IdentityCardProps {
  user: User;
  wallets: Wallet[];
  smartWallets: SmartWallet[];
  /** Addresses that the browser knows of, and the server has no proof of. */
  reported?: string[];
  action?: ReactNode;
  children?: ReactNode;
}

const KINDS: Record<Wallet["kind"], string> = {
  external: "External",
  embedded: "Embedded",
  cross_app: "From another app",
};

const smartKind = (type: string): string =>
  type === "cross_app" ? KINDS.cross_app : type.replaceAll("_", " ");

export function IdentityCard({
  user,
  wallets,
  smartWallets,
  reported = [],
  action,
  children,
}: IdentityCardProps): ReactNode {
  const { verified_email, verified_phone } = user;
  return (
    <Card title="Identity" action={action}>
      <Facts
        facts={{
          ...(verified_email && { "Verified email": <bdi className="wrap-anywhere">{verified_email}</bdi> }),
          ...(verified_phone && { "Verified phone": <bdi className="wrap-anywhere">{verified_phone}</bdi> }),
          "User ID": <ShortId value={user.id} what="user ID" />,
          Roles: <RoleBadges user={user} />,
          "Verified wallets": (
            <WalletList
              wallets={wallets.map((one) => [one.eoa_address, `${one.chain_type} · ${KINDS[one.kind]}`])}
            />
          ),
          ...(reported.length > 0 && {
            "Other wallets": (
              <WalletList wallets={reported.map((address) => [address, "Not shown to admins or staff"])} />
            ),
          }),
          ...(smartWallets.length > 0 && {
            "Smart wallets": (
              <WalletList
                what="smart wallet address"
                wallets={smartWallets.map(({ address, type }) => [address, smartKind(type)])}
              />
            ),
          }),
          [user.erased_at ? "Deleted" : "Joined"]: <Time value={user.created_at} dateOnly />,
        }}
      />
      {children && <div className="mt-4">{children}</div>}
    </Card>
  );
}

function WalletList({
  wallets,
  what = "wallet address",
}: {
  wallets: [address: string, note: string][];
  what?: string;
}): ReactNode {
  if (wallets.length === 0) return <span className="text-muted">None that Privy has vouched for</span>;
  return (
    <ul className="grid gap-2">
      {wallets.map(([address, note]) => (
        <li key={address + note}>
          <ShortId value={address} what={what} />
          <span className="block text-xs text-muted first-letter:uppercase">{note}</span>
        </li>
      ))}
    </ul>
  );
}
