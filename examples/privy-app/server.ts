// The app's server, which checks tokens and looks users up with Privy's own library.
import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { json } from "node:stream/consumers";
import { PrivyClient, verifyAccessToken } from "@privy-io/node";
import { build } from "esbuild";
import { type Hex, recoverMessageAddress } from "viem";
import { answerRpc } from "./chain";

const PAGE = '<!doctype html><title>Example</title><script type="module" src="/app.js"></script>';

export async function startApp(port: number, apiUrl: string): Promise<Server> {
  const { PRIVY_APP_ID: app_id = "", PRIVY_VKEY: verification_key = "" } = process.env;
  const privy = new PrivyClient({ appId: app_id, appSecret: "fictional", apiUrl });
  const { outputFiles } = await build({
    entryPoints: [`${import.meta.dirname}/app.tsx`],
    bundle: true,
    format: "esm",
    jsx: "automatic",
    write: false,
  });

  async function callerOf(authorization = ""): Promise<string> {
    const access_token = authorization.replace("Bearer ", "");
    return (await verifyAccessToken({ access_token, app_id, verification_key })).user_id;
  }

  async function describeSigner(did: string, query: URLSearchParams): Promise<string> {
    const signer = await recoverMessageAddress({
      message: query.get("message") ?? "",
      signature: query.get("signature") as Hex,
    });
    const { linked_accounts } = await privy.users()._get(did);
    const isOwn = linked_accounts.some((account) => account.type === "wallet" && account.address === signer);
    return isOwn ? "Signed by your wallet" : "Signed by someone else";
  }

  const server = createServer(async (request, response) => {
    const { url = "/", headers } = request;
    const { pathname, searchParams } = new URL(url, "http://localhost");
    if (pathname === "/me" || pathname === "/signer") {
      try {
        const did = await callerOf(headers.authorization);
        response.end(pathname === "/me" ? did : await describeSigner(did, searchParams));
      } catch (error) {
        response.writeHead(401, { "content-type": "text/plain" }).end(String(error));
      }
    } else if (pathname === "/rpc") {
      const answer = await answerRpc(await json(request));
      response.setHeader("content-type", "application/json").end(JSON.stringify(answer));
    } else if (pathname === "/app.js") {
      response.setHeader("content-type", "text/javascript").end(outputFiles[0]?.contents);
    } else {
      response.setHeader("content-type", "text/html; charset=utf-8").end(PAGE);
    }
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return server;
}
