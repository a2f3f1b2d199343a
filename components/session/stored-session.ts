/** Where Privy's SDK keeps its access token. We only read it, to learn who is signed in without loading the SDK. */
const PRIVY_TOKEN_KEY = "privy:token";

/** Where the claim page keeps its code, in the tab's storage, through a sign-in. */
export const CLAIM_CODE_KEY = "sfluv:claim-code";

/** A code is worth tokens, so it is not left for the next person to sign in. */
export function forgetClaimCode(): void {
  try {
    sessionStorage.removeItem(CLAIM_CODE_KEY);
  } catch {
    // The browser blocks storage, so nothing was kept.
  }
}

/** Unverified, so it decides what the page shows and never what anyone may do. */
export function subjectOf(token: string): string | null {
  try {
    const payload = token.split(".")[1] ?? "";
    const { sub } = JSON.parse(atob(payload.replaceAll("-", "+").replaceAll("_", "/"))) as { sub?: string };
    return sub ?? null;
  } catch {
    return null;
  }
}

export function storedDid(): string | null {
  try {
    return subjectOf(localStorage.getItem(PRIVY_TOKEN_KEY) ?? "");
  } catch {
    // Reading throws when the browser blocks storage.
    return null;
  }
}

/** OAuth and mobile wallets come back to the page with parameters that the SDK must act on. */
export function isReturningFromSignIn(): boolean {
  return /[?&]privy_/.test(location.search);
}
