import { setTimeout as sleep } from "node:timers/promises";
import type { Locator, Page } from "@playwright/test";

export const MODAL = "#privy-dialog";
const LOOK_EVERY_MS = 100;
/** Counted in looks and not in seconds, so that a busy machine gets longer. */
const LOOKS_AT_ONE_SCREEN = 80;
const LOOKS_AT_NO_SCREEN = 300;

/** Other ways in can hide behind these. */
const MORE = ["More options", "Other socials", "or socials"];

/** Google and Apple take the page away and bring it back, and a look that straddles either sees nothing. */
function unlessNavigating<T>(look: Promise<T>): Promise<T | undefined> {
  return look.catch((error: unknown) => {
    if (!String(error).includes("Execution context was destroyed")) throw error;
    return undefined;
  });
}

export async function textOf(page: Page): Promise<string> {
  const texts = (await unlessNavigating(page.locator(MODAL).allInnerTexts())) ?? [];
  return texts.join(" ").replace(/\s+/g, " ").trim();
}

/** Tries `step` until it says that it is done, and gives up once the modal has stopped changing. */
export async function persist(page: Page, goal: string, step: () => Promise<boolean>): Promise<void> {
  let [shown, looks] = ["", 0];
  while (!(await unlessNavigating(step()))) {
    const screen = await textOf(page);
    [shown, looks] = [screen, screen === shown ? looks + 1 : 0];
    if (looks >= (shown ? LOOKS_AT_ONE_SCREEN : LOOKS_AT_NO_SCREEN)) {
      throw new Error(`Could not ${goal}. Privy's modal ${shown ? `says: "${shown}"` : "is not open."}`);
    }
    await sleep(LOOK_EVERY_MS);
  }
}

/**
 * Presses the first of these buttons that the modal has, and returns its label. Privy can redraw a screen at any
 * moment, and a click on a replaced button is lost. A locator finds and acts in two steps, so this uses none.
 */
function pressFirst(page: Page, labels: string[]): Promise<string | undefined> {
  return page.evaluate(
    ({ selector, wanted }) => {
      const buttons = [...document.querySelectorAll<HTMLElement>(selector)].filter(
        (button) => button.offsetHeight > 0 && getComputedStyle(button).visibility === "visible",
      );
      return wanted.find((label) => {
        const button = buttons.find(({ textContent }) =>
          textContent?.toLowerCase().includes(label.toLowerCase()),
        );
        button?.click();
        return button;
      });
    },
    { selector: `${MODAL} button:enabled`, wanted: labels },
  );
}

/** Presses a button, which may be on a later screen, behind one of `doors`. It need not if `isPast` says so. */
export function press(page: Page, label: string, doors: string[] = [], isPast = () => false): Promise<void> {
  return persist(
    page,
    `press "${label}"`,
    async () => isPast() || (await pressFirst(page, [label, ...doors, ...MORE])) === label,
  );
}

/** Fills in a field, which may be on a later screen, behind one of `doors`. A redraw makes it start again. */
export function fillIn(
  page: Page,
  field: string,
  fill: (input: Locator) => Promise<void>,
  doors: string[] = [],
): Promise<void> {
  const input = page.locator(`${MODAL} ${field}`);
  return persist(page, `fill in ${field}`, async () => {
    if (await input.isVisible()) return succeeds(fill(input));
    await pressFirst(page, [...doors, ...MORE]);
    return false;
  });
}

const succeeds = (action: Promise<unknown>): Promise<boolean> =>
  action.then(
    () => true,
    () => false,
  );

export function waitFor(page: Page, goal: string, selector: string): Promise<void> {
  return persist(page, goal, () => page.locator(selector).isVisible());
}

export function waitUntilClosed(page: Page): Promise<void> {
  return persist(page, "finish signing in", async () => (await page.locator(MODAL).count()) === 0);
}
