import type { BrowserConfig } from "@/lib/platform/config";
import type { mountPrivy, Privy } from "./privy-bridge";
import { dropCookieCopies, dropTokens, storageFault, storedToken } from "./privy-storage";
import { oneTabAtATime } from "./tab-lock";

const READY_TIMEOUT_MS = 20_000;
const UNREACHABLE =
  "Privy, the sign-in service, could not be reached. Check your connection and any content blocker.";

interface Listener {
  changed(): void;
  /** The SDK broke after it had started, and has been stopped. */
  crashed(error: Error): void;
}

/** Privy's SDK is several times the size of a page, so it is downloaded and started only when it has work to do. */
export class LazySdk {
  /** The latest state of the SDK, while it runs. */
  running: Privy | undefined;
  private starting: Promise<void> | undefined;
  private renewing: Promise<void> | undefined;
  private unmount: (() => void) | undefined;

  constructor(
    private readonly config: BrowserConfig,
    private readonly listener: Listener,
  ) {}

  /** Rejects with a message for the visitor. The next call then tries afresh. */
  async ready(): Promise<Privy> {
    await (this.starting ??= this.start().catch((error: unknown) => {
      this.stop();
      throw explain(error);
    }));
    return this.running ?? this.ready();
  }

  /** Has the SDK store a current access token, and one other than `refused`. */
  renew(refused: string | undefined): Promise<void> {
    return (this.renewing ??= this.refresh(refused).finally(() => (this.renewing = undefined)));
  }

  private async refresh(refused: string | undefined): Promise<void> {
    const { getAccessToken } = await this.ready();
    await oneTabAtATime(getAccessToken).catch((cause: unknown) => {
      throw new Error("Privy could not renew your sign-in just now. Try again in a moment.", { cause });
    });
    dropCookieCopies();
    if (!refused || storedToken("access")?.value !== refused) return;
    // This device's clock is slow, so the SDK sees no need to refresh. It always refreshes as it starts.
    this.stop();
    await this.ready();
  }

  private async start(): Promise<void> {
    const mount = await download(this.config.sandboxUrl);
    await oneTabAtATime(() => this.run(mount));
  }

  private run(mount: typeof mountPrivy): Promise<void> {
    const found = storedToken("access")?.value;
    return new Promise((resolve, reject) => {
      setTimeout(() => reject(new Error(UNREACHABLE)), READY_TIMEOUT_MS);
      const onChange = (privy: Privy): void => {
        // The SDK leaves a token behind when the rest of its sign-in is missing.
        if (!this.running && !privy.did && found === storedToken("access")?.value) dropTokens();
        dropCookieCopies();
        this.running = privy;
        this.listener.changed();
        resolve();
      };
      const onError = (error: Error): void => {
        if (!this.running) return reject(error);
        this.stop();
        this.listener.crashed(explain(error));
      };
      this.unmount = mount(this.config, { onChange, onError });
    });
  }

  private stop(): void {
    this.unmount?.();
    this.running = this.starting = this.unmount = undefined;
  }
}

/** The only import of Privy's SDK. */
async function download(sandboxUrl: string | null): Promise<typeof mountPrivy> {
  // The bundler sees through this test, and so does not compile the SDK a second time for the server.
  if (typeof window === "undefined") throw new Error("Privy's SDK runs only in a browser.");
  if (storageFault()) throw new Error("No storage");
  // The sandbox's wallets must have announced themselves before the SDK starts to look.
  const [bridge] = await Promise.all([
    import("./privy-bridge"),
    sandboxUrl && loadScript(`${sandboxUrl}/wallets.js`),
  ]);
  return bridge.mountPrivy;
}

function loadScript(src: string): Promise<unknown> {
  return new Promise((onload, onerror) => {
    document.head.append(Object.assign(document.createElement("script"), { src, onload, onerror }));
  });
}

function explain(cause: unknown): Error {
  const { name, message, status = 0 } = cause as Error & { status?: number };
  const refused = status >= 400 && status < 500 && status !== 429;
  const settings = refused || /app ID|HTTPS/.test(message);
  const reason = settings
    ? "Privy does not accept this site's settings. It needs HTTPS or localhost, an allowed origin, and the right " +
      `PRIVY_APP_ID of 25 characters. Tell an admin that Privy says: ${message}`
    : name === "SdkCrash"
      ? `Sign-in stopped unexpectedly: ${message}`
      : UNREACHABLE;
  return new Error(storageFault() ?? reason, { cause });
}
