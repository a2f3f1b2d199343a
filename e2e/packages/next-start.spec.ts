import { walkAccessTable } from "../support/access-table";
import { expect, test } from "../support/test";

test.use({ server: "next" });

test("under next start, each route answers each credential as the table says", async ({ ownStack }) => {
  // Staff send the same headers as admins, so the walk in e2e/fast is enough for them.
  const { got, wanted } = await walkAccessTable(await ownStack({ env: { TRUSTED_PROXY_HOPS: "1" } }), []);
  expect(got).toEqual(wanted);
});
