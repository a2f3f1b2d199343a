import { type PrivyClientConfig, PrivyProvider, useIdentityToken, usePrivy } from "@privy-io/react-auth";
import { Component, type ReactNode, useEffect, useState } from "react";
import type { BrowserConfig } from "@/lib/config";
import type { SessionStore } from "./session-store";

interface BridgeProps {
  config: BrowserConfig;
  store: SessionStore;
}

/** Runs Privy's SDK beside the page rather than around it, and reports its state to the store. */
export function PrivyBridge({ config, store }: BridgeProps): ReactNode {
  const [options] = useState(() => privyOptions(config));
  return (
    <StartFailure store={store}>
      <PrivyProvider appId={config.appId} apiUrl={config.sandboxUrl ?? undefined} config={options}>
        <Reporter store={store} />
      </PrivyProvider>
    </StartFailure>
  );
}

function privyOptions({ sandboxUrl }: BrowserConfig): PrivyClientConfig {
  const dark = matchMedia("(prefers-color-scheme: dark)").matches;
  const appearance = { theme: dark ? "dark" : "light", accentColor: dark ? "#f08080" : "#bd383d" } as const;
  // With Privy itself, the dashboard decides how people sign in.
  if (!sandboxUrl) return { appearance };
  return {
    loginMethods: ["wallet"],
    appearance: {
      ...appearance,
      walletList: ["detected_ethereum_wallets"],
      walletChainType: "ethereum-only",
      showWalletLoginFirst: true,
    },
    externalWallets: { walletConnect: { enabled: false } },
  };
}

function Reporter({ store }: Pick<BridgeProps, "store">): null {
  const { ready, error, authenticated, user, login, logout, getAccessToken } = usePrivy();
  const { identityToken } = useIdentityToken();
  const did = authenticated && user ? user.id : null;

  useEffect(() => {
    // Without window.ethereum the SDK waits 3 s for one, and a modal opened meanwhile lists no wallets.
    if (ready) dispatchEvent(new Event("ethereum#initialized"));
  }, [ready]);

  useEffect(() => {
    if (ready) store.sdkChanged({ did, identityToken, login, logout, getAccessToken });
  }, [store, ready, did, identityToken, login, logout, getAccessToken]);

  useEffect(() => {
    if (error && !ready) store.sdkFailed();
  }, [store, ready, error]);

  return null;
}

/** The SDK throws while rendering on a malformed app ID or plain HTTP, which must not take the page with it. */
class StartFailure extends Component<{ store: SessionStore; children: ReactNode }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override componentDidCatch(error: Error): void {
    this.props.store.sdkFailed(
      `Sign-in could not start. It needs HTTPS or localhost, and a PRIVY_APP_ID of 25 characters. Privy says: ${error.message}`,
    );
  }

  override render(): ReactNode {
    return this.state.failed ? null : this.props.children;
  }
}
