import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { inPackage } from "@/server/package-root";
import { startProgram } from "./process";

/** A file in `deploy`, with its port numbers replaced. */
export function shippedConfig(file: string, ports: Record<number, number | string>) {
  return readFileSync(inPackage("deploy", file), "utf8").replace(
    /\b\d{4}\b/g,
    (number) => ports[number] ?? number,
  );
}

export const documentedGrants = () =>
  /```sql\n([^`]+)/.exec(readFileSync(inPackage("docs", "database.md"), "utf8"))[1];

/** Adds only what keeps nginx in its folder and on loopback. */
export function startNginx(documented: string, folder: string) {
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map(
    (kind) => `${kind}_temp_path ${kind};`,
  );
  const http = `access_log off; ${temporary.join(" ")} ${documented.replace("listen ", "listen 127.0.0.1:")}`;
  writeFileSync(
    join(folder, "nginx.conf"),
    `daemon off; master_process off; pid pid; events {} http { ${http} }`,
  );
  return startProgram("nginx", ["-p", folder, "-c", "nginx.conf", "-e", "stderr"], {}, folder);
}
