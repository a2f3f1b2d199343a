import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { RELEASES } from "@/e2e/support/released";
import { inPackage } from "@/server/package-root";
import { breakingChanges } from "./breaking-changes";

const read = (file: string) => JSON.parse(readFileSync(inPackage(file), "utf8"));
const documentOf = (release: string) => read(`e2e/released/${release}/openapi.json`);
const released = documentOf("25c194a");

function changesAfter(mutate) {
  const copy = structuredClone(released);
  const list = copy.paths["/admin/users"].get;
  const search = list.parameters.find(({ name }) => name === "search");
  mutate({ ...copy.components.schemas, ...copy.components, paths: copy.paths, list, search });
  return breakingChanges(released, copy);
}

test.each(RELEASES)("nothing in the API of %s is removed or changed", (release) => {
  expect(breakingChanges(documentOf(release), read("openapi.json"))).toEqual([]);
});

test.each([
  ["GET /claims: removed", (api) => delete api.paths["/claims"]],
  ["PUT /users: removed", (api) => delete api.paths["/users"].put],
  ["operationId changed", (api) => (api.list.operationId = "listUsers")],
  ["credential adminKey: moved", (api) => (api.securitySchemes.adminKey.name = "Authorization")],
  ['no longer open to {"adminKey":["users:read"]}', (api) => (api.list.security[1].adminKey = ["admin"])],
  ["GET /health: no longer open", (api) => (api.paths["/health"].get.security = [{ accessToken: [] }])],
  ["query search: removed", (api) => (api.search.name = "q")],
  ["query search: now required", (api) => (api.search.required = true)],
  ["query search: maxLength changed", (api) => (api.search.schema.maxLength = 10)],
  ["query search: enum changed", (api) => (api.search.schema.enum = ["a"])],
  [
    "query new: now required",
    (api) => api.list.parameters.push({ in: "query", name: "new", required: true }),
  ],
  ["header Privy-Id-Token: removed", (api) => delete api.paths["/users"].post.parameters],
  ["PUT /users body: now required", (api) => (api.paths["/users"].put.requestBody.required = true)],
  [".contact_name: removed", (api) => delete api.Contact.properties.contact_name],
  [".contact_name: now required", (api) => (api.Contact.required = ["contact_name"])],
  ["unknown fields now refused", (api) => (api.Contact.additionalProperties = false)],
  [".role: value voter removed", (api) => (api.RoleChange.properties.role.enum = ["admin"])],
  [".amount: minimum changed", (api) => (api.NewEvent.properties.amount.minimum = 2)],
  [".rating: type changed from null", (api) => api.NewLocation.properties.rating.anyOf.pop()],
  [".wallets[].chain_type: removed", (api) => delete api.Wallet.properties.chain_type],
  [".wallets[].chain_type: now optional", (api) => (api.Wallet.required = ["eoa_address"])],
  [".amount: type changed from integer to string", (api) => (api.Claim.properties.amount.type = "string")],
  [
    ".title: type changed from string to null",
    (api) => (api.Claim.properties.title.type = ["string", "null"]),
  ],
  [".created_at: format changed", (api) => (api.Claim.properties.created_at.format = "date")],
  [".location.revision: removed", (api) => delete api.FullLocation.properties.revision],
  [
    ".*.after: removed",
    (api) => delete api.AuditEntry.properties.changes.additionalProperties.properties.after,
  ],
  ["GET /admin/users 200: removed", (api) => delete api.list.responses[200]],
  ["200 application/json: removed", (api) => delete api.list.responses[200].content],
  ["200 header Link: removed", (api) => delete api.list.responses[200].headers.Link],
  ["403 code `admin_required`: removed", (api) => (api.list.responses[403].description = "`token_missing`")],
  [".code: value last_admin removed", (api) => (api.ProblemCode.enum = ["not_found"])],
])("a breaking change is caught: %s", { tags: ["bulk"] }, (report, mutate) => {
  expect(changesAfter(mutate)).toContainEqual(expect.stringContaining(report));
});

test("additions pass, and so does an input that allows more", () => {
  const changes = changesAfter((api) => {
    api.paths["/new"] = { get: api.list };
    api.list.parameters.push({ in: "query", name: "new", schema: { type: "string" } });
    api.list.responses[409] = { description: "`new_code`" };
    api.list.responses[403].description += ", `new_code`";
    api.list.responses[200].headers["X-New"] = { schema: { type: "string" } };
    api.ProblemCode.enum.push("new_code");
    api.Contact.properties.nickname = { type: "string" };
    api.Wallet.properties.label = { type: "string" };
    api.Wallet.required.push("label");
    api.search.schema.maxLength += 1;
    api.NewEvent.required = ["title"];
  });
  expect(changes).toEqual([]);
});
