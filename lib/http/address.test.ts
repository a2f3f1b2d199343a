import { expect, test } from "vitest";
import { clientAddress, PEER_HEADER } from "./address";

const PEER = "192.0.2.1";
const from = (peer) => clientAddress(new Headers({ [PEER_HEADER]: peer }), 0);
const via = (forwarded, hops) =>
  clientAddress(new Headers({ [PEER_HEADER]: PEER, "x-forwarded-for": forwarded }), hops).address;

test("with no trusted proxy, X-Forwarded-For is ignored", () => {
  expect(via("203.0.113.9", 0)).toBe(PEER);
});

test.each([
  [1, "203.0.113.3"],
  [2, "203.0.113.2"],
])("with %i trusted hops, what the caller put further left is ignored", (hops, address) => {
  expect(via("203.0.113.1, 203.0.113.2,203.0.113.3", hops)).toBe(address);
});

test("a request that passed fewer proxies than are trusted gets the address that the first one saw", () => {
  expect(via("203.0.113.1", 2)).toBe("203.0.113.1");
});

test.each(["", "unknown", "203.0.113.1,", "999.0.0.1", "0x7f.1", "<script>", "[]", "2001:db8:::1"])(
  "the peer stands in for the forwarded entry %j",
  (entry) => expect(via(entry, 1)).toBe(PEER),
);

test.each([
  ["203.0.113.1:4711", "203.0.113.1"],
  ["[2001:db8::1]:4711", "2001:db8::1"],
  ["[2001:db8::1]", "2001:db8::1"],
  ["2001:0DB8:0:0:0:0:0:1", "2001:db8::1"],
  ["fe80::1%eth0", "fe80::1"],
])("%s is written as %s", (entry, address) => expect(via(entry, 1)).toBe(address));

test.each([PEER, `::ffff:${PEER}`, "::ffff:c000:201"])("%s is limited as one IPv4 address", (peer) => {
  expect(from(peer)).toEqual({ address: PEER, network: PEER });
});

test("IPv6 is limited by /64", () => {
  const networks = ["2001:db8:0:1::1", "2001:db8:0:1:ffff::2", "2001:db8:0:2::1"].map(
    (peer) => from(peer).network,
  );
  expect(networks).toEqual(["2001:db8:0:1::/64", "2001:db8:0:1::/64", "2001:db8:0:2::/64"]);
});

test("with no address at all, the caller is unknown", () => {
  expect(clientAddress(new Headers(), 1)).toEqual({ address: "unknown", network: "unknown" });
});
