import { hash, randomBytes } from "node:crypto";
import type { AuthenticatorTransportFuture, WebAuthnCredential } from "@simplewebauthn/server";
import type { UserCaller } from "@/lib/auth/caller";
import { config } from "@/lib/platform/config";
import type { Passkey as PasskeyRow, User as UserRow } from "@/lib/platform/db/generated/client";
import { query, sql } from "@/lib/platform/db/query";
import { Problem } from "@/lib/platform/problem";
import type { NewPasskey, Unlock, WebAuthnOptions } from "./schemas";

const CHALLENGE_SECONDS = 300;

/** Large, and needed only when an admin uses a passkey. */
const library = () => import("@simplewebauthn/server");

export const passkeyHost = (): string => new URL(config().publicOrigin).hostname;

export const passkeyInvalid = (reason: string): Problem =>
  new Problem("passkey_invalid", `The passkey was refused. ${reason}`);

const describe = ({ credential_id: id, transports }: PasskeyRow) => ({
  id,
  transports: transports as AuthenticatorTransportFuture[],
});

/** Stored in the database, so that any instance can finish what another began. */
async function newChallenge({ sessionId }: UserCaller): Promise<Uint8Array<ArrayBuffer>> {
  const challenge = randomBytes(32);
  await query(sql`
    INSERT INTO passkey_challenges (challenge, session_id, expires_at)
    VALUES (${challenge.toString("base64url")}, ${sessionId}, now() + make_interval(secs => ${CHALLENGE_SECONDS}))`);
  return new Uint8Array(challenge);
}

/** A challenge is spent by its first use, whether or not the rest of the answer holds. */
async function spendChallenge({ sessionId }: UserCaller, challenge: unknown): Promise<true> {
  const wanted = typeof challenge === "string" && /^[\w-]{43}$/.test(challenge) ? challenge : "";
  const spent = await query(sql`
    DELETE FROM passkey_challenges WHERE challenge = ${wanted} AND session_id = ${sessionId} AND expires_at > now()
    RETURNING challenge`);
  if (spent.length > 0) return true;
  throw passkeyInvalid("Its challenge is used, expired or another session's. Try again.");
}

function challengeIn(clientDataJSON: string): unknown {
  try {
    return (JSON.parse(Buffer.from(clientDataJSON, "base64url").toString()) as { challenge?: unknown })
      .challenge;
  } catch {
    return undefined;
  }
}

/** What every answer from an authenticator must meet. */
async function expectations(caller: UserCaller, clientDataJSON: string) {
  const challenge = challengeIn(clientDataJSON);
  await spendChallenge(caller, challenge);
  return {
    expectedChallenge: String(challenge),
    expectedOrigin: config().publicOrigin,
    expectedRPID: passkeyHost(),
    requireUserVerification: true,
  };
}

function refuse(error: unknown): never {
  const reason = (error as Error).message.slice(0, 200).toWellFormed();
  throw passkeyInvalid(
    `${reason}. Use it on a page of ${config().publicOrigin}, with its PIN or fingerprint.`,
  );
}

export async function creationOptions(
  caller: UserCaller,
  user: UserRow,
  held: PasskeyRow[],
): Promise<WebAuthnOptions> {
  const options = await (
    await library()
  ).generateRegistrationOptions({
    rpName: "SFLUV",
    rpID: passkeyHost(),
    userID: new Uint8Array(hash("sha256", user.id, "buffer")),
    userName: user.verified_email || user.contact_name || user.id,
    challenge: await newChallenge(caller),
    timeout: CHALLENGE_SECONDS * 1000,
    excludeCredentials: held.map(describe),
    authenticatorSelection: { residentKey: "preferred", userVerification: "required" },
  });
  return { ...options };
}

export async function requestOptions(caller: UserCaller, held: PasskeyRow[]): Promise<WebAuthnOptions> {
  const options = await (
    await library()
  ).generateAuthenticationOptions({
    rpID: passkeyHost(),
    challenge: await newChallenge(caller),
    timeout: CHALLENGE_SECONDS * 1000,
    allowCredentials: held.map(describe),
    userVerification: "required",
  });
  return { ...options };
}

export async function verifyCreation(
  caller: UserCaller,
  credential: NewPasskey["credential"],
): Promise<WebAuthnCredential> {
  const { clientDataJSON, attestationObject } = credential.response;
  const expected = await expectations(caller, clientDataJSON);
  const { verifyRegistrationResponse } = await library();
  const { decodeAttestationObject } = await import("@simplewebauthn/server/helpers");
  const verify = async (): Promise<WebAuthnCredential> => {
    // We ask for no attestation. To check a certificate, the library would fetch the revocation lists that it names.
    if (
      decodeAttestationObject(new Uint8Array(Buffer.from(attestationObject, "base64url")))
        .get("attStmt")
        .get("x5c")
    ) {
      throw new Error("It came with a certificate that was not asked for");
    }
    const response = {
      ...credential,
      response: { clientDataJSON, attestationObject },
      clientExtensionResults: {},
    };
    const { registrationInfo } = await verifyRegistrationResponse({ ...expected, response });
    if (!registrationInfo) throw new Error("Its attestation does not hold");
    return registrationInfo.credential;
  };
  return verify().catch(refuse);
}

/** Resolves to the passkey's new signature counter. */
export async function verifyUse(
  caller: UserCaller,
  credential: Unlock["credential"],
  passkey: PasskeyRow,
): Promise<number> {
  const expected = await expectations(caller, credential.response.clientDataJSON);
  const { verified, authenticationInfo } = await (
    await library()
  )
    .verifyAuthenticationResponse({
      ...expected,
      response: { ...credential, clientExtensionResults: {} },
      credential: {
        id: passkey.credential_id,
        publicKey: passkey.public_key,
        counter: Number(passkey.counter),
      },
    })
    .catch(refuse);
  if (!verified) throw passkeyInvalid("Its signature does not hold.");
  return authenticationInfo.newCounter;
}
