import {
  type PrivyClientConfig,
  PrivyProvider,
  useCreateWallet,
  useIdentityToken,
  usePrivy,
  usePrivyClient_experimental as usePrivyClient,
} from "@privy-io/react-auth";
import { type ReactNode, useEffect, useState } from "react";
import { createRoot } from "react-dom/client";
import type { BrowserConfig } from "@/lib/platform/config";
import { skipPrivySpinner } from "@/lib/client/privy-spinner";
import { hcaptchaLoaded } from "./hcaptcha";
import { RETURN_PATH } from "./return-path";
import { SandboxCodes } from "./sandbox-codes";
import { oneTabAtATime } from "./tab-lock";

/** What the app needs of the SDK. */
export interface Privy {
  did: string | null;
  identityToken: string | null;
  /** The user's Ethereum wallets. Unlike those in an identity token, the server has no proof of these. */
  wallets: string[];
  modalOpen: boolean;
  login: () => Promise<void>;
  logout: () => Promise<void>;
  getAccessToken: () => Promise<unknown>;
  linkWallet: () => void;
  /** Undefined until Privy's wallet frame has loaded. */
  createWallet: (() => Promise<unknown>) | undefined;
}

interface Listener {
  /** First called when the SDK is ready. */
  onChange(privy: Privy): void;
  onError(error: Error): void;
}

/** Runs the SDK in a React root of its own, so that no page waits for it or crashes with it. Returns its stop. */
export function mountPrivy(config: BrowserConfig, listener: Listener): () => void {
  const { appId, clientId, sandboxUrl } = config;
  skipPrivySpinner();
  const container = document.body.appendChild(document.createElement("div"));
  const root = createRoot(container, {
    onUncaughtError(cause) {
      const crash = Object.assign(new Error((cause as Error).message, { cause }), { name: "SdkCrash" });
      // React can't unmount a root while it is still rendering it.
      setTimeout(() => listener.onError(crash));
    },
  });
  root.render(
    <PrivyProvider
      appId={appId}
      clientId={clientId ?? undefined}
      apiUrl={sandboxUrl ?? undefined}
      config={privyOptions(config)}
    >
      <Reporter {...listener} />
      {sandboxUrl && <SandboxCodes sandboxUrl={sandboxUrl} />}
    </PrivyProvider>,
  );
  return () => {
    root.unmount();
    container.remove();
  };
}

/** Privy's dashboard decides how people sign in. These are the choices that the app's own pages depend on. */
function privyOptions({ sandboxUrl }: BrowserConfig): PrivyClientConfig {
  const dark = matchMedia("(prefers-color-scheme: dark)").matches;
  const appearance = { theme: dark ? "dark" : "light", accentColor: dark ? "#f08080" : "#bd383d" } as const;
  return {
    appearance,
    embeddedWallets: { ethereum: { createOnLogin: "users-without-wallets" } },
    customOAuthRedirectUrl: location.origin + RETURN_PATH,
    // The other wallets need a network.
    ...(sandboxUrl && {
      appearance: { ...appearance, walletList: ["detected_ethereum_wallets"] },
      externalWallets: { walletConnect: { enabled: false } },
    }),
  };
}

function Reporter({ onChange, onError }: Listener): ReactNode {
  const { ready, error, authenticated, user, isModalOpen, login, logout, getAccessToken, linkWallet } =
    usePrivy();
  const { identityToken } = useIdentityToken();
  const { createWallet } = useCreateWallet();
  const client = usePrivyClient();
  const frameReady = useWalletFrame();

  useEffect(() => {
    // Without window.ethereum the SDK waits 3 s for one, and a modal opened meanwhile lists no wallets.
    if (ready) dispatchEvent(new Event("ethereum#initialized"));
  }, [ready]);

  useEffect(() => {
    if (!ready) return error ? onError(error) : undefined;
    const accounts = (authenticated && user?.linkedAccounts) || [];
    onChange({
      did: authenticated && user ? user.id : null,
      wallets: accounts.flatMap((one) =>
        one.type === "wallet" && one.chainType === "ethereum" ? [one.address] : [],
      ),
      modalOpen: isModalOpen,
      async login() {
        if (client.app.getConfig()?.enabled_captcha_provider === "hcaptcha") await hcaptchaLoaded();
        login();
      },
      ...{ identityToken, logout, getAccessToken, linkWallet },
      // It begins with a refresh. If the frame loads during that, the SDK misses it and goes on waiting.
      createWallet: frameReady ? () => oneTabAtATime(createWallet) : undefined,
    });
  });

  return null;
}

/** Whether the frame that holds embedded wallets has answered, which the SDK has no hook for. */
function useWalletFrame(): boolean {
  const [ready, setReady] = useState(false);
  useEffect(() => {
    const listen = ({ data }: MessageEvent<{ event?: string } | null>): void => {
      if (data?.event === "privy:iframe:ready") setReady(true);
    };
    addEventListener("message", listen);
    return () => removeEventListener("message", listen);
  }, []);
  return ready;
}
