import { createPrivateKey, generateKeyPairSync, type KeyObject } from "node:crypto";
import { join } from "node:path";
import { z } from "zod";
import { createState, readState } from "./state-file";

/** What makes one sandbox's tokens its own. */
export interface SigningKey {
  appId: string;
  privateKey: KeyObject;
}

const DEFAULT_APP_ID = "localsandbox0000000000000";

const StoredKey = z.object({
  appId: z.string(),
  privateKey: z.string().transform((pem) => createPrivateKey(pem)),
});

const keyPath = (stateDir: string): string => join(stateDir, "sandbox-key.json");

export function readSigningKey(stateDir: string): SigningKey {
  const stored = readState(keyPath(stateDir), StoredKey);
  if (!stored) throw new Error(`No sandbox keeps its state in ${stateDir}. Start one there first.`);
  return stored;
}

export function openSigningKey(stateDir: string | undefined, appId: string | undefined): SigningKey {
  const { privateKey } = generateKeyPairSync("ec", { namedCurve: "P-256" });
  const fresh = { appId: appId ?? DEFAULT_APP_ID, privateKey };
  if (stateDir === undefined) return fresh;

  createState(keyPath(stateDir), {
    ...fresh,
    privateKey: privateKey.export({ type: "pkcs8", format: "pem" }),
  });
  const stored = readSigningKey(stateDir);
  if (appId !== undefined && appId !== stored.appId) {
    throw new Error(`${stateDir} holds the sandbox of app ${stored.appId}. Give ${appId} its own stateDir.`);
  }
  return stored;
}
