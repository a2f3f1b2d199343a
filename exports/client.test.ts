import { afterEach, expect, test, vi } from "vitest";
import { standIn } from "@/e2e/support/stand-in";
import { createAuthFetch } from "./client";

afterEach(() => void vi.unstubAllGlobals());

test("authFetch gives getToken no argument, even for its one retry with a new token", async () => {
  const backend = await standIn(({ headers }, response) => {
    if (headers["access-token"] === "fresh") response.end("Hello");
    else response.writeHead(403).end('{"code":"token_expired"}');
  });
  const getToken = vi.fn().mockReturnValueOnce("stale").mockResolvedValue("fresh");
  const response = await createAuthFetch({ baseUrl: `${backend.url}/v1/`, getToken })("/notes?mine");
  expect(await response.text()).toBe("Hello");
  expect(backend.seen.map(({ url }) => url)).toEqual(["/v1/notes?mine", "/v1/notes?mine"]);
  expect(getToken.mock.calls).toEqual([[], []]);
});

test("a baseUrl that is a path stays on the page's origin, and needs no page until it is used", async () => {
  const backend = await standIn((_, response) => response.end());
  const calls = ["/api", "/", "//elsewhere.invalid"].map((baseUrl) =>
    createAuthFetch({ baseUrl, getToken: () => "token" }),
  );
  await expect(calls[0]("/notes")).rejects.toThrow("baseUrl must be");
  vi.stubGlobal("location", new URL(`${backend.url}/some/page`));
  for (const authFetch of calls) await authFetch("/notes");
  expect(backend.seen.map(({ url }) => url)).toEqual(["/api/notes", "/notes", "//elsewhere.invalid/notes"]);
});

test.each([undefined, "", "api", "http://api.example.org", "https://me:secret@api.example.org"])(
  "the baseUrl %j is refused at once",
  (baseUrl) => {
    expect(() => createAuthFetch({ baseUrl, getToken: () => "token" })).toThrow(
      /^baseUrl (is missing|must be)/,
    );
  },
);
