// Privy's modal replaces most reasons with "Something went wrong", so the fixtures get them from the network.
import type { BrowserContext, Response } from "@playwright/test";
import { PRIVY_ORIGIN } from "./origins";

const latest = new WeakMap<BrowserContext, Promise<string | undefined>>();

async function reasonIn(response: Response): Promise<string | undefined> {
  const { code, error } = (await response.json()) as { code?: string; error?: string };
  if (code === "sandbox_unsupported" || response.url().endsWith("/v1/sessions"))
    console.warn(`Privy sandbox: ${error}`);
  return error;
}

/** Prints the refusals that a test's author can't otherwise see, and keeps the last for `takeRefusal`. */
export function watchRefusals(context: BrowserContext, sandboxUrl: string): void {
  context.on("response", (response) => {
    const { origin, port } = new URL(response.url());
    if (origin !== PRIVY_ORIGIN && port !== new URL(sandboxUrl).port) return;
    if (![400, 401].includes(response.status())) return;
    // The page may have left, and taken the answer with it.
    latest.set(
      context,
      reasonIn(response).catch(() => undefined),
    );
  });
}

/** Why the sandbox last refused this browser, if it has since the last call. */
export async function takeRefusal(context: BrowserContext): Promise<string | undefined> {
  const reason = latest.get(context);
  latest.delete(context);
  return reason;
}
