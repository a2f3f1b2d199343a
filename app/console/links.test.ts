import { expect, test } from "vitest";
import { userContact, userName } from "./links";

test("a user is shown by name, else by what Privy verified, and only then by ID", () => {
  const user = {
    id: "did:privy:fictional",
    contact_name: "Ana",
    verified_email: "verified@example.org",
    verified_phone: "+15555550100",
    contact_email: "typed@example.org",
  };
  const shown = ["contact_name", "verified_email", "verified_phone", "contact_email"].map((field) => {
    const lines = [userName(user), userContact(user)];
    user[field] = "";
    return lines;
  });
  expect(shown).toEqual([
    ["Ana", "Verified: verified@example.org, +15555550100"],
    ["verified@example.org", "Verified: verified@example.org, +15555550100"],
    ["+15555550100", "Verified: +15555550100"],
    ["did:privy:fictional", "Not verified: typed@example.org"],
  ]);
});
