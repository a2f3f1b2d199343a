import { ApiError } from "./api-error";

const MOST_TRIES = 6;

/** For a request that is safe to repeat: while the server is too busy for it, waits and sends it again. */
export async function patiently<T>(send: () => Promise<T>, signal?: AbortSignal): Promise<T> {
  for (let tries = 1; ; tries++) {
    try {
      return await send();
    } catch (error) {
      const isBusy = error instanceof ApiError && error.code === "database_unavailable";
      if (!isBusy || tries === MOST_TRIES || signal?.aborted) throw error;
      // At random, so that a whole room does not come back at once.
      await new Promise((resolve) => setTimeout(resolve, 1000 * tries * (0.5 + Math.random())));
    }
  }
}
