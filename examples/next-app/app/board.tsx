import { getAccessToken, PrivyProvider, usePrivy } from "@privy-io/react-auth";
import { type ReactNode, useEffect, useState } from "react";
import { ApiError, createAuthFetch } from "sfluv/client";
import type { Note } from "../lib/notes";

type PublicNote = Pick<Note, "id" | "text">;

const authFetch = createAuthFetch({ baseUrl: "/api", getToken: getAccessToken });
const sfluvFetch = createAuthFetch({ baseUrl: process.env.NEXT_PUBLIC_SFLUV_URL, getToken: getAccessToken });

const loadNotes = async (): Promise<PublicNote[]> => (await fetch("/api/notes")).json();

function Board(): ReactNode {
  const { ready, authenticated, login, logout } = usePrivy();
  const [notes, setNotes] = useState<PublicNote[]>([]);
  const [draft, setDraft] = useState("");
  const [message, setMessage] = useState("");

  useEffect(() => {
    loadNotes().then(setNotes, () => setMessage("The notes could not be loaded."));
  }, []);

  async function change(path: string, init: RequestInit): Promise<boolean> {
    try {
      const response = await authFetch(path, init);
      if (!response.ok) throw await ApiError.from(response);
      setNotes(await loadNotes());
      setMessage("");
      return true;
    } catch (error) {
      setMessage((error as Error).message);
      return false;
    }
  }

  async function post(): Promise<void> {
    if (await change("/notes", { method: "POST", body: draft })) setDraft("");
  }

  /** Privy's own logout forgets the token, but a copy of it would work until it expires. */
  async function signOut(): Promise<void> {
    const init = { method: "POST", signal: AbortSignal.timeout(10_000) };
    const response = await sfluvFetch("/auth/logout", init).catch(() => undefined);
    await logout();
    setMessage(response?.ok ? "" : "You are signed out here, but the server did not confirm it.");
  }

  return (
    <main>
      <h1>Noticeboard</h1>
      <ul>
        {notes.map(({ id, text }) => (
          <li key={id}>
            {text}{" "}
            {authenticated && (
              <button onClick={() => change(`/notes/${id}`, { method: "DELETE" })}>Remove</button>
            )}
          </li>
        ))}
      </ul>
      {authenticated && (
        <form action={post}>
          <input aria-label="Note" value={draft} onChange={({ target }) => setDraft(target.value)} />
          <button>Post</button>
        </form>
      )}
      {ready && (
        <button onClick={authenticated ? signOut : () => login()}>
          {authenticated ? "Sign out" : "Sign in"}
        </button>
      )}
      <p role="status">{message}</p>
    </main>
  );
}

export default function App(): ReactNode {
  return (
    <PrivyProvider appId={process.env.NEXT_PUBLIC_PRIVY_APP_ID ?? ""}>
      <Board />
    </PrivyProvider>
  );
}
