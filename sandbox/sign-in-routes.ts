import { z } from "zod";
import type { DemoWallets } from "./accounts";
import { type Call, Refusal, type Routes } from "./http";
import type { Issuer } from "./issuer";
import type { Session, Sessions } from "./sessions";
import { createSiwe } from "./siwe";

const WalletDetail = z
  .string()
  .max(100)
  .nullish()
  .transform((text) => text ?? undefined);

const NonceRequest = z.object({ address: z.string().regex(/^0x[\da-f]{40}$/i, "Not an Ethereum address") });
const SignedMessage = z.object({
  message: z.string().max(4096),
  signature: z.string(),
  walletClientType: WalletDetail,
  connectorType: WalletDetail,
});
const RefreshRequest = z.object({ refresh_token: z.string().nullish() });

/** On this code, and no other, the SDK forgets its tokens. */
const signedOut = (): Refusal => new Refusal(401, "missing_or_invalid_token", "This sign-in has ended.");

export function signInRoutes(
  issuer: Issuer,
  sessions: Sessions,
  wallets: DemoWallets,
  appOrigins: string[],
): Routes {
  const siwe = createSiwe();

  async function profile({ address, createdAt, walletClientType, connectorType }: Session): Promise<object> {
    const did = wallets.didFor(address);
    const wallet = {
      type: "wallet",
      address,
      chain_type: "ethereum",
      wallet_client_type: walletClientType,
      connector_type: connectorType,
      first_verified_at: createdAt,
      latest_verified_at: createdAt,
    };
    return {
      user: { id: did, created_at: createdAt, linked_accounts: [wallet], mfa_methods: [], is_guest: false },
      identity_token: await issuer.mintIdentityToken({ did, wallets: [address] }),
    };
  }

  async function tokens(session: Session, refreshToken: string): Promise<object> {
    const token = await issuer.mintToken({ did: wallets.didFor(session.address), sessionId: session.id });
    return { ...(await profile(session)), token, refresh_token: refreshToken };
  }

  const refreshTokenIn = async (call: Call): Promise<string> =>
    (await call.body(RefreshRequest)).refresh_token ?? "";

  return {
    async "POST /api/v1/siwe/init"(call) {
      const { address } = await call.body(NonceRequest);
      const { nonce, expiresAt } = siwe.issueNonce(address);
      return { nonce, address, expires_at: expiresAt };
    },

    async "POST /api/v1/siwe/authenticate"(call) {
      const { message, signature, ...details } = await call.body(SignedMessage);
      const address = await siwe.verify(message, signature, call.origin ? [call.origin] : appOrigins);
      const isNew = !sessions.hasWallet(address);
      const { session, refreshToken } = sessions.start({ address, ...details });
      return { ...(await tokens(session, refreshToken)), is_new_user: isNew };
    },

    // The refresh token is not rotated: two tabs that refresh at once would sign each other out.
    async "POST /api/v1/sessions"(call) {
      const refreshToken = await refreshTokenIn(call);
      const session = sessions.byRefreshToken(refreshToken);
      if (!session) throw signedOut();
      return tokens(session, refreshToken);
    },

    async "POST /api/v1/sessions/logout"(call) {
      const session = sessions.byRefreshToken(await refreshTokenIn(call));
      if (session) sessions.end(session.id);
      return {};
    },

    async "GET /api/v1/users/me"(call) {
      const session = sessions.byId((await issuer.sessionIdOf(call.bearer)) ?? "");
      if (!session) throw signedOut();
      return profile(session);
    },
  };
}
