import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { shippedConfig, startNginx } from "./documented";
import { startProgram } from "./process";

/** Each gets the documented config, and adds only what keeps it in its folder and on loopback. */
export const PROXIES = {
  "nginx.conf": startNginx,
  Caddyfile(documented: string, folder: string) {
    const options = "{\nadmin off\nauto_https off\ndefault_bind 127.0.0.1";
    writeFileSync(join(folder, "Caddyfile"), documented.replace("{", options));
    return startProgram("caddy", ["run"], { HOME: folder }, folder);
  },
};

/** Its file has only the routes. The port to listen on is in a comment there. */
export function startTraefik(documented: string, folder: string) {
  writeFileSync(join(folder, "routes.yml"), documented);
  const options = [
    `--entryPoints.web.address=127.0.0.1:${/# on port (\d+)/.exec(documented)[1]}`,
    "--providers.file.filename=routes.yml",
    "--global.checkNewVersion=false",
    "--global.sendAnonymousUsage=false",
  ];
  return startProgram("traefik", options, { HOME: folder }, folder);
}

/** Debian has no build of it. */
export const hasTraefik = () => !spawnSync("traefik", ["version"]).error;

export type HeaderList = [name: string, value: string][];

/** Where a service might look for a token. */
export const TOKEN_HEADERS = [
  ...["Access-Token", "ACCESS-TOKEN", "Access_Token", "access.token", "X-Access-Token"],
  ...["Authorization", "authorization", "Proxy-Authorization", "X-Authorization"],
  ...["Privy-Id-Token", "Privy_Id_Token", "Sec-WebSocket-Protocol", "X-Jwt"],
];

/** More than sfluv reads, in lines that nginx accepts. */
export const largeHeaders = (...names: string[]): HeaderList =>
  names.map((name) => [name, `a=${"x".repeat(5800)}`]);

let clients = 1;
/** Each has a loopback address, and so an allowance, of its own. Unlike fetch, it sends headers as they are given. */
export function newClient(port: number) {
  const localAddress = `127.0.${++clients >> 7}.${(clients % 128) + 2}`;
  return async (
    method: string,
    path: string,
    headers: HeaderList = [],
    body?: string,
    trailers: HeaderList = [],
  ) => {
    const list = [["Host", "127.0.0.1"], ...headers].flat();
    const sent = request({
      host: "127.0.0.1",
      port,
      localAddress,
      method,
      path,
      headers: list,
      agent: false,
    });
    sent.addTrailers(trailers);
    const [response] = await once(sent.end(body), "response");
    return { status: response.statusCode, headers: response.headers, body: await text(response) };
  };
}

/** For `Authorization`, each "For Bearer" comment replaces the line below it. */
export function passThroughConfig(file: string, header: string, ports: Record<number, number | string>) {
  const config = shippedConfig(`keep-backend/${file}`, ports);
  return header === "Authorization" ? config.replace(/# For Bearer: (.+)\n.+/g, "$1") : config;
}
