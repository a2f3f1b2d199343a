// The prompts that Privy shows before an embedded wallet signs or sends.
import type { ElementHandle, Page } from "@playwright/test";
import { MODAL, persist, textOf } from "./modal";
import { takeRefusal } from "./refusals";

export interface Prompts {
  /** Approves Privy's prompt to sign or send, and closes its receipt. `button` is the app's own `buttonText`. */
  approve(page: Page, button?: string): Promise<void>;
  /** Closes Privy's prompt, so that the app's call fails with code 4001. */
  reject(page: Page, button?: string): Promise<void>;
}

const APPROVALS = ["Sign and continue", "Approve"];
const FAILED = /An error has occurred|Retry transaction/;

/** Finds and presses in one step, since Privy can redraw at any moment. Gives the button that was found. */
async function pressBeside(page: Page, labels: string[], instead?: string): Promise<ElementHandle | null> {
  const found = await page.evaluateHandle(
    ({ modal, labels, instead }) => {
      const buttons = [...document.querySelectorAll<HTMLButtonElement>(`${modal} button`)];
      const button = buttons.find(({ innerText }) => labels.includes(innerText.trim()));
      const target = instead ? button && buttons.find(({ ariaLabel }) => ariaLabel === instead) : button;
      if (!target || target.disabled) return null;
      target.click();
      return button;
    },
    { modal: MODAL, labels, instead },
  );
  return found.asElement();
}

/**
 * Presses, and waits for that very button to go. An app may ask again at once, so that the modal is never seen
 * closed, and its next prompt is not this call's to answer.
 */
async function answer(page: Page, goal: string, labels: string[], instead?: string): Promise<void> {
  let button: ElementHandle | null = null;
  await persist(page, goal, async () => {
    button ??= await pressBeside(page, labels, instead);
    const isGone = await button?.evaluate((node) => !node.isConnected).catch(() => true);
    const screen = await textOf(page);
    if (instead || !FAILED.test(screen)) return isGone === true;
    const reason = (await takeRefusal(page.context())) ?? `Privy's modal says: "${screen}"`;
    throw new Error(`Could not ${goal}. ${reason}`);
  });
}

export const prompts: Prompts = {
  async approve(page, button) {
    await takeRefusal(page.context());
    await answer(page, "approve the prompt", button ? [button] : APPROVALS);
    if ((await textOf(page)).includes("All Done")) await answer(page, "close the receipt", ["All Done"]);
  },
  reject: (page, button) => answer(page, "reject the prompt", button ? [button] : APPROVALS, "close modal"),
};
