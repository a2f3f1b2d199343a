import { ApiError, createClient } from "@/exports/client";
import { expect, newDid, test } from "../../support/fast";

test("with a token getter, the client replaces an expired token, and throws a refusal", async ({ stack }) => {
  const did = newDid();
  const lifetimes = [-60];
  const api = createClient({
    url: stack.url,
    getToken: () => stack.sandbox.mintToken({ did, expiresInSeconds: lifetimes.pop() }),
  });
  const { location } = await api.post("/locations", { body: { name: "Fictional", address: "1 Main St" } });
  expect((await api.get("/locations/{id}", { path: { id: location.id } })).location.owner_id).toBe(did);
  expect(await api.delete("/locations/{id}", { path: { id: location.id } })).toBeUndefined();

  for (const call of [() => api.list("/admin/users"), () => api.fetch("/metrics")]) {
    const refusal = await call().catch((error) => error);
    expect(refusal).toBeInstanceOf(ApiError);
    expect(refusal).toMatchObject({ status: 403, code: "admin_required" });
  }
});

test("the client lists every page, and a blank or dotted ID reaches no other route", async ({ stack }) => {
  const api = createClient({ url: `${stack.url}/api/`, adminKey: stack.adminKey });
  const { id } = await api.post("/events", { body: { title: "Fictional fair", amount: 1, codes: 5 } });
  const codes = await api.list("/events/{id}", { path: { id }, query: { count: 2 } });
  expect(new Set(codes.map((code) => code.id)).size).toBe(5);
  for (const bad of ["", ".", "..", undefined]) {
    await expect(api.get("/events/{id}", { path: { id: bad } })).rejects.toMatchObject({
      code: "invalid_input",
    });
  }
  await expect(api.get("/events/{id}", { path: { id: "../events" } })).rejects.toMatchObject({ status: 404 });
});

test("no client is made for plain HTTP beyond loopback, or with a key that is unset or broken", () => {
  for (const url of [
    "http://api.invalid",
    "http://127.0.0.1.invalid",
    "http://localhost@api.invalid",
    "ftp://localhost",
  ]) {
    expect(() => createClient({ url, adminKey: "key" }), url).toThrow("url must be https://");
  }
  for (const url of ["https://api.invalid", "http://localhost:1", "http://127.0.0.1:1", "http://[::1]:1"]) {
    expect(() => createClient({ url, adminKey: "key" }), url).not.toThrow();
  }
  for (const adminKey of [undefined, " ", "two\nlines"]) {
    expect(() => createClient({ url: "https://api.invalid", adminKey })).toThrow(/^adminKey is empty, or/);
  }
});
