import { leakedSecrets } from "../support/run";
import { expect, test } from "../support/test";

test("no log and no database of this run holds a token or a key", async () => {
  expect(await leakedSecrets()).toEqual([]);
});
