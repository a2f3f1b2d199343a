import { expect, test } from "vitest";
import { isDatabaseUnavailable } from "./errors";

const coded = (code) => Object.assign(new Error("It failed."), { code });

test("a failed TLS handshake is an outage, and a mistake in a query is not", () => {
  for (const code of [
    "CERT_HAS_EXPIRED",
    "UNABLE_TO_VERIFY_LEAF_SIGNATURE",
    "ERR_TLS_CERT_ALTNAME_INVALID",
  ]) {
    expect(isDatabaseUnavailable(coded(code)), code).toBe(true);
  }
  expect(isDatabaseUnavailable(new Error("The server does not support SSL connections"))).toBe(true);
  for (const code of ["42601", "23505", "P2002"])
    expect(isDatabaseUnavailable(coded(code)), code).toBe(false);
});
