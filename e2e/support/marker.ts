import { type Api, newDid } from "./client";

export type Marker = ReturnType<typeof marker>;

/** Makes values that occur nowhere else, and finds them again. */
export function marker() {
  const [marks, tag] = [
    [] as string[],
    newDid()
      .slice(-8)
      .replace(/\d/g, (digit) => "ghijklmnop"[digit]),
  ];
  const keep = (value: string) => (marks.push(value), value);
  const mark = () => keep(`${tag}${String(marks.length).replace(/\d/g, (digit) => "abcdefghij"[digit])}z`);
  const valueOf = (field: string) =>
    /email/.test(field)
      ? `${mark()}@example.org`
      : /website|url|page/.test(field)
        ? `https://${mark()}.example.org`
        : field === "opening_hours"
          ? [mark()]
          : mark();
  const network = `2001:db8:${newDid().slice(-4).replace(/^0/, "1")}`;
  return {
    marks,
    mark,
    fields: (names: string[]) => Object.fromEntries(names.map((field) => [field, valueOf(field)])),
    device: () => ({ "User-Agent": mark(), "X-Forwarded-For": keep(`${network}:${marks.length + 1}::1`) }),
    in: (text: string) => marks.filter((one) => text.includes(one)),
  };
}

/** Sends an identity token whose every value is marked. */
export async function identify(api: Api, member, { mark }) {
  const accounts = [
    { type: "email", address: `${mark()}@example.org` },
    { type: "phone", phone_number: mark() },
    { type: "wallet", address: mark(), chain_type: mark() },
    { type: "smart_wallet", address: mark(), smart_wallet_type: mark() },
  ];
  const claims = { linked_accounts: JSON.stringify(accounts) };
  const token = await api.stack.sandbox.mintIdentityToken({ did: member.did, wallets: [], claims });
  return member.with({ "Privy-Id-Token": token }).post("/users");
}
