import { createHash, randomBytes } from "node:crypto";
import { join } from "node:path";
import { LRUCache } from "lru-cache";
import { z } from "zod";
import { nowSeconds } from "./issuer";
import { readState, replaceState } from "./state-file";

const Session = z.object({
  id: z.string(),
  address: z.string(),
  walletClientType: z.string().optional(),
  connectorType: z.string().optional(),
  createdAt: z.number(),
});
export type Session = z.infer<typeof Session>;

export interface Sessions {
  start(wallet: Omit<Session, "id" | "createdAt">): { session: Session; refreshToken: string };
  byId(id: string): Session | undefined;
  byRefreshToken(refreshToken: string): Session | undefined;
  hasWallet(address: string): boolean;
  end(id: string): void;
}

const MAX_SESSIONS = 1000;

/** The ID is a hash of the refresh token, so the stored list can't be used to sign in. */
const idFor = (refreshToken: string): string =>
  createHash("sha256").update(refreshToken).digest("hex").slice(0, 32);

export function openSessions(stateDir: string | undefined): Sessions {
  const path = stateDir && join(stateDir, "sandbox-sessions.json");
  const sessions = new LRUCache<string, Session>({ max: MAX_SESSIONS });
  for (const session of (path && readState(path, z.array(Session))) || []) sessions.set(session.id, session);

  function save(): void {
    if (path) replaceState(path, [...sessions.rvalues()]);
  }

  return {
    start(wallet) {
      const refreshToken = randomBytes(32).toString("base64url");
      const session = { ...wallet, id: idFor(refreshToken), createdAt: nowSeconds() };
      sessions.set(session.id, session);
      save();
      return { session, refreshToken };
    },
    byId: (id) => sessions.get(id),
    byRefreshToken: (refreshToken) => sessions.get(idFor(refreshToken)),
    hasWallet: (address) => [...sessions.values()].some((session) => session.address === address),
    end(id) {
      if (sessions.delete(id)) save();
    },
  };
}
