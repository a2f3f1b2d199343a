import type { Locator, Page } from "@playwright/test";
import { CHOSEN_PATH, type PROVIDERS } from "./account-chooser";
import type { WalletName } from "./accounts";
import { recipient, type SentCode } from "./inbox";
import { fillIn, persist, press, waitFor, waitUntilClosed } from "./modal";

export type { WalletName };

/** Each of these starts in Privy's open modal, and waits until the modal has gone. */
export interface WaysIn {
  /** Signs in with a demo wallet, or links it. */
  chooseWallet(page: Page, wallet: WalletName): Promise<void>;
  /** Signs in with an address, or links it. */
  signInWithEmail(page: Page, email: string): Promise<void>;
  /** Takes a number with its calling code, like +14155550100. */
  signInWithPhone(page: Page, phoneNumber: string): Promise<void>;
  /** Signs in, or links the account after `linkGoogle()`. */
  signInWithGoogle(page: Page, email: string): Promise<void>;
  signInWithApple(page: Page, email: string): Promise<void>;
  /** The unused code that was last sent to an address or number, for an app that has its own form. */
  codeFor(to: string): Promise<string>;
}

const CODE_FIELD = "input[name=code-0]";
/** Privy can redraw a screen at any moment, so no action waits long for its element. */
const BRIEFLY = { timeout: 2000 };

const typeText = (input: Locator, text: string): Promise<void> => input.fill(text, BRIEFLY);

/** The modal puts its menu's calling code before whatever is typed, even before another calling code. */
async function typeNumber(input: Locator, phoneNumber: string): Promise<void> {
  const number = recipient(phoneNumber);
  const menu = input.locator("..").locator("select");
  const countries = [
    ...(await menu.locator("option:checked").allTextContents()),
    ...(await menu.locator("option").allTextContents()),
  ].map((label) => ({ label, callingCode: label.slice(label.indexOf("+")) }));
  const country = countries.find(({ callingCode }) => number.startsWith(callingCode));
  if (country) await menu.selectOption({ label: country.label }, BRIEFLY);
  await typeText(input, number.slice(country?.callingCode.length));
}

export async function chooseWallet(page: Page, wallet: WalletName): Promise<void> {
  await press(page, wallet, ["Continue with a wallet"]);
  await waitUntilClosed(page);
}

async function chooseAccount(
  page: Page,
  provider: (typeof PROVIDERS)[keyof typeof PROVIDERS],
  email: string,
) {
  // To link an account, the SDK goes straight to the provider.
  await press(page, provider, ["Log in with a social account"], () => page.url().includes("/oauth/choose"));
  await waitFor(page, `reach ${provider}`, `form[action="${CHOSEN_PATH}"]`);
  await page.getByLabel("Email address").fill(email);
  await page.getByRole("button", { name: "Continue" }).click();
  // The SDK tidies the URL once it has acted on the return, by which time its modal is open.
  await persist(page, `return from ${provider}`, async () => !/\/oauth\/cho|privy_oauth/.test(page.url()));
  await waitUntilClosed(page);
}

export function waysIn(sandboxUrl: string): WaysIn {
  async function codeFor(to: string): Promise<string> {
    const sent = (await (await fetch(new URL("/codes", sandboxUrl))).json()) as SentCode[];
    const code = sent.find((one) => one.to === recipient(to))?.code;
    if (code) return code;
    throw new Error(
      `No code is waiting for ${to}. Codes are waiting for: ${sent.map((one) => one.to).join(", ") || "nobody"}. ` +
        "An address has one code at a time, so tests that share a user should use privy.signIn.",
    );
  }

  const withCode = (field: string, door: string, type: typeof typeText) => async (page: Page, to: string) => {
    await fillIn(page, field, (input) => type(input, to), [door]);
    await page.locator(field).press("Enter");
    await waitFor(page, `have a code sent to ${to}`, CODE_FIELD);
    const code = await codeFor(to);
    await fillIn(page, CODE_FIELD, (input) => typeText(input, code));
    await waitUntilClosed(page);
  };

  return {
    chooseWallet,
    codeFor,
    signInWithEmail: withCode("#email-input", "Continue with email", typeText),
    signInWithPhone: withCode("#phone-number-input", "Continue with SMS", typeNumber),
    signInWithGoogle: (page, email) => chooseAccount(page, "Google", email),
    signInWithApple: (page, email) => chooseAccount(page, "Apple", email),
  };
}
