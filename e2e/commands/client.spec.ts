import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inPackage } from "@/server/package-root";
import { apiOf, expect, test } from "../support/api";
import { finish } from "../support/finish";
import type { Env } from "../support/process";
import { newFolder } from "../support/run";

const example = (args: string[], env: Env) =>
  finish(process.execPath, ["--import", "tsx", ...args], { env, cwd: inPackage() });

test("the payout example pays each claim once, through crashes and two runs at a time", async ({
  ownStack,
}) => {
  const stack = await ownStack();
  const api = apiOf(stack);
  const event = (await api.key.post("/events", { title: "Fictional fair", amount: 7, codes: 4 })).body;
  for (const [n, code] of (await api.key.get(`/events/${event.id}`)).body.entries()) {
    await (await api.member()).post("/claims", { code: code.id, address: `0x${String(n + 1).repeat(40)}` });
  }
  const [CHAIN, journal] = [newFolder(), newFolder()];
  const key = await api.scoped("events:read", "events:write");
  const env = { SFLUV_URL: stack.url, SFLUV_ADMIN_KEY: key.headers["X-Admin-Key"], CHAIN };
  const payout = (CRASH?: string, folder = journal) =>
    example(["examples/payout/payout.ts", "e2e/support/stand-in-wallet.ts", folder], { ...env, CRASH });

  expect((await payout(undefined, join(journal, "mistyped"))).stderr).toContain("The folder must exist");
  for (const moment of ["signing", "before sending", "after sending", "after sending"]) {
    expect((await payout(moment)).status, moment).toBeNull();
  }
  expect(readdirSync(CHAIN)).toHaveLength(1);
  expect((await api.key.get("/admin/claims?paid=true")).body).toEqual([]);

  expect(await Promise.all([payout(), payout()])).toMatchObject([{ status: 0 }, { status: 0 }]);
  const claims = (await api.key.get("/admin/claims?paid=true")).body;
  expect(claims).toHaveLength(4);
  expect(readdirSync(CHAIN).sort()).toEqual(claims.map((claim) => claim.tx_hash).sort());
  for (const { tx_hash, address } of claims) {
    expect(JSON.parse(readFileSync(join(CHAIN, tx_hash), "utf8"))).toEqual({ to: address, amount: 7 });
  }
});
