// An ordinary Privy app, which knows nothing of sfluv or of the sandbox.
import { PrivyProvider, usePrivy } from "@privy-io/react-auth";
import { type ReactNode, useState } from "react";
import { createRoot } from "react-dom/client";

function App(): ReactNode {
  const { ready, user, login, logout, getAccessToken } = usePrivy();
  const [answer, setAnswer] = useState("");

  async function askServer(): Promise<void> {
    const response = await fetch("/me", { headers: { Authorization: `Bearer ${await getAccessToken()}` } });
    setAnswer(await response.text());
  }

  if (!ready) return null;
  if (!user) return <button onClick={() => login()}>Log in</button>;
  return (
    <>
      <button onClick={askServer}>Who am I?</button>
      <output>{answer}</output>
      <button onClick={logout}>Log out</button>
    </>
  );
}

createRoot(document.body.appendChild(document.createElement("main"))).render(
  <PrivyProvider appId="fictionalprivyapp00000000" config={{ loginMethods: ["email", "wallet"] }}>
    <App />
  </PrivyProvider>,
);
