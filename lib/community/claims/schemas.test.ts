import { expect, test } from "vitest";
import { NewClaim } from "./schemas";

test("text that is not shaped like an address goes no further than that check", () => {
  const { error } = NewClaim.shape.address.safeParse("a".repeat(250_000));
  expect(error.issues.map(({ message }) => message)).toEqual([
    expect.stringContaining("40 hexadecimal digits"),
  ]);
});
