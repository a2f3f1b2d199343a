import { execFileSync } from "node:child_process";
import { test as base, expect } from "@playwright/test";
import { createClient } from "sfluv/client";
import { type PrivyFixtures, privyFixtures } from "sfluv/testing";
import { addNote } from "../lib/notes";

const test = base.extend<PrivyFixtures>(privyFixtures);
const url = process.env.NEXT_PUBLIC_SFLUV_URL ?? "";
const admin = createClient({ url, adminKey: process.env.ADMIN_KEY });

test("a member posts, removes once they are a moderator, and leaves no working token", async ({
  page,
  privy,
  request,
}) => {
  await admin.put("/admin/roles/{name}", { path: { name: "moderator" }, body: { scopes: [] } });
  const { did, accessToken } = await privy.signIn(page, { email: "moderator@example.org" });
  await page.goto("/");
  await page.getByLabel("Note").fill("Bicycle for sale");
  await page.getByRole("button", { name: "Post" }).click();

  const note = page.getByRole("listitem").filter({ hasText: "Bicycle for sale" });
  await note.getByRole("button", { name: "Remove" }).click();
  await expect(page.getByRole("status")).toContainText("needs the moderator role");
  await admin.put("/admin/users", { body: { user_id: did, role: "moderator", value: true } });
  await note.getByRole("button", { name: "Remove" }).click();
  await expect(note).toBeHidden();

  await page.getByRole("button", { name: "Sign out" }).click();
  await expect(page.getByRole("button", { name: "Sign in" })).toBeVisible();
  const stolen = await request.post("/api/notes", {
    headers: { "Access-Token": accessToken },
    data: "Hello",
  });
  expect(await stolen.json()).toMatchObject({ status: 403, code: "session_revoked" });
});

test("anyone reads, and an erased member's notes are deleted", async ({ page, privy, request }) => {
  expect((await request.post("/api/notes", { data: "Anonymous" })).status()).toBe(403);
  const { did, accessToken } = await privy.signIn(page, { email: "leaver@example.org" });
  const posted = await request.post("/api/notes", {
    headers: { "Access-Token": accessToken },
    data: "Lost cat",
  });
  expect(posted.status()).toBe(201);
  addNote({ text: "Someone else's", author: "did:privy:fictional", writtenAt: Date.now() });
  addNote({ text: "Back again", author: did, writtenAt: Date.now() + 86_400_000 });

  await admin.delete("/admin/users/{id}", { path: { id: did } });
  const { secret } = await admin.post("/admin/keys", {
    body: { name: "Noticeboard", scopes: ["audit:read"] },
  });
  execFileSync(process.execPath, ["--import", "tsx", "forget-erased.ts"], {
    env: { ...process.env, SFLUV_FEED_KEY: secret },
  });
  const notes = await (await request.get("/api/notes")).json();
  expect(notes).toMatchObject([{ text: "Someone else's" }, { text: "Back again" }]);
});
