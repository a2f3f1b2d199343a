import { expect, outcome, test } from "../support/api";

const FRONTEND = "https://frontend.example.org";

test("in both modes, a path that we lack is a problem to a script and a page to a browser", async ({
  ownStack,
}) => {
  for (const SFLUV_COMPAT of ["true", "false"]) {
    const { url } = await ownStack({ env: { SFLUV_COMPAT, CORS_ALLOWED_ORIGINS: FRONTEND } });
    const send = (method, path, headers = {}) =>
      fetch(url + path, { method, headers: { Origin: FRONTEND, ...headers } });
    for (const [method, path] of [
      ["POST", "/redeem"],
      ["GET", "/contacts"],
      ["GET", "/proposers/workflows/1"],
    ]) {
      const response = await send(method, path);
      expect(outcome({ status: response.status, body: await response.json() }), path).toBe("404 not_found");
      expect(response.headers.get("access-control-allow-origin")).toBe(FRONTEND);
    }
    expect((await send("OPTIONS", "/redeem", { "Access-Control-Request-Method": "POST" })).status).toBe(204);
    for (const [path, Accept, status] of [
      ["/contacts", "text/html,*/*", 404],
      ["/account", "*/*", 200],
    ]) {
      const page = await fetch(url + path, { headers: { Accept } });
      expect([page.status, await page.text()]).toEqual([status, expect.stringContaining("<html")]);
    }
  }
});
