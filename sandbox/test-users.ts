import { type KeyObject, randomUUID } from "node:crypto";
import { z } from "zod";
import { demoAccounts, embeddedWallet, type WalletName } from "./accounts";
import { Email, Phone } from "./code-routes";
import { parse, type Routes } from "./http";
import type { Minter } from "./issuer";
import type { Settings } from "./options";
import type { SignIns, Tokens } from "./sign-ins";
import { type Account, isEmbedded, Metadata, oauthAccount, type User, type Users, walletsOf } from "./users";

/** The same account gives the same user. With none, this is a new user with an email address of their own. */
export interface TestUser {
  email?: string;
  /** With its calling code, like +14155550100. */
  phone?: string;
  /** The Google account's email address. */
  google?: string;
  /** The Apple account's email address. */
  apple?: string;
  /** A demo wallet, which `privy.signIn` also connects. */
  wallet?: WalletName;
  /** Whether to create an embedded Ethereum wallet. */
  embeddedWallet?: boolean;
  /** Replaces the user's custom metadata. */
  customMetadata?: Record<string, string | number | boolean>;
}

export interface CreatedUser {
  did: string;
  accessToken: string;
  /** Their embedded Ethereum wallet, or else a linked one. */
  walletAddress: string | undefined;
}

/** What the fixture needs to put a session in a browser. */
export interface OpenedSession {
  user: CreatedUser;
  tokens: Tokens;
  appOrigins: string[];
  demoWallet: string | undefined;
}

export const SIGN_IN_PATH = "/sign-in";

/** Users whom a test describes, and who prove nothing. */
export function createTestUsers(
  { appOrigins }: Settings,
  signingKey: KeyObject,
  minter: Minter,
  users: Users,
  signIns: SignIns,
): { create: (user?: TestUser) => Promise<CreatedUser>; routes: Routes } {
  const demoWallets = new Map(
    Object.values(demoAccounts(signingKey)).map(({ label, address }) => {
      // As the SDK names a wallet that it has never heard of.
      const connector = {
        wallet_client_type: label.toLowerCase().replaceAll(" ", "_"),
        connector_type: "injected",
      };
      return [label, { type: "wallet", chain_type: "ethereum", address, ...connector } as const];
    }),
  );
  const Wanted = z
    .strictObject({
      email: Email.transform((address): Account => ({ type: "email", address })),
      phone: Phone.transform((phoneNumber): Account => ({ type: "phone", phoneNumber })),
      google: Email.transform((email) => oauthAccount("google", email)),
      apple: Email.transform((email) => oauthAccount("apple", email)),
      wallet: z.enum([...demoWallets.keys()]).transform((label) => demoWallets.get(label)),
      embeddedWallet: z.boolean(),
      customMetadata: Metadata,
    })
    .partial();

  /** Has no await, so that two workers who ask at once get one user. */
  function findOrCreate(wanted: z.infer<typeof Wanted>): User {
    const { email, phone, google, apple, wallet, customMetadata } = wanted;
    const accounts = [wallet, email, phone, google, apple].filter((account) => account !== undefined);
    const user =
      accounts.map(users.holderOf).find(Boolean) ??
      users.create(accounts[0] ?? { type: "email", address: `${randomUUID()}@example.org` });
    if (wanted.embeddedWallet) accounts.push(embeddedWallet(signingKey, user.did, "ethereum"));
    users.link(user, ...accounts);
    if (customMetadata) users.setMetadata(user, customMetadata);
    return user;
  }

  function describe(user: User, accessToken: string): CreatedUser {
    const wallets = walletsOf(user).filter(({ chain_type }) => chain_type === "ethereum");
    return { did: user.did, accessToken, walletAddress: (wallets.find(isEmbedded) ?? wallets[0])?.address };
  }

  return {
    async create(wanted = {}) {
      const user = findOrCreate(parse(Wanted, wanted));
      return describe(user, await minter.mintToken({ did: user.did }));
    },
    routes: {
      async [`POST ${SIGN_IN_PATH}`](call): Promise<OpenedSession> {
        const wanted = await call.body(Wanted);
        const user = findOrCreate(wanted);
        const tokens = await signIns.open(call, user);
        return { user: describe(user, tokens.token), tokens, appOrigins, demoWallet: wanted.wallet?.address };
      },
    },
  };
}
