/** What this tab remembers through a reload, or a sign-in that leaves the page. */
type Name = "claim-code" | "directory-filters" | "drafts" | "return-to";

/** Null forgets the value. Returns false when the browser blocks storage. */
export function remember(name: Name, value: string | null): boolean {
  try {
    if (value === null) sessionStorage.removeItem(`sfluv:${name}`);
    else sessionStorage.setItem(`sfluv:${name}`, value);
    return true;
  } catch {
    return false;
  }
}

export function recall(name: Name): string | null {
  try {
    return sessionStorage.getItem(`sfluv:${name}`);
  } catch {
    return null;
  }
}
