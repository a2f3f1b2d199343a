import { ApiError } from "@/lib/client/api-error";
import type { ApiFetch } from "@/lib/client/fetch";
import { createJsonClient, type JsonClient } from "@/lib/client/json";

const webAuthn = () => import("@simplewebauthn/browser");

const NOT_USED =
  "The passkey was not used, so nothing has changed. Unless you cancelled, the device could not check that it is you: " +
  "a security key needs a PIN, and a phone or computer needs a screen lock.";

/** The browser's own errors name no cause, on purpose. The wrong address is the one that we can tell. */
async function explain(api: JsonClient, cause: unknown): Promise<never> {
  const { origin } = await api.get("/auth/unlock");
  const message =
    origin !== location.origin
      ? `Passkeys work only at ${origin}. Open that address, or have PUBLIC_URL set to this one.`
      : (cause as Error).name === "InvalidStateError"
        ? "This device already has a passkey of yours."
        : NOT_USED;
  throw new Error(message, { cause });
}

export async function unlock(api: JsonClient): Promise<void> {
  const { startAuthentication } = await webAuthn();
  const optionsJSON = await api.post("/auth/unlock/options");
  const credential = await startAuthentication({ optionsJSON }).catch((error: unknown) =>
    explain(api, error),
  );
  await api.post("/auth/unlock", { body: { credential } });
  // A browser drops a cookie without a word, and the admin would be asked for their passkey again and again.
  if ((await api.get("/auth/unlock")).locked) {
    throw new Error(
      "Your passkey was accepted, but this browser did not keep the unlock’s cookie. " +
        "It needs cookies allowed, HTTPS, and the API on the same site as this page.",
    );
  }
}

/** Asks for the passkey when a change is refused for want of one, and sends the change again. */
export function unlockingOnDemand(send: ApiFetch): ApiFetch {
  return async (path, init) => {
    const response = await send(path, init);
    // A read may be a refresh in the background, which should not raise a prompt.
    if (response.status !== 403 || !init?.method || String(path).startsWith("/auth/unlock")) return response;
    if ((await ApiError.from(response.clone())).code !== "passkey_required") return response;
    await unlock(createJsonClient(send));
    return send(path, init);
  };
}

export async function addPasskey(api: JsonClient, name: string): Promise<void> {
  const { startRegistration } = await webAuthn();
  type Options = Parameters<typeof startRegistration>[0]["optionsJSON"];
  const optionsJSON = (await api.post("/users/passkeys/options")) as unknown as Options;
  const credential = await startRegistration({ optionsJSON }).catch((error: unknown) => explain(api, error));
  await api.post("/users/passkeys", { body: { name, credential } });
}
