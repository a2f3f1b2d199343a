import { randomBytes } from "node:crypto";
import { LRUCache } from "lru-cache";
import { getAddress, type Hex, verifyMessage } from "viem";
import { parseSiweMessage, validateSiweMessage } from "viem/siwe";
import { Refusal } from "./http";

export interface Siwe {
  issueNonce(address: string): { nonce: string; expiresAt: Date };
  /** The address that signed an EIP-4361 message for one of `origins`. */
  verify(message: string, signature: string, origins: string[]): Promise<string>;
}

const NONCE_LIFETIME_MS = 10 * 60_000;
const MAX_OPEN_NONCES = 10_000;

const refuse = (reason: string): Refusal =>
  new Refusal(422, "invalid_data", `The sign-in message ${reason}.`);

export function createSiwe(): Siwe {
  const nonces = new LRUCache<string, { address: string; expiresAt: Date }>({ max: MAX_OPEN_NONCES });

  return {
    issueNonce(address) {
      const nonce = randomBytes(16).toString("hex");
      const expiresAt = new Date(Date.now() + NONCE_LIFETIME_MS);
      nonces.set(nonce, { address: address.toLowerCase(), expiresAt });
      return { nonce, expiresAt };
    },

    async verify(message, signature, origins) {
      const fields = parseSiweMessage(message);
      const { address, nonce, domain, uri = "" } = fields;
      if (!address || !nonce || fields.version !== "1") throw refuse("is not an EIP-4361 message");

      // Spent before the first await, so that only one of two racing requests can use it.
      const issued = nonces.get(nonce);
      nonces.delete(nonce);
      if (!issued || issued.expiresAt <= new Date()) throw refuse("has an unknown, used or expired nonce");
      if (issued.address !== address.toLowerCase()) throw refuse("has a nonce issued to another wallet");

      const site = URL.parse(uri);
      if (!site || !origins.includes(site.origin) || site.host !== domain)
        throw refuse("is for another site");
      if (!validateSiweMessage({ message: fields })) throw refuse("has expired or is not valid yet");

      const signed = await verifyMessage({ address, message, signature: signature as Hex }).catch(
        () => false,
      );
      if (!signed) throw refuse("was not signed by its wallet");
      return getAddress(address);
    },
  };
}
