import { useEffect, useState } from "react";
import { recall, remember } from "@/components/session/tab-storage";

/** The code in what was scanned, pasted or typed: a link or the code alone, in any case, with any spaces. */
export function codeIn(text: string): string | undefined {
  const digits = text.replace(/^.*#|[\s\p{Pd}]/gsu, "").toLowerCase();
  return /^([\da-f]{8})([\da-f]{4})([\da-f]{4})([\da-f]{4})([\da-f]{12})$/.exec(digits)?.slice(1).join("-");
}

/** The code that this tab was opened with: blank if there is none, and undefined until that is known. */
export function useCode(): [code: string | undefined, putAside: () => void] {
  const [code, setCode] = useState<string>();
  useEffect(() => {
    const take = (): void => setCode(takeCode());
    // Next starts to follow changes to the URL only after the page's first effects.
    const timer = setTimeout(take);
    addEventListener("hashchange", take);
    return () => {
      clearTimeout(timer);
      removeEventListener("hashchange", take);
    };
  }, []);
  function putAside(): void {
    forgetCode();
    setCode("");
  }
  return [code, putAside];
}

export function forgetCode(): void {
  remember("claim-code", null);
}

/**
 * Moves the code from the URL to the tab's storage. A sign-in that leaves the page, by OAuth or a mobile wallet,
 * hands the page's URL to another service, and may come back without its fragment.
 */
function takeCode(): string {
  const fromUrl = location.hash.slice(1);
  // The skip link, for one, sets a fragment that names an element.
  if (!fromUrl || document.getElementById(fromUrl)) return recall("claim-code") ?? "";
  // When the browser blocks storage, the URL is the only place for it.
  if (remember("claim-code", fromUrl)) history.replaceState(null, "", location.pathname + location.search);
  return fromUrl;
}
