import { useEffect, useState } from "react";
import { CLAIM_CODE_KEY } from "@/components/session/stored-session";

/** The code that this tab was opened with: blank if there is none, and undefined until that is known. */
export function useCode(): string | undefined {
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
  return code;
}

/**
 * Moves the code from the URL to the tab's storage. A sign-in that leaves the page, by OAuth or a mobile wallet,
 * hands the page's URL to another service, and may come back without its fragment.
 */
function takeCode(): string {
  const fromUrl = location.hash.slice(1);
  try {
    // The skip link, for one, sets a fragment that names an element.
    if (fromUrl && !document.getElementById(fromUrl)) {
      sessionStorage.setItem(CLAIM_CODE_KEY, fromUrl);
      history.replaceState(null, "", location.pathname + location.search);
    }
    return sessionStorage.getItem(CLAIM_CODE_KEY) ?? "";
  } catch {
    // The browser blocks storage, so the URL is the only place for it.
    return fromUrl;
  }
}
