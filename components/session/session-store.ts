import { loadPrivy } from "./load-privy";
import type { PrivyBridge } from "./privy-bridge";
import { forgetClaimCode, isReturningFromSignIn, storedDid, subjectOf } from "./stored-session";

export interface Sdk {
  did: string | null;
  identityToken: string | null;
  login: () => void;
  logout: () => Promise<void>;
  getAccessToken: () => Promise<string | null>;
}

export interface SessionState {
  /** `restoring`: there may be a sign-in from an earlier visit. `opening`: Privy's modal is on its way. */
  status: "restoring" | "signed-out" | "opening" | "signed-in";
  did: string | null;
  /** Why the visitor was signed out, or can't sign in. */
  notice: { message: string; retry: boolean } | null;
  /** Goes up when a user leaves, so that everything shown to them is thrown away. */
  visit: number;
  /** Goes up to start the SDK afresh. */
  run: number;
  Bridge: typeof PrivyBridge | null;
}

const READY_TIMEOUT_MS = 20_000;
const UNREACHABLE =
  "Privy, the sign-in service, could not be reached. Check your connection and any content blocker.";

/** Who is signed in, and the life of the lazily loaded SDK that knows it. */
export class SessionStore {
  private state: SessionState = {
    status: "restoring",
    did: null,
    notice: null,
    visit: 0,
    run: 0,
    Bridge: null,
  };
  private readonly listeners = new Set<() => void>();
  private sdk: Sdk | undefined;
  private ready = false;
  private leaving = false;
  private starting: { done: Promise<void>; finish: () => void } | undefined;

  constructor(private readonly sandboxUrl: string | null) {}

  readonly snapshot = (): SessionState => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  get identityToken(): string | null {
    return this.sdk?.identityToken ?? null;
  }

  /** Picks up a sign-in from an earlier visit or another tab, and notices when another tab has ended one. */
  readonly sync = (): void => {
    const stored = storedDid();
    // The SDK remembers its user in module state, which only a reload is sure to clear.
    if (this.sdk) return stored === this.state.did ? undefined : location.reload();
    if (stored || isReturningFromSignIn()) {
      this.set({ status: "restoring" });
      void this.startSdk();
    } else if (this.state.status === "restoring") this.set({ status: "signed-out" });
  };

  readonly signIn = (): void => {
    if (this.state.did) return;
    this.set({ notice: null, status: this.ready ? "signed-out" : "opening" });
    if (this.ready) this.sdk?.login();
    else void this.startSdk();
  };

  /** Signs `did` out of Privy once `explain` has settled what, if anything, to tell them. */
  async signOut(did: string | null, explain: () => Promise<string | null>): Promise<void> {
    if (this.leaving || !did || did !== this.state.did) return;
    this.leaving = true;
    try {
      const message = await explain();
      forgetClaimCode();
      await this.sdk?.logout();
      this.setUser(null);
      this.set({ notice: message ? { message, retry: false } : null });
    } finally {
      this.leaving = false;
    }
  }

  /** A token for `did` and nobody else: another tab may have just signed in as someone new. */
  async getToken(did: string | null, expired?: string): Promise<string | null> {
    if (!did) return null;
    let token = await this.askSdkForToken();
    if (token && token === expired) {
      // This device's clock is slow, so the SDK sees no need to refresh. It always refreshes as it starts.
      await this.startSdk();
      if (!this.ready) throw new Error(UNREACHABLE);
      token = await this.askSdkForToken();
    }
    return token && subjectOf(token) === did ? token : null;
  }

  sdkChanged(sdk: Sdk): void {
    const { status, did } = this.state;
    this.sdk = sdk;
    this.ready = true;
    this.starting?.finish();
    if (sdk.did === did && status === (did ? "signed-in" : "signed-out")) return;
    this.setUser(sdk.did);
    const expired = did && !sdk.did && !this.leaving;
    this.set({
      notice: expired ? { message: "Your sign-in has expired. Sign in again to go on.", retry: false } : null,
    });
    if (status === "opening" && !sdk.did) sdk.login();
  }

  sdkFailed(message = UNREACHABLE): void {
    this.ready = false;
    this.starting?.finish();
    if (!this.state.did) this.set({ status: "signed-out", notice: { message, retry: true } });
  }

  private async askSdkForToken(): Promise<string | null> {
    try {
      // A refresh token works once, so two tabs that refreshed together would sign each other out.
      return await navigator.locks.request(
        "sfluv:token",
        async () => (await this.sdk?.getAccessToken()) ?? null,
      );
    } catch (cause) {
      throw new Error("Privy could not renew your sign-in just now. Try again in a moment.", { cause });
    }
  }

  /** Resolves once the SDK is ready or has failed. */
  private startSdk(): Promise<void> {
    if (this.starting) return this.starting.done;
    this.ready = false;
    let finish = (): void => undefined;
    const done = new Promise<void>((resolve) => {
      const timer = setTimeout(() => this.sdkFailed(), READY_TIMEOUT_MS);
      finish = () => {
        clearTimeout(timer);
        this.starting = undefined;
        resolve();
      };
    });
    this.starting = { done, finish };
    loadPrivy(this.sandboxUrl).then(
      (Bridge) => this.set({ Bridge, run: this.state.run + 1 }),
      () => this.sdkFailed(),
    );
    return done;
  }

  private setUser(did: string | null): void {
    const { visit, did: previous } = this.state;
    this.set({
      did,
      status: did ? "signed-in" : "signed-out",
      visit: previous && previous !== did ? visit + 1 : visit,
    });
  }

  private set(changes: Partial<SessionState>): void {
    this.state = { ...this.state, ...changes };
    for (const listener of this.listeners) listener();
  }
}
