/**
 * Works round a race in Privy's SDK (3.45), on a page that Google or Apple has just returned to. The SDK swaps its
 * screen for a spinner when a 150 ms timer says that loading is slow, even if the screen has appeared meanwhile.
 * Mounted again, the screen spends the one-time code twice and tells a signed-in member "Authentication failed".
 * The SDK has no option for this, so that one timer does nothing. The fixtures send this function to a page as text.
 */
export function skipPrivySpinner(): void {
  if (!location.search.includes("privy_oauth")) return;
  const page: Window = window;
  const start = page.setTimeout.bind(page);
  page.setTimeout = (callback, ms, ...rest: unknown[]) => {
    const isSpinner =
      ms === 150 &&
      document.getElementById("privy-dialog") !== null &&
      /^(\(\)=>|function\(\))\{?[\w$]+\((!0|true)\);?\}?$/.test(String(callback).replace(/\s/g, ""));
    return isSpinner ? start(() => undefined) : start(callback, ms, ...rest);
  };
}
