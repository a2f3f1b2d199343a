import fc from "fast-check";
import { expect, test } from "../../support/fast";
import { declaredRoutes } from "../../support/declared";
import { requestFor } from "../../support/features";
import { withPasskey } from "../../support/passkeys";

const seeded = { seed: 20_240_607, numRuns: 40 };

const awkward = fc.constantFrom(
  ...[null, true, "", " ", "\0", "\ud83d", "%", "\\", "'", "x".repeat(6000), "did:x", "1e999", [], [[]], {}],
  ...[0, -1, 0.5, 5e-324, 1e308, 2 ** 31 - 1, 2 ** 31, 2 ** 53, 253_370_764_800],
  ...["0000-01-01", "9999-12-31T23:59:59-23:59", "5e-324,5e-324", "1e-200,1e-200,1,1", "90,180"],
);
const anyValue = fc.oneof({ weight: 3, arbitrary: awkward }, fc.string({ unit: "binary" }), fc.jsonValue());
const anyCursor = fc
  .record({ id: awkward, rank: awkward }, { requiredKeys: ["id"] })
  .map((position) => Buffer.from(JSON.stringify(position)).toString("base64url"));

/** A few of the schema's own fields with any value, so that most cases get past the other fields' checks. */
const someFields = (schema) =>
  fc.dictionary(fc.constantFrom("other", ...Object.keys(schema.shape)), anyValue, { maxKeys: 2 });

const NONE_ACCEPTED = "accepted none of the cases, so they tested only its refusals";

test("no JSON body causes a server error", { tags: ["bulk"] }, async ({ api }) => {
  const routes = [...(await declaredRoutes())].filter(([, route]) => route.body);
  expect(routes.length).toBeGreaterThan(5);

  for (const [name, route] of routes) {
    // A new one each time, since unlocking again replaces their cookie.
    const { unlocked, passkey } = await withPasskey(api);
    const admin = { ...unlocked, passkey };
    const changes = fc.oneof(
      { weight: 5, arbitrary: someFields(route.body).map((some) => (body) => ({ ...body, ...some })) },
      anyValue.map((value) => () => value),
    );
    let request;
    let accepted = false;
    const property = fc.asyncProperty(changes, async (change) => {
      // A refused case may have spent the request's challenge.
      if (!accepted) request = await requestFor(api, name, admin);
      const sent = JSON.stringify(change(request.body));
      const { status } = await admin.send(request.method, request.path, sent);
      expect(status, `${name} with ${sent}`).toBeLessThan(500);
      accepted ||= status < 300;
    });
    await fc.assert(property, seeded);
    expect(accepted, `${name} ${NONE_ACCEPTED}`).toBe(true);
  }
});

test("no query causes a server error", { tags: ["bulk"] }, async ({ api }) => {
  const admin = await api.admin();
  const routes = [...(await declaredRoutes())].filter(
    ([name, route]) => route.query && name.startsWith("GET"),
  );
  expect(routes.length).toBeGreaterThan(3);

  for (const [name, route] of routes) {
    const { path } = await requestFor(api, name, admin);
    let accepted = false;
    const property = fc.asyncProperty(
      someFields(route.query),
      fc.option(anyCursor, { freq: 2 }),
      async (some, cursor) => {
        const text = Object.entries({ ...some, ...(cursor && { cursor }) }).map(([field, value]) => [
          field,
          (typeof value === "string" ? value : JSON.stringify(value)).slice(0, 600),
        ]);
        const { status } = await admin.get(`${path}?${new URLSearchParams(text)}`);
        expect(status, name).toBeLessThan(500);
        accepted ||= status < 300;
      },
    );
    await fc.assert(property, seeded);
    expect(accepted, `${name} ${NONE_ACCEPTED}`).toBe(true);
  }
});
