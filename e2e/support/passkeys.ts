import { equal } from "node:assert/strict";
import { createPrivateKey, generateKeyPairSync, hash, randomBytes, sign } from "node:crypto";
import { isoCBOR } from "@simplewebauthn/server/helpers";
import type { Api, Client } from "./client";

const [PRESENT, VERIFIED, HAS_KEY] = [0x01, 0x04, 0x40];
const encode = (bytes: Uint8Array) => Buffer.from(bytes).toString("base64url");

export type Authenticator = ReturnType<typeof authenticator>;

/** A passkey in software, which answers as a browser on `site` would unless it is told otherwise. */
export function authenticator(site: string, saved?: { id: string; key: object }) {
  const privateKey = saved
    ? createPrivateKey({ key: saved.key, format: "jwk" })
    : generateKeyPairSync("ec", { namedCurve: "P-256" }).privateKey;
  const id = saved ? Buffer.from(saved.id, "base64url") : randomBytes(16);
  const common = { id: encode(id), rawId: encode(id), type: "public-key", clientExtensionResults: {} };

  function parts(
    type: string,
    challenge: string,
    { origin = site, host = new URL(site).hostname, verified = true },
    flags = 0,
  ) {
    const flagsAndCounter = Buffer.from([flags | PRESENT | (verified ? VERIFIED : 0), 0, 0, 0, 0]);
    return {
      clientData: Buffer.from(JSON.stringify({ type, challenge, origin })),
      authData: Buffer.concat([hash("sha256", host, "buffer"), flagsAndCounter]),
    };
  }

  return {
    save: () => ({ id: encode(id), key: privateKey.export({ format: "jwk" }) }),
    create({ challenge }, faults = {}, attStmt = new Map()) {
      const { clientData, authData } = parts("webauthn.create", challenge, faults, HAS_KEY);
      const { x, y } = privateKey.export({ format: "jwk" });
      const bytes = (text) => new Uint8Array(Buffer.from(text, "base64url"));
      const key = isoCBOR.encode(
        new Map([
          [1, 2],
          [3, -7],
          [-1, 1],
          [-2, bytes(x)],
          [-3, bytes(y)],
        ]),
      );
      const whole = new Uint8Array(
        Buffer.concat([authData, Buffer.alloc(16), Buffer.from([0, id.length]), id, key]),
      );
      const fmt = attStmt.size > 0 ? "packed" : "none";
      const attestation = isoCBOR.encode(
        new Map([
          ["fmt", fmt],
          ["attStmt", attStmt],
          ["authData", whole],
        ]),
      );
      return {
        ...common,
        response: { clientDataJSON: encode(clientData), attestationObject: encode(attestation) },
      };
    },
    get({ challenge }, faults = {}) {
      const { clientData, authData } = parts("webauthn.get", challenge, faults);
      const signature = sign(
        "sha256",
        Buffer.concat([authData, hash("sha256", clientData, "buffer")]),
        privateKey,
      );
      const response = {
        clientDataJSON: encode(clientData),
        authenticatorData: encode(authData),
        signature: encode(signature),
      };
      return { ...common, response };
    },
  };
}

export const creation = async (admin: Client, passkey: Authenticator, faults?) => ({
  name: "Fictional laptop",
  credential: passkey.create((await admin.post("/users/passkeys/options")).body, faults),
});

export const assertion = async (admin: Client, passkey: Authenticator, faults?) => ({
  credential: passkey.get((await admin.post("/auth/unlock/options")).body, faults),
});

/** The same session, with the cookie of a new unlock. */
export async function unlock(admin: Client, passkey: Authenticator) {
  const { status, headers, body } = await admin.post("/auth/unlock", await assertion(admin, passkey));
  equal(status, 204, body.detail);
  return admin.with({ Cookie: headers.get("set-cookie").split(";")[0] });
}

/** A new admin, or the `holder`, with a passkey. `locked` has only the token, as a thief would, and `unlocked` the cookie too. */
export async function withPasskey(api: Api, site = api.stack.publicUrl, holder?: Client) {
  const [locked, passkey] = [holder ?? (await api.admin()), authenticator(site)];
  const { status, body } = await locked.post("/users/passkeys", await creation(locked, passkey));
  equal(status, 201, body.detail);
  return { locked, unlocked: await unlock(locked, passkey), passkey, id: body.id };
}

/** Moves one of the times of a user's sessions into the past. */
export const age = (api: Api, { did }: Client, column: string, interval: string) =>
  api.stack.sql(
    `UPDATE sessions SET ${column} = now() - $2::interval WHERE user_id = $1 AND ${column} IS NOT NULL`,
    [did, interval],
  );
