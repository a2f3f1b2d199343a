"use client";

import { QueryClient, QueryClientProvider, useQuery, type UseQueryResult } from "@tanstack/react-query";
import {
  createContext,
  type ReactNode,
  use,
  useEffect,
  useMemo,
  useState,
  useSyncExternalStore,
} from "react";
import { DialogHost } from "@/components/ui/dialog-host";
import { ToastProvider } from "@/components/ui/toast";
import type { BrowserConfig } from "@/lib/platform/config";
import type { Account, User } from "@/lib/client/openapi.gen";
import { connect, type Connection } from "./connect";
import { dropDraftsInEveryTab, dropStaleDrafts } from "./drafts";
import { type SessionState, SessionStore } from "./session-store";
import { remember } from "./tab-storage";

interface Session extends Connection, Omit<SessionState, "visit"> {
  config: BrowserConfig;
  signIn: () => void;
}

export interface App extends Omit<Session, "loadAccount" | "identityToken"> {
  /** Null until the API has said who is signed in. */
  user: User | null;
}

const SessionContext = createContext<Session | null>(null);

export const ACCOUNT_KEY = ["account"];

export function AppProvider({ config, children }: { config: BrowserConfig; children: ReactNode }): ReactNode {
  const [store] = useState(() => new SessionStore(config));
  const [initial] = useState(store.snapshot);
  const state = useSyncExternalStore(store.subscribe, store.snapshot, () => initial);
  const { did } = state;
  const connection = useMemo(() => connect(store, config.backendUrl, did), [store, config.backendUrl, did]);
  const session = useMemo(
    () => ({
      ...connection,
      ...state,
      config,
      signIn: store.signIn,
      signOut(farewell?: string) {
        // A code is worth tokens, so it is not left for the next person. A member whom the server signs out keeps
        // theirs, since opening its link may be how they find out.
        remember("claim-code", null);
        dropDraftsInEveryTab();
        return connection.signOut(farewell);
      },
    }),
    [connection, state, config, store],
  );

  useEffect(() => {
    const listening = new AbortController();
    store.start();
    dropStaleDrafts();
    addEventListener("storage", dropStaleDrafts, listening);
    addEventListener("storage", store.sync, listening);
    // A page that comes back from the back-forward cache has missed every storage event.
    addEventListener("pageshow", (event) => event.persisted && store.sync(), listening);
    return () => listening.abort();
  }, [store]);

  return (
    <SessionContext value={session}>
      <Visit key={state.visit}>{children}</Visit>
    </SessionContext>
  );
}

/** Holds everything fetched for or typed by one user, and is replaced when they leave. */
function Visit({ children }: { children: ReactNode }): ReactNode {
  const [queries] = useState(
    () =>
      new QueryClient({
        // Failures, being offline included, are shown at once with a button to try again.
        defaultOptions: {
          queries: { retry: false, networkMode: "always" },
          mutations: { networkMode: "always" },
        },
      }),
  );
  // A new identity token may list a wallet that was just created or linked.
  const { identityToken } = useSession();
  useEffect(() => {
    if (identityToken) void queries.invalidateQueries({ queryKey: ACCOUNT_KEY }, { cancelRefetch: false });
  }, [queries, identityToken]);
  return (
    <QueryClientProvider client={queries}>
      <ToastProvider>
        <DialogHost>{children}</DialogHost>
      </ToastProvider>
    </QueryClientProvider>
  );
}

function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error("useApp and useAccount need an AppProvider above them.");
  return session;
}

/** The signed-in user with their wallets and locations. Invalidate `ACCOUNT_KEY` after changing any of them. */
export function useAccount(): UseQueryResult<Account> {
  const { did, loadAccount } = useSession();
  return useQuery({
    queryKey: ACCOUNT_KEY,
    queryFn: loadAccount,
    enabled: did !== null,
    // Many components use this, and each that mounts should not cost a request.
    refetchOnMount: false,
    retryOnMount: false,
  });
}

export function useApp(): App {
  return { ...useSession(), user: useAccount().data?.user ?? null };
}
