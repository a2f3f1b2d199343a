import { existsSync } from "node:fs";
import { type Command, InvalidArgumentError } from "commander";
import type { Schemas } from "@/exports/client";
import { setting } from "@/lib/platform/config";
import { reporting, withExamples } from "../arguments";
import { CommandError, messageOf } from "@/server/errors";
import { readAtMost } from "../input";
import { aligned, type JsonFlag, plain, show, write } from "../output";
import { loadEnvFile } from "@/server/settings";
import { withApi } from "./api";
import { sandboxFolder } from "./local";

const MAX_INPUT_BYTES = 64 * 1024;

function seconds(text: string): number {
  if (/^-?\d{1,10}$/.test(text)) return Number(text);
  throw new InvalidArgumentError("It must be a whole number of seconds.");
}

async function mint(who: string, flags: { seconds?: number; sandbox?: boolean }): Promise<void> {
  loadEnvFile();
  const owner = flags.sandbox ? "sandbox" : "demo";
  if (!existsSync(sandboxFolder(owner))) {
    const other = flags.sandbox ? "" : ", or add --sandbox for the key of `sfluv sandbox`";
    throw new CommandError(
      `There is no key in ${sandboxFolder(owner)}. Run \`sfluv ${owner}\` first${other}.`,
    );
  }
  const { openSandboxIssuer } = await import("@/sandbox");
  const issuer = await Promise.resolve(sandboxFolder(owner))
    .then(openSandboxIssuer)
    .catch((error: unknown) => {
      throw new CommandError(messageOf(error));
    });
  const did = who.startsWith("did:") ? who : new Map(Object.entries(issuer.accounts)).get(who)?.did;
  if (!did) throw new CommandError("Name admin, merchant or member, or a DID like did:privy:someone.");
  write(`${await issuer.mintToken({ did, expiresInSeconds: flags.seconds })}\n`);
}

async function readToken(): Promise<string> {
  loadEnvFile();
  const given = setting(process.env, "SFLUV_TOKEN");
  if (given) return given;
  if (process.stdin.isTTY) console.error("Paste the token, then press Enter and Ctrl-D.");
  const typed = await readAtMost(process.stdin, MAX_INPUT_BYTES, "That is far too long to be a token.");
  const token = typed.toString().trim();
  if (!token) throw new CommandError("There is no token. Pipe one in, or set SFLUV_TOKEN.");
  return token;
}

function verdict({ valid, code, checks, account }: Schemas["Inspection"]): string {
  const failures = checks
    .filter(({ passed }) => !passed)
    .map(({ name, expected, fix }) => plain(`${name}: expected ${expected}. ${fix ?? ""}`));
  const user = account && `User ${account.id}, with the roles: ${account.roles.join(", ") || "none"}.`;
  return [
    aligned(checks.map(({ passed, name, found }) => [passed ? "ok" : "FAIL", name, found])),
    "",
    ...failures,
    ...[user, account?.locked].flatMap((line) => (line ? [plain(line)] : [])),
    valid ? "The token is accepted." : plain(`The token is refused with ${code}.`),
  ].join("\n");
}

async function inspect(flags: JsonFlag, command: Command): Promise<void> {
  // Commander's own refusal would not say why, and might quote the token.
  if (command.args.length > 0) {
    throw new CommandError(
      "An argument shows in history and process lists. Pipe the token in, or set SFLUV_TOKEN.",
    );
  }
  const body = { token: await readToken() };
  const inspection = await withApi((api) => api.post("/auth/inspect", { body }), { anonymous: true });
  if (!inspection.valid) process.exitCode = 1;
  show(flags, inspection, () => verdict(inspection));
}

export function addToken(program: Command): void {
  const token = withExamples(
    program.command("token").description("mint a sandbox token, or find out why a token is refused"),
    "sfluv token mint admin --seconds 60",
    "sfluv token mint member | sfluv token inspect",
  );

  token
    .command("mint")
    .description("print an access token that the demo accepts")
    .argument("[who]", "admin, merchant, member or any DID", "member")
    .option("--seconds <seconds>", "how long it lasts; negative for an expired one (default: 3600)", seconds)
    .option("--sandbox", "sign with the key of `sfluv sandbox`, not the demo's")
    .action(mint);

  reporting(token, "inspect", "have the server check the token in SFLUV_TOKEN, or else on standard input")
    .allowExcessArguments()
    .action(inspect);
}
