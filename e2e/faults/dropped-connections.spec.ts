import { randomInt } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { apiOf, expect, outcome } from "../support/api";
import { test } from "../support/faults";
import { begin, head, logLines, openSocket, pageProcessOf, statusOf, waitingIn } from "../support/sockets";
import { PATIENTLY } from "../support/traffic";

const SEED = Number(process.env.SEED ?? randomInt(2 ** 31));
const DROPS_OF_EACH_KIND = 16;
const SLOTS = 4;
const IMPORT = "POST /admin/locations/import?dry_run=true";
const FILE = `name,address\n${Array.from({ length: 20 }, (_, n) => `Shop ${n},${n} Main St\n`).join("")}`;
const PROFILE = JSON.stringify({ contact_name: "Fictional" });

const times = (count, call) => Promise.all(Array.from({ length: count }, (_, n) => call(n)));
const withBody = (line, headers, body) => head(line, { ...headers, "Content-Length": body.length }) + body;

const stages = fc.record({
  // The whole request, all but its last bytes, or any part of it.
  unsent: fc.oneof(fc.constant(0), fc.constant(0), fc.integer({ min: 1, max: 10 }), fc.nat(1500)),
  awaitsAnswer: fc.boolean(),
  pauseMs: fc.oneof(fc.constant(0), fc.nat(30)),
  ending: fc.constantFrom("destroy", "resetAndDestroy", "end"),
});

async function drop(url, request, { unsent, awaitsAnswer, pauseMs, ending }) {
  const socket = openSocket(url);
  const closed = new Promise((resolve) => socket.once("close", resolve));
  await new Promise((written) =>
    socket.write(request.slice(0, Math.max(1, request.length - unsent)), written),
  );
  if (awaitsAnswer && unsent === 0) {
    await Promise.race([closed, new Promise((resolve) => socket.once("readable", resolve))]);
  }
  if (pauseMs > 0) await sleep(pauseMs);
  socket[ending]();
  if (ending === "end") socket.resume();
  await closed;
}

/** Takes all of a caller's slots but one with writes that wait for their bodies, and reads through the last. */
async function expectEverySlotFree(url, caller) {
  const writes = await times(SLOTS - 1, () => begin(url, "PUT /users", caller.headers, PROFILE));
  expect(outcome(await caller.get("/users/sessions"))).toBe("200");
  for (const write of writes) expect(await write.finish()).toBeLessThan(300);
}

test("clients that leave at any stage of any request cause no error, and keep no slot", async ({
  ownStack,
}) => {
  const stack = await ownStack();
  const { url } = stack;
  const api = apiOf(stack);
  const [member, large, admin] = [await api.member(), await api.member(), await api.admin()];
  // Answers with these rows are too large to be sent in one piece.
  await stack.sql(
    `INSERT INTO locations (name, street, description, owner_id, search_text, match_key)
     SELECT 'Large', '1 Main St', repeat('x', 1000), $1, '', '' FROM generate_series(1, 600)`,
    [large.did],
  );
  const script = /\/_next\/static\/[^"]+\.js/.exec(await (await fetch(url)).text())[0];
  const single = {
    read: head("GET /users", member.headers),
    largeRead: head("GET /users", large.headers),
    publicRead: head("GET /locations", { "Accept-Encoding": "gzip" }),
    write: withBody("PUT /users", member.headers, PROFILE),
    refusedWrite: withBody("PUT /users", {}, PROFILE),
    upload: withBody(IMPORT, admin.headers, FILE),
    export: head("GET /admin/locations/export", admin.headers),
    page: head("GET /account"),
    unknownPath: head("GET /no/such/path"),
    staticFile: head(`GET ${script}`),
  };
  const requests = [
    ...Object.values(single),
    single.largeRead.repeat(6),
    single.page + single.export + single.staticFile + single.write + single.largeRead,
  ];
  const plan = fc.sample(stages, { seed: SEED, numRuns: requests.length * DROPS_OF_EACH_KIND });

  try {
    await times(requests.length, async (kind) => {
      for (const stage of plan.splice(0, DROPS_OF_EACH_KIND)) await drop(url, requests[kind], stage);
    });

    for (const queue of ["caller", "unread_answer", "import", "page", "static_file"]) {
      await expect
        .poll(() => waitingIn(api, queue), { ...PATIENTLY, timeout: 15_000, message: queue })
        .toBe(0);
    }
    for (const caller of [member, large, admin]) await expectEverySlotFree(url, caller);
    expect(await (await begin(url, IMPORT, admin.headers, FILE)).finish()).toBe(200);

    // While the pages' process is stopped, each request keeps its slot, so only the one too many waits.
    for (const [queue, path] of Object.entries({ page: "/account", static_file: script })) {
      await times(SLOTS, () => statusOf(url + path));
      const renderer = pageProcessOf(stack.instance);
      process.kill(renderer, "SIGSTOP");
      const asked = await times(SLOTS + 1, () => begin(url, `GET ${path}`));
      const waiting = await waitingIn(api, queue).finally(() => process.kill(renderer, "SIGCONT"));
      expect(waiting, queue).toBe(1);
      for (const request of asked) expect(await request.finish()).toBe(200);
    }

    expect((await api.key.get("/metrics")).body.match(/.*status="5\d\d".*/g)).toBeNull();
    expect(logLines(stack).filter(({ level, code }) => level !== "info" && code !== "token_missing")).toEqual(
      [],
    );
  } catch (error) {
    console.error(`Repeat this with SEED=${SEED}. The server's log ends:\n${stack.logs().slice(-2000)}`);
    throw error;
  }
});
