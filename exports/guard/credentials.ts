import { tokenIn } from "@/lib/auth/token/format";
import { AccessError } from "./access-error";

type NodeHeaders = Record<string, string | string[] | undefined>;

/** A `Request`, its `Headers`, a request of Node's or Express's, or the token itself. */
export type TokenSource =
  | Request
  | Pick<Headers, "get">
  | { headers: NodeHeaders; headersDistinct?: NodeHeaders }
  | string
  | null
  | undefined;

/** All of a request that the server is shown. */
export interface Credentials {
  token: string;
  /** The caller's own, which names their device in their list of sessions. */
  userAgent: string;
}

/** Without one, `fetch` would name this service as the device. The server lists this as "Unknown device". */
const NO_USER_AGENT = "(unknown)";

export function readCredentials(source: TokenSource): Credentials {
  const authorization = headerOf(source, "authorization").trim();
  const bearer = /^bearer\s/i.test(authorization) ? tokenIn(authorization) : undefined;
  const token = tokenIn(typeof source === "string" ? source : headerOf(source, "access-token")) ?? bearer;
  if (token === undefined) {
    throw new AccessError(
      403,
      "token_missing",
      "Send a Privy token in Access-Token or Authorization: Bearer.",
    );
  }
  // The service's own code might go on to read the one that was not checked.
  if (bearer !== undefined && bearer !== token) {
    throw new AccessError(403, "token_malformed", "Access-Token and Authorization differ. Send one token.");
  }
  // `fetch` would quote, in its error, a value that can't be a header.
  if (!/^[\x21-\x7e]{1,8192}$/.test(token)) {
    throw new AccessError(403, "token_malformed", "Send one whole token, with nothing added.");
  }
  const userAgent = /^[\x20-\x7e]{1,300}/.exec(headerOf(source, "user-agent"))?.[0] ?? NO_USER_AGENT;
  return { token, userAgent };
}

/** A repeated header's values are joined, as `Headers` joins them. */
function headerOf(source: TokenSource, name: string): string {
  if (!source || typeof source !== "object") return "";
  const headers = "headers" in source ? source.headers : source;
  if (typeof headers.get === "function") return headers.get(name) ?? "";
  // Node's `headers` keeps only the first Authorization.
  const repeated = "headersDistinct" in source ? source.headersDistinct?.[name] : undefined;
  return [repeated?.[1] ? repeated : ((headers as NodeHeaders)[name] ?? [])].flat().join(", ");
}

/** Whom the token claims to be for. Nothing is verified here. */
export function subjectOf(token: string): unknown {
  try {
    const payload = (token.split(".")[1] ?? "").replaceAll("-", "+").replaceAll("_", "/");
    return (JSON.parse(atob(payload)) as { sub?: unknown }).sub;
  } catch {
    return undefined;
  }
}
