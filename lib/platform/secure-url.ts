/** Whether tokens and keys may travel to or from this URL. */
export function isSecureUrl(url: URL): boolean {
  return url.protocol === "https:" || (url.protocol === "http:" && isLoopback(url.hostname));
}

/** An option that says where credentials go, without its last slash. The error never quotes it. */
export function secureBaseUrl(option: string, value: string | undefined): string {
  if (!value) throw new Error(`${option} is missing. Give an address like https://sfluv.example.org.`);
  const url = URL.canParse(value) ? new URL(value) : undefined;
  if (url && isSecureUrl(url) && url.href === url.origin + url.pathname) return url.href.replace(/\/+$/, "");
  throw new Error(
    `${option} must be https:// with no password or query in it. Plain http:// is allowed only for localhost.`,
  );
}

export function isLoopback(host: string): boolean {
  return /^(localhost|::1|\[::1\]|127(\.(25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d)){3})$/.test(host);
}
