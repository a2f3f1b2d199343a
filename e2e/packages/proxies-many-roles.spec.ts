// X-User-Roles is the largest header that sfluv answers with, and every hop must have room for it.
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { createGuard } from "@/exports/auth";
import { expect, test } from "../support/api";
import { apiOf, ok } from "../support/client";
import { shippedConfig, startNginx } from "../support/documented";
import { freePort } from "../support/ports";
import { hasTraefik, PROXIES, startTraefik } from "../support/proxies";
import { newFolder } from "../support/run";
import { startStack } from "../support/stack";

/** A member who holds as many roles as there can be, with the longest names. It uses up the stack's roles. */
async function holderOfEveryRole(api) {
  const member = await api.member();
  const roles: string[] = (await ok(api.key.get("/admin/roles"))).map(({ name }) => name);
  const added = Array.from({ length: 200 - roles.length }, (_, n) => `role-${n}-`.padEnd(40, "x"));
  roles.push(...added);
  await api.stack.sql("INSERT INTO roles (name) SELECT unnest($1::text[])", [added]);
  await api.stack.sql("UPDATE users SET roles = $1 WHERE id = $2", [roles, member.did]);
  return { member, roles };
}

// It has Node's default limit on headers, as a real service would.
const service = createServer(({ headers }, response) => response.end(headers["x-user-roles"] ?? "no roles"));
const running = [];
let stack, member, roles;

test.beforeAll(async () => {
  await once(service.listen(0, "127.0.0.1"), "listening");
  stack = await startStack();
  ({ member, roles } = await holderOfEveryRole(apiOf(stack)));
});
test.afterAll(async () => {
  await Promise.all([...running, stack].map((program) => program.stop()));
  service.close();
});

async function startProxy(file: string, start) {
  const [port, sfluv] = [await freePort(), new URL(stack.url).port];
  const ports = {
    8000: port,
    8080: sfluv,
    8081: sfluv,
    8082: sfluv,
    9000: (service.address() as AddressInfo).port,
  };
  const proxy = start(shippedConfig(file, ports), newFolder());
  running.push(proxy);
  const url = `http://127.0.0.1:${port}`;
  // Traefik listens before it has read its routes.
  await proxy.until(() =>
    fetch(`${url}/auth/check`).then(
      ({ status }) => status !== 404,
      () => false,
    ),
  );
  return url;
}

for (const [file, start] of Object.entries({ ...PROXIES, "traefik.yml": startTraefik })) {
  test(`deploy/guard/${file} gives the service all 200 of a member's roles`, async () => {
    test.skip(start === startTraefik && !hasTraefik(), "traefik is not on the PATH");
    const { status, body } = await member.at(await startProxy(`guard/${file}`, start)).get("/");
    expect([status, body.split(",").sort()]).toEqual([200, roles.toSorted()]);
  });
}

for (const [file, start] of Object.entries(PROXIES)) {
  test(`deploy/keep-backend/${file} lets in a member with 200 roles`, async () => {
    const { status, body } = await member.at(await startProxy(`keep-backend/${file}`, start)).get("/");
    expect([status, body]).toEqual([200, "no roles"]);
  });
}

test("createGuard reads 200 roles, directly and through deploy/instances/nginx.conf", async () => {
  for (const url of [stack.url, await startProxy("instances/nginx.conf", startNginx)]) {
    const user = await createGuard({ url }).check(member.token, { roles });
    expect(user.roles.toSorted()).toEqual(roles.toSorted());
  }
});
