// An ordinary Privy app, which knows nothing of sfluv or of the sandbox.
import { PrivyProvider, usePrivy, useUnlinkOAuth, useWallets } from "@privy-io/react-auth";
import { type ReactNode, useState } from "react";
import { createRoot } from "react-dom/client";
import { foundry } from "viem/chains";
import { ORDER, settingsAt } from "./settings";

const SHOP = "0x000000000000000000000000000000000000dEaD";

function App(): ReactNode {
  const {
    ready,
    user,
    login,
    logout,
    getAccessToken,
    linkGoogle,
    signMessage,
    signTypedData,
    sendTransaction,
  } = usePrivy();
  const { unlink } = useUnlinkOAuth();
  const [wallet] = useWallets().wallets;
  const [answer, setAnswer] = useState("");

  async function askServer(path: string): Promise<void> {
    const response = await fetch(path, { headers: { Authorization: `Bearer ${await getAccessToken()}` } });
    setAnswer(await response.text());
  }

  async function sign(message: string): Promise<void> {
    const { signature } = await signMessage({ message });
    await askServer(`/signer?${new URLSearchParams({ message, signature })}`);
  }

  async function order(address: string): Promise<string> {
    return (await signTypedData(ORDER, { address })).signature;
  }

  async function pay(address: string, sponsor = false): Promise<string> {
    await wallet?.switchChain(foundry.id);
    return (await sendTransaction({ to: SHOP, value: 10n ** 18n }, { address, sponsor })).hash;
  }

  const show = (result: Promise<string>) =>
    result.then(setAnswer, (error: Error) => setAnswer(error.message));

  if (!ready) return null;
  if (!user) return <button onClick={() => login()}>Log in</button>;
  const { google } = user;
  return (
    <>
      <ul aria-label="Accounts">
        {user.linkedAccounts.map((account, n) => (
          <li key={n}>{account.type === "wallet" ? `${account.chainType} wallet` : account.type}</li>
        ))}
      </ul>
      <button onClick={() => askServer("/me")}>Who am I?</button>
      <button onClick={() => sign("Hello")}>Sign a message</button>
      {wallet && (
        <>
          <button onClick={() => show(order(wallet.address))}>Order</button>
          <button onClick={() => show(pay(wallet.address))}>Pay</button>
          <button onClick={() => show(pay(wallet.address, true))}>Pay with no gas</button>
        </>
      )}
      {google ? (
        <button onClick={() => unlink({ provider: "google", subject: google.subject })}>Unlink Google</button>
      ) : (
        <button onClick={linkGoogle}>Link Google</button>
      )}
      <p>Plan: {user.customMetadata?.plan ?? "free"}</p>
      <output>{answer}</output>
      <button onClick={logout}>Log out</button>
    </>
  );
}

createRoot(document.body.appendChild(document.createElement("main"))).render(
  <PrivyProvider appId="fictionalprivyapp00000000" {...settingsAt(location)}>
    <App />
  </PrivyProvider>,
);
