import { LRUCache } from "lru-cache";
import type { Answer } from "./respond";

const MOST_BYTES = 16 * 2 ** 20;

const answers = new LRUCache<string, Answer>({
  maxSize: MOST_BYTES,
  sizeCalculation: ({ body }, name) => name.length + (body instanceof Uint8Array ? body.length : 0),
});

/** Answers are kept by their content's version, which is read at each request, so none is ever stale. */
export async function unlessUnchanged(
  name: string,
  readVersion: () => Promise<string | undefined>,
  build: () => Promise<Answer>,
): Promise<Answer> {
  const version = await readVersion();
  if (version === undefined) return build();
  const known = answers.get(`${version} ${name}`);
  if (known) return known;

  const built = await build();
  if (typeof built.body !== "string" || (await readVersion()) !== version) return built;
  const answer = { ...built, body: Buffer.from(built.body) };
  answers.set(`${version} ${name}`, answer);
  return answer;
}
