import { ApiError } from "./api-error";
import type { ApiFetch } from "./fetch";

const PATIENCE_SECONDS = 20;

/** Gives up on a server that hangs, as on one that can't be reached. A file may take as long as it needs. */
export function timingOut(send: ApiFetch): ApiFetch {
  return async (path, init = {}) => {
    if (init.body && typeof init.body !== "string") return send(path, init);
    const { method, signal } = init;
    signal?.throwIfAborted();
    // Safari has AbortSignal.any only from 17.4.
    const either = new AbortController();
    signal?.addEventListener("abort", () => either.abort(signal.reason));
    const timer = setTimeout(() => {
      const detail = `The server did not answer in ${PATIENCE_SECONDS} seconds. Check your connection and try again.`;
      either.abort(new ApiError(0, { code: "unreachable", detail }));
    }, PATIENCE_SECONDS * 1000);
    try {
      return await send(path, { ...init, signal: either.signal });
    } finally {
      // A read may be a long download, but a write's answer is short, so the limit goes on to cover its body.
      if (!method) clearTimeout(timer);
    }
  };
}
