// A service that tells each caller who their Privy token says they are.
import { createServer } from "node:http";
import { createVerifier, TokenError } from "sfluv/auth";

const verifier = createVerifier({
  appId: process.env.PRIVY_APP_ID ?? "",
  verificationKey: process.env.PRIVY_VKEY,
});

createServer(async (request, response) => {
  try {
    const { userDid } = await verifier.verify(request.headers.authorization);
    response.end(userDid);
  } catch (error) {
    if (error instanceof TokenError) response.writeHead(403).end(error.code);
    else response.writeHead(503).end("The token can't be checked just now.");
  }
}).listen(Number(process.env.PORT ?? 9000), "127.0.0.1");
