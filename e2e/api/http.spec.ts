import { expect, outcome, test } from "../support/api";

test("each route answers at /x and at /api/x", async ({ api }) => {
  const member = await api.member();
  const [plain, prefixed] = [await member.get("/users"), await member.get("/api/users")];
  expect([plain.status, prefixed.status]).toEqual([200, 200]);
  expect(prefixed.body).toEqual(plain.body);
  expect(plain.headers.get("cache-control")).toBe("no-store");
});

test("an error is a problem document with its request's ID, which the log has too", async ({
  api,
  stack,
}) => {
  const { headers, body } = await (await api.member()).with({ "X-Request-Id": "mine" }).get("/locations/0");
  expect(headers.get("content-type")).toBe("application/problem+json");
  expect(body).toEqual({
    type: "about:blank",
    title: "Not Found",
    status: 404,
    code: "not_found",
    detail: expect.stringContaining("Check its ID"),
    request_id: headers.get("x-request-id"),
  });
  expect(body.request_id).toMatch(/^[\da-f-]{36}$/);
  const entry = () =>
    JSON.parse(
      stack
        .logs()
        .split("\n")
        .find((line) => line.includes(body.request_id)) ?? "{}",
    );
  await expect.poll(entry).toMatchObject({ method: "GET", route: "/locations/{id}", status: 404 });
});

test("unknown paths and methods get problem documents", async ({ api }) => {
  for (const path of ["/api", "/api/nothing", "/users/nothing", "/admin", "/api/locations/1/more"]) {
    expect(outcome(await api.anonymous.get(path)), path).toBe("404 not_found");
  }
  const answer = await api.anonymous.send("PATCH", "/users");
  expect(outcome(answer)).toBe("405 method_not_allowed");
  expect(answer.headers.get("allow")).toBe("GET, POST, PUT, DELETE, HEAD, OPTIONS");
});

test("HEAD is guarded like GET and has no body", async ({ api }) => {
  expect(await api.anonymous.send("HEAD", "/admin/users")).toMatchObject({ status: 403, body: "" });
  expect(await api.key.send("HEAD", "/admin/users")).toMatchObject({ status: 200, body: "" });
});

test("a JSON body is read whatever its Content-Type", async ({ api }) => {
  const member = await api.member();
  for (const type of ["text/plain", "application/x-www-form-urlencoded", "multipart/form-data"]) {
    const answer = await member.with({ "Content-Type": type }).put("/users", { contact_name: type });
    expect(answer.body.user.contact_name).toBe(type);
  }
});

test("a body may be 256 KiB, and no more", async ({ api }) => {
  const member = await api.member();
  const sized = (bytes) => `{"a":"${"x".repeat(bytes - 8)}"}`;
  expect(outcome(await member.put("/users", sized(256 * 1024)))).toBe("201");
  expect(outcome(await member.put("/users", sized(256 * 1024 + 1)))).toBe("413 body_too_large");
});

test("ignored fields are named in a header that their names can't break", async ({ api }) => {
  const member = await api.member();
  const odd = await member.put("/users", '{"is_admin":true,"a\\r\\nb: é":1,"\\ud83d":2,"__proto__":{}}');
  expect(odd.headers.get("x-ignored-fields")).toBe("is_admin, a%0D%0Ab%3A%20%C3%A9, %EF%BF%BD, __proto__");
  expect(odd.body.user.is_admin).toBe(false);

  const many = Object.fromEntries(Array.from({ length: 5000 }, (_, n) => [`field${n}`, n]));
  expect((await member.put("/users", many)).headers.get("x-ignored-fields")).toMatch(
    /^field0, .{1900,2000}\.\.\.$/,
  );
});

test("the directory is gzipped for a client that accepts it", async ({ api, server }) => {
  const owner = await api.member();
  const { name } = await api.location(owner, { description: "x".repeat(2000) });
  const encodingOf = async (client, path, accepted) => {
    const { headers, body } = await client.with({ "Accept-Encoding": accepted }).get(path);
    expect(body.locations).toMatchObject([{ name }]);
    return headers.get("content-encoding");
  };
  const directory = `/locations?search=${name}`;
  expect(await encodingOf(api.anonymous, directory, "br, gzip;q=0.5")).toBe("gzip");
  expect(await encodingOf(api.anonymous, directory, "gzip;q=0")).toBeNull();
  // Plain `next start` gzips everything over a kilobyte.
  if (server === "sfluv") expect(await encodingOf(owner, "/locations/user", "gzip")).toBeNull();
});
