import { expect, test } from "../../support/fast";
import { contractFault, document } from "../../support/contract";

test("anyone can fetch the committed document", async ({ api }) => {
  expect((await api.anonymous.get("/openapi.json")).body).toEqual(document);
});

test("each sample file in the reference is accepted", async ({ api }) => {
  const samples = Object.entries(document.paths).flatMap(([path, { post }]) =>
    Object.values(post?.requestBody?.content ?? {}).flatMap(({ example }) =>
      example ? [[path, example]] : [],
    ),
  );
  expect(samples.map(([path]) => path)).toContain("/admin/users/import");
  for (const [path, sample] of samples) expect((await api.key.post(path, sample)).status, path).toBe(200);
});

test("the check that every API test applies to its responses notices a departure", async ({ api }) => {
  const good = await (await api.member()).get("/users");
  const refused = await api.anonymous.get("/users");
  const fault = (answer, change) => contractFault("GET", "/api/users", { ...answer, ...change });
  expect(fault(good, {})).toBeUndefined();
  expect(fault(good, { status: 202 })).toMatch(/202 is not documented/);
  expect(fault(good, { body: { ...good.body, secret: 1 } })).toMatch(/additional properties/);
  expect(fault(good, { body: { ...good.body, wallets: null } })).toMatch(/wallets must be array/);
  expect(fault(refused, { body: { ...refused.body, code: "scope_required" } })).toMatch(/not documented/);
});
