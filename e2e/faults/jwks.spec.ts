import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { apiOf, expect, newDid, outcome } from "../support/api";
import { test } from "../support/faults";
import { PATIENTLY } from "../support/traffic";

const KEYS_UNAVAILABLE = "503 keys_unavailable";

const FAULTS = {
  down: (response) => response.destroy(),
  slow: (response) => response.write('{"keys":['),
  rubbish: (response) => response.end("<html>Back soon</html>"),
};

test("while the JWKS is down, slow or rubbish, known keys work, nobody else gets in, and it heals", async ({
  stack,
  issuer: stranger,
  traffic,
}) => {
  const keys = await (await fetch(stack.sandbox.jwksUrl)).text();
  const claims = { aud: stack.sandbox.appId };
  const forged = { "Access-Token": await stranger.sandbox.mintToken({ did: newDid(), claims }) };

  async function suffer([name, fault]) {
    let broken = true;
    const jwks = createServer((_, response) => (broken ? fault(response) : response.end(keys)));
    await once(jwks.listen(0, "127.0.0.1").unref(), "listening");
    const PRIVY_JWKS_URL = `http://127.0.0.1:${(jwks.address() as AddressInfo).port}`;
    const instance = await stack.startInstance({ env: { PRIVY_VKEY: undefined, PRIVY_JWKS_URL } });
    const target = { ...stack, url: instance.url };
    const api = apiOf(target);
    const member = (await apiOf(stack).member()).at(instance.url);
    const answerTo = async (caller, path = "/users") => outcome(await caller.get(path));

    expect(await answerTo(member), name).toBe(KEYS_UNAVAILABLE);
    expect(await answerTo(api.anonymous, "/health/ready"), name).toBe(KEYS_UNAVAILABLE);
    expect(await answerTo(api.key, "/events"), name).toBe("200");
    broken = false;
    await expect.poll(() => answerTo(member), PATIENTLY).toBe("200");

    broken = true;
    const callers = await traffic(target, [], 500);
    // A token of an unknown key makes the server ask the JWKS again, once the gap between fetches has passed.
    await expect
      .poll(async () => {
        const got = await answerTo(api.as(forged));
        expect.soft(["403 token_signature", KEYS_UNAVAILABLE], name).toContain(got);
        return got;
      }, PATIENTLY)
      .toBe(KEYS_UNAVAILABLE);
    await callers.finish();
    await instance.stop();
    jwks.close();
  }

  await Promise.all(Object.entries(FAULTS).map(suffer));
});
