import type { BrowserConfig } from "@/lib/platform/config";
import { LazySdk } from "./lazy-sdk";
import type { Privy } from "./privy-bridge";
import { awaitsSdk, dropTokens, storedDid, storedToken } from "./privy-storage";
import { rememberThisPage } from "./return-path";

export interface SessionState {
  /** `restoring`: it is not yet known who, if anyone, is signed in. `opening`: Privy's modal is on its way. */
  status: "restoring" | "signed-out" | "opening" | "signed-in" | "signing-out";
  did: string | null;
  /** Why the visitor was signed out, or can't sign in. */
  notice: { message: string; retry: boolean } | null;
  /** Goes up when a user leaves, so that everything shown to them is thrown away. */
  visit: number;
  identityToken: string | null;
  /** Undefined unless the SDK is running. */
  privy: Privy | undefined;
}

/** To a device whose clock is fast, even a new token looks expired. For this long, only the server is believed. */
const TRUST_RENEWAL_MS = 60_000;

const EXPIRED = { message: "Your sign-in has expired. Sign in again to go on.", retry: false };

/** Who is signed in: whoever Privy's stored token names. The SDK is started only to change that token. */
export class SessionStore {
  private state: SessionState = {
    status: "restoring",
    did: null,
    notice: null,
    visit: 0,
    identityToken: null,
    privy: undefined,
  };
  private readonly listeners = new Set<() => void>();
  private renewedAt = -Infinity;
  readonly sdk: LazySdk;

  constructor(config: BrowserConfig) {
    this.sdk = new LazySdk(config, {
      changed: () => this.readStorage(EXPIRED),
      crashed: (error) => this.fail(error),
    });
  }

  readonly snapshot = (): SessionState => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Picks up a sign-in from an earlier visit, or one that is half done. */
  start(): void {
    if (awaitsSdk()) this.sdk.ready().catch((error: Error) => this.fail(error));
    else this.readStorage(null);
  }

  /** Follows another tab that has signed in or out. */
  readonly sync = (): void => {
    if (this.state.status === "signing-out") return;
    // The SDK remembers its user in module state, which only a reload is sure to clear.
    if (this.sdk.running && storedDid() !== this.state.did) location.reload();
    else if (this.state.status !== "restoring") this.readStorage(null);
  };

  readonly signIn = async (): Promise<void> => {
    if (this.state.did || this.state.status === "signing-out") return;
    this.set({ status: "opening", notice: null });
    rememberThisPage();
    try {
      const { did, login } = await this.sdk.ready();
      if (did) return;
      await login();
      if (this.state.status === "opening") this.set({ status: "signed-out" });
    } catch (error) {
      this.fail(error as Error);
    }
  };

  /** Signs `did` out of Privy once `explain` has settled what, if anything, to tell them. */
  async signOut(did: string | null, explain: () => Promise<string | null>): Promise<void> {
    if (this.state.status !== "signed-in" || did !== this.state.did) return;
    this.set({ status: "signing-out" });
    const message = await explain();
    this.set({ did: null, visit: this.state.visit + 1 });
    await this.sdk
      .ready()
      .then(({ logout }) => logout())
      .catch(dropTokens);
    this.set({ status: "signed-out" });
    this.readStorage(null);
    this.set({ notice: message ? { message, retry: false } : null });
  }

  /** A token for `did` and nobody else: another tab may have just signed in as someone new. */
  async getToken(did: string | null, refused?: string): Promise<string | null> {
    if (!did) return null;
    const stored = storedToken("access");
    const justRenewed = performance.now() - this.renewedAt < TRUST_RENEWAL_MS;
    if (!stored || stored.value === refused || !(stored.fresh || justRenewed)) {
      await this.sdk.renew(refused);
      this.renewedAt = performance.now();
    }
    const token = storedToken("access");
    return token?.did === did ? token.value : null;
  }

  /** `ifGone` is what to tell a user whose token has disappeared. */
  private readStorage(ifGone: SessionState["notice"]): void {
    const { did: previous, status, visit, notice } = this.state;
    if (status === "signing-out") return;
    const did = storedDid();
    const left = previous !== null && previous !== did;
    const privy = this.sdk.running;
    const identity = storedToken("identity");
    this.set({
      did,
      status: did ? "signed-in" : status === "opening" ? "opening" : "signed-out",
      visit: left ? visit + 1 : visit,
      notice: left && !did ? ifGone : did === previous ? notice : null,
      // With HttpOnly cookies, the SDK holds the identity token only in memory.
      identityToken: identity?.fresh ? identity.value : (privy?.identityToken ?? null),
      privy,
    });
  }

  private fail({ message }: Error): void {
    this.readStorage(null);
    const { did, status } = this.state;
    if (status === "signing-out") return;
    this.set({ status: did ? "signed-in" : "signed-out", notice: { message, retry: !did } });
  }

  private set(changes: Partial<SessionState>): void {
    this.state = { ...this.state, ...changes };
    // This runs in effects of the SDK's root, which React may flush just as it commits the page's. Rendering the page
    // there and then would overwrite the tree that it is about to commit.
    queueMicrotask(() => this.listeners.forEach((listener) => listener()));
  }
}
