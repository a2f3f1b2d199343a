import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { createElement } from "react";
import { renderToStaticMarkup } from "react-dom/server";
import { expect, test } from "vitest";
import { IdentityCard } from "./identity-card";

const user = {
  id: "did:privy:fictional",
  created_at: "2020-01-01T00:00:00Z",
  roles: [],
  verified_email: "",
  verified_phone: "",
};

function textOf(props) {
  const card = createElement(IdentityCard, { user, wallets: [], smartWallets: [], ...props });
  const html = renderToStaticMarkup(createElement(QueryClientProvider, { client: new QueryClient() }, card));
  return html.replace(/(<[^>]+>)+/g, "|");
}

test("the card shows what Privy vouches for, and its action", () => {
  const text = textOf({
    user: { ...user, verified_email: "ana@example.org", verified_phone: "+15555550100" },
    wallets: [{ eoa_address: "0x12", chain_type: "ethereum", kind: "embedded" }],
    smartWallets: [{ address: "0x34", type: "light_account" }],
    action: "Link a wallet",
  });
  expect(text).toContain("|Link a wallet|Verified email|ana@example.org|Verified phone|+15555550100|");
  expect(text).toContain("|0x12|ethereum · Embedded|Smart wallets|0x34|light account|");
});

test("the card has no row for an email, phone or smart wallet that the user lacks", () => {
  expect(textOf({})).not.toMatch(/email|phone|Smart/);
});
