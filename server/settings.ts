import { readFileSync } from "node:fs";
import { parse } from "dotenv";
import { type Config, ConfigError, readConfig, setting } from "@/lib/platform/config";
import { errorCode, messageOf } from "./errors";

function decode(bytes: Buffer): string {
  // An env file starts with ASCII, so without a byte-order mark a zero byte gives UTF-16 away.
  if (bytes[0] === 0xff || bytes[1] === 0) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe || bytes[0] === 0) return new TextDecoder("utf-16be").decode(bytes);
  return new TextDecoder().decode(bytes);
}

export function parseEnvFile(bytes: Buffer): Record<string, string> {
  const text = decode(bytes);
  if (/[\0\ufffd]/.test(text)) throw new ConfigError(".env is not UTF-8 or UTF-16 text. Save it as UTF-8.");
  // dotenv would drop the rest of the value, and leave a key or password much weaker than its owner thinks.
  const cutShort = /^[ \t]*(?:export +)?(\w+) *= *[^\s"'`#]*(?<! )#/m.exec(text)?.[1];
  if (cutShort) {
    throw new ConfigError(
      `${cutShort} in .env has a # in it, which would start a comment. Put the value in quotes.`,
    );
  }
  return parse(text);
}

function readEnvFile(): Buffer {
  try {
    return readFileSync(".env");
  } catch (error) {
    if (errorCode(error) === "ENOENT") return Buffer.alloc(0);
    throw new ConfigError(`.env can't be read: ${messageOf(error)}`);
  }
}

/** Adds the working folder's .env to the environment, whose own values win unless they are blank. */
export function loadEnvFile(): void {
  for (const [name, value] of Object.entries(parseEnvFile(readEnvFile()))) {
    // Compose passes a blank for a variable that it lacks, and a blank DATABASE_URL would mean an empty database.
    if (setting(process.env, name) === undefined) process.env[name] = value;
  }
}

/** The settings of a real deployment, all checked. */
export function readSettings(): Config {
  loadEnvFile();
  return readConfig();
}
