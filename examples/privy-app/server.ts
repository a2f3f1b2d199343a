// The app's server, which checks tokens with Privy's own library.
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { verifyAccessToken } from "@privy-io/node";
import { build } from "esbuild";

export async function startApp(port: number): Promise<Server> {
  const { PRIVY_APP_ID: app_id = "", PRIVY_VKEY: verification_key = "" } = process.env;
  const { outputFiles } = await build({
    entryPoints: [`${import.meta.dirname}/app.tsx`],
    bundle: true,
    format: "esm",
    jsx: "automatic",
    write: false,
  });

  const server = createServer(async ({ url, headers }, response) => {
    if (url === "/me") {
      const access_token = headers.authorization?.replace("Bearer ", "") ?? "";
      const token = await verifyAccessToken({ access_token, app_id, verification_key }).catch(() => null);
      response.writeHead(token ? 200 : 401).end(token?.user_id);
    } else if (url === "/app.js") {
      response.setHeader("content-type", "text/javascript").end(outputFiles[0]?.contents);
    } else {
      response.setHeader("content-type", "text/html; charset=utf-8");
      response.end('<!doctype html><title>Example</title><script type="module" src="/app.js"></script>');
    }
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return server;
}
