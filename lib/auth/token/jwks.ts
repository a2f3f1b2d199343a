import { fromJwk, KeyFormatError, type PublicKey } from "@/lib/platform/config/public-keys";

/** Where the verifier gets the keys that it trusts. A token never has a say in which those are. */
export interface KeySource {
  /** The trusted keys. It waits for the network only when it has none. */
  current(): Promise<PublicKey[]>;
  /** The keys after looking for a rotation, for a token that none of the current ones verifies. */
  afterMiss(kid: unknown): Promise<PublicKey[]>;
}

export class KeysUnavailableError extends Error {
  override name = "KeysUnavailableError";
}

const REFRESH_AFTER_MS = 10 * 60_000;
const MIN_FETCH_GAP_MS = 5000;
const FETCH_TIMEOUT_MS = 3000;
const MAX_JWKS_BYTES = 64 * 1024;

export function fixedKeys(keys: PublicKey[]): KeySource {
  const all = (): Promise<PublicKey[]> => Promise.resolve(keys);
  return { current: all, afterMiss: all };
}

/** Unlike jose's remote key set, this keeps the last good keys through an outage and spaces out failed fetches. */
export function remoteKeys(url: string, onError?: (error: KeysUnavailableError) => void): KeySource {
  let keys: PublicKey[] = [];
  let failure: KeysUnavailableError | undefined;
  let fetchedAt = -Infinity;
  let triedAt = -Infinity;
  let latestFetch = Promise.resolve();

  // Anyone can send a token with a new key ID, so callers share one fetch and fetches are spaced out.
  function refresh(): Promise<void> {
    if (performance.now() - triedAt < MIN_FETCH_GAP_MS) return latestFetch;
    triedAt = performance.now();
    latestFetch = fetchKeys(url).then(
      (fetched) => {
        keys = fetched;
        fetchedAt = triedAt;
        failure = undefined;
      },
      (cause: unknown) => {
        failure = new KeysUnavailableError("The JWKS could not be loaded.", { cause });
        onError?.(failure);
      },
    );
    return latestFetch;
  }

  return {
    async current() {
      if (keys.length === 0) {
        await refresh();
        if (failure) throw failure;
      } else if (performance.now() - fetchedAt > REFRESH_AFTER_MS) {
        void refresh();
      }
      return keys;
    },
    async afterMiss(kid) {
      if (kid !== undefined && keys.some((key) => key.kid === kid)) return keys;
      await refresh();
      // The token may be signed by a key that we could not fetch, so it can't be called forged.
      if (failure) throw failure;
      return keys;
    },
  };
}

async function fetchKeys(url: string): Promise<PublicKey[]> {
  const response = await fetch(url, {
    // With "error", Node 20 loses the signal at the next garbage collection, and a stalled body is awaited for ever.
    redirect: "manual",
    cache: "no-store",
    signal: AbortSignal.timeout(FETCH_TIMEOUT_MS),
  });
  if (!response.ok || !response.body) {
    await response.body?.cancel();
    throw new Error(`It answered with status ${response.status}.`);
  }
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body as unknown as AsyncIterable<Uint8Array>) {
    if ((size += chunk.length) > MAX_JWKS_BYTES) throw new Error("Its answer is too large to be a JWKS.");
    chunks.push(chunk);
  }
  const jwks = JSON.parse(Buffer.concat(chunks).toString()) as { keys?: unknown } | null;
  const keys = Array.isArray(jwks?.keys) ? jwks.keys.flatMap(usableKey) : [];
  if (keys.length === 0) throw new Error("Its answer holds no P-256 public key.");
  return keys;
}

/** RFC 7517 has readers skip the keys in a set that they can't use. */
function usableKey(jwk: unknown): PublicKey[] {
  try {
    return [fromJwk(jwk)];
  } catch (error) {
    if (error instanceof KeyFormatError) return [];
    throw error;
  }
}
