import { createHash, randomUUID } from "node:crypto";
import { join } from "node:path";
import { z } from "zod";
import type { DemoAccounts } from "./accounts";
import { Refusal } from "./http";
import { nowSeconds } from "./issuer";
import { readState, replaceState } from "./state-file";

/** A way in or a wallet, with the fields that Privy's API gives it. */
const Account = z.union([
  z.object({ type: z.literal("email"), address: z.string() }),
  z.object({ type: z.literal("phone"), phoneNumber: z.string() }),
  z.object({ type: z.enum(["google_oauth", "apple_oauth"]), subject: z.string(), email: z.string() }),
  z.object({
    type: z.literal("wallet"),
    address: z.string(),
    chain_type: z.enum(["ethereum", "solana"]),
    wallet_client_type: z.string().optional(),
    connector_type: z.string().optional(),
  }),
]);
export type Account = z.infer<typeof Account>;
export type Wallet = Extract<Account, { type: "wallet" }>;

export const Metadata = z.record(
  z.string(),
  z.union([z.string(), z.number(), z.boolean()], "Must be a string, a number or a boolean"),
);
export type Metadata = z.infer<typeof Metadata>;

const User = z.object({
  did: z.string(),
  createdAt: z.number(),
  links: z.array(z.object({ account: Account, verifiedAt: z.number() })),
  metadata: Metadata.optional(),
});
export type User = z.infer<typeof User>;

export interface Users {
  byDid(did: string): User | undefined;
  holderOf(account: Account): User | undefined;
  create(account: Account): User;
  /** Links all of the accounts, or none. */
  link(user: User, ...accounts: Account[]): void;
  unlink(user: User, account: Account): void;
  setMetadata(user: User, metadata: Metadata): void;
}

export const isEmbedded = (account: Account): boolean =>
  account.type === "wallet" && account.connector_type === "embedded";

export const walletsOf = ({ links }: User): Wallet[] =>
  links.flatMap(({ account }) => (account.type === "wallet" ? [account] : []));

export function oauthAccount(provider: "google" | "apple", email: string): Account {
  const subject = createHash("sha256").update(email).digest("base64url").slice(0, 21);
  return { type: `${provider}_oauth`, subject, email };
}

/** What makes two accounts the same one. */
function nameOf(account: Account): string {
  if (account.type === "wallet") return account.address.toLowerCase();
  if (account.type === "email") return `email:${account.address}`;
  return account.type === "phone" ? `phone:${account.phoneNumber}` : `${account.type}:${account.subject}`;
}

const didFrom = (name: string): string =>
  `did:privy:${createHash("sha256").update(name).digest("hex").slice(0, 25)}`;

export function openUsers(stateDir: string | undefined, demo: DemoAccounts): Users {
  const path = stateDir && join(stateDir, "sandbox-users.json");
  const users = new Map(((path && readState(path, z.array(User))) || []).map((user) => [user.did, user]));
  const holderOf = (account: Account): User | undefined =>
    [...users.values()].find(({ links }) => links.some((link) => nameOf(link.account) === nameOf(account)));

  function save(user: User, changes: Partial<User>): User {
    users.set(user.did, Object.assign(user, changes));
    if (path) replaceState(path, [...users.values()]);
    return user;
  }

  /** The same account is the same user in every sandbox, unless it was unlinked from that user. */
  function newDid(name: string): string {
    const usual =
      Object.values(demo).find(({ address }) => address.toLowerCase() === name)?.did ?? didFrom(name);
    return users.has(usual) ? didFrom(randomUUID()) : usual;
  }

  return {
    byDid: (did) => users.get(did),
    holderOf,
    create(account) {
      const user = { did: newDid(nameOf(account)), createdAt: nowSeconds(), links: [] };
      return save(user, { links: [{ account, verifiedAt: user.createdAt }] });
    },
    link(user, ...accounts) {
      const added = accounts.filter((account) => holderOf(account) !== user);
      for (const account of added) {
        const { type } = account;
        if (holderOf(account))
          throw new Refusal(422, "linked_to_another_user", `Another user has linked this ${type} account.`);
        if (type !== "wallet" && user.links.some((link) => link.account.type === type))
          throw new Refusal(422, "cannot_link_more_of_type", `This user already has one ${type} account.`);
      }
      const links = added.map((account) => ({ account, verifiedAt: nowSeconds() }));
      if (links.length > 0) save(user, { links: [...user.links, ...links] });
    },
    unlink(user, account) {
      const kept = user.links.filter(
        (link) => isEmbedded(link.account) || nameOf(link.account) !== nameOf(account),
      );
      if (kept.length === user.links.length) {
        throw new Refusal(400, "invalid_data", "This user has no such account that can be unlinked.");
      }
      if (kept.every((link) => isEmbedded(link.account))) {
        throw new Refusal(400, "invalid_data", "A user's only way to sign in can't be unlinked.");
      }
      save(user, { links: kept });
    },
    setMetadata: (user, metadata) => void save(user, { metadata }),
  };
}
