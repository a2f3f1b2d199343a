/** Where Privy's SDK sends its requests unless it is told otherwise. */
export const PRIVY_ORIGIN = "https://auth.privy.io";

/** Privy's SDK allows plain HTTP on these two names only. */
const LOOPBACK_NAMES = ["localhost", "127.0.0.1"];

/** Each origin under both of its loopback names. */
export function loopbackOrigins(origins: string[]): string[] {
  const all = origins.flatMap((origin) => {
    const url = URL.parse(origin);
    if (!url || !/^https?:$/.test(url.protocol) || !LOOPBACK_NAMES.includes(url.hostname)) {
      throw new Error(
        `appOrigins: ${JSON.stringify(origin)} is not a loopback origin like http://localhost:3000. ` +
          "Anyone who reaches the sandbox can sign in as anyone, so it serves no other.",
      );
    }
    return LOOPBACK_NAMES.map((name) => `${url.protocol}//${name}${url.port && `:${url.port}`}`);
  });
  return [...new Set(all)];
}
