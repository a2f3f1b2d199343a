import { expect, faultyFields, outcome, test } from "../../support/fast";

test("a body that is not a JSON object is refused by name", async ({ api }) => {
  const member = await api.member();
  for (const body of ["null", "[]", "7", '"text"', "{", "a=1", Uint8Array.of(0x7b, 0xff, 0x7d)]) {
    expect(faultyFields(await member.put("/users", body)), String(body)).toEqual(["body"]);
  }
});

test("a body may nest 32 deep, and no more", async ({ api }) => {
  const member = await api.member();
  const nested = (depth) => `{"a":${"[".repeat(depth - 1)}"[[["${"]".repeat(depth - 1)}}`;
  expect(outcome(await member.put("/users", nested(32)))).toBe("201");
  expect(outcome(await member.put("/users", nested(33)))).toBe("400 invalid_json");
});

test("access is checked before the body is read", async ({ api }) => {
  expect(outcome(await api.anonymous.put("/users", "{"))).toBe("403 token_missing");
});

test("bad paging is refused by name", async ({ api }) => {
  const queries = [
    "page=-1",
    "page=1e30",
    "count=abc",
    "count=0",
    "count=1001",
    "count=1&count=2",
    "cursor=abc",
  ];
  for (const query of queries) {
    expect(faultyFields(await api.key.get(`/admin/users?${query}`)), query).toEqual([query.split("=")[0]]);
  }
  expect(outcome(await api.key.get("/admin/users?page=&count=&search="))).toBe("200");
});

test("a listed origin passes a preflight with no credential, and no other does", async ({ api, stack }) => {
  const origin = "https://app.example.org";
  const instance = await stack.startInstance({ env: { CORS_ALLOWED_ORIGINS: origin } });
  const from = (Origin) => api.as({ Origin }).at(instance.url);
  const asking = { "Access-Control-Request-Method": "PUT", "Access-Control-Request-Headers": "access-token" };

  const allowed = await from(origin).with(asking).send("OPTIONS", "/users");
  expect(allowed.status).toBe(204);
  expect(Object.fromEntries(allowed.headers)).toMatchObject({
    "access-control-allow-origin": origin,
    "access-control-allow-headers": "access-token",
    "access-control-allow-methods": expect.stringContaining("PUT"),
  });
  expect(allowed.headers.has("access-control-allow-credentials")).toBe(false);
  // The page must be able to read a refusal too.
  expect((await from(origin).get("/users")).headers.get("access-control-allow-origin")).toBe(origin);

  for (const other of [`${origin}.example.net`, "null"]) {
    const refused = await from(other).with(asking).send("OPTIONS", "/users");
    expect(outcome(refused)).toBe("403 origin_not_allowed");
    expect(refused.headers.has("access-control-allow-origin")).toBe(false);
  }
  await instance.stop();
});
