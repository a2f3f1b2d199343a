import { isIP } from "node:net";
import ipaddr from "ipaddr.js";

/** A `Request` has no socket, so the server writes the peer's address here, over any value the caller sent. */
export const PEER_HEADER = "x-sfluv-peer";

export interface ClientAddress {
  address: string;
  /** What limits count against: the address, or for IPv6 its /64, since one subscriber holds all of it. */
  network: string;
}

const UNKNOWN: ClientAddress = { address: "unknown", network: "unknown" };

/** Each trusted proxy appends its peer to X-Forwarded-For. Entries further left are the caller's own claims. */
export function clientAddress(headers: Headers, trustedHops: number): ClientAddress {
  const forwarded = trustedHops > 0 ? headers.get("x-forwarded-for")?.split(",").slice(-trustedHops)[0] : "";
  return parse(forwarded) ?? parse(headers.get(PEER_HEADER)) ?? UNKNOWN;
}

function parse(entry: string | null | undefined): ClientAddress | undefined {
  // Some proxies add a port: 192.0.2.1:4711 or [2001:db8::1]:4711.
  const text = entry?.trim().replace(/^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/, "$1$2");
  const version = text ? isIP(text) : 0;
  if (!text || version === 0) return undefined;
  if (version === 4) return { address: text, network: text };

  const ip = ipaddr.process(text.replace(/%.*/, ""));
  const address = ip.toString();
  if (!(ip instanceof ipaddr.IPv6)) return { address, network: address };
  return { address, network: `${new ipaddr.IPv6([...ip.parts.slice(0, 4), 0, 0, 0, 0]).toString()}/64` };
}
