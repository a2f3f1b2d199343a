import {
  useMutation,
  type UseMutationOptions,
  type UseMutationResult,
  useQueryClient,
} from "@tanstack/react-query";
import { useEffect, useRef } from "react";
import { ApiError, mayHaveBeenStored } from "@/lib/client/api-error";
import { useToast } from "./toast";

const UNCONFIRMED = "The server did not confirm this, but it may have been saved.";
const REFRESHED = "The page now shows what is stored. Check it before you repeat this.";
const NOT_REFRESHED = "The page could not be refreshed either. Reload it and check before you repeat this.";
/** A server that hung on the write is likely to hang on the refresh too. */
const REFRESH_PATIENCE_MS = 5000;

export function isUnconfirmed(error: unknown): boolean {
  return error instanceof ApiError && error.code === "unconfirmed";
}

/** `useMutation` for whatever the API stores. When the answer is lost, it refreshes the page and says so. */
export function useWrite<Result, Input = void>(
  write: (input: Input) => Promise<Result>,
  options?: Omit<UseMutationOptions<Result, Error, Input>, "mutationFn">,
): UseMutationResult<Result, Error, Input> {
  const queries = useQueryClient();
  const toast = useToast();
  const isShown = useRef(false);
  useEffect(() => {
    isShown.current = true;
    return () => void (isShown.current = false);
  }, []);

  async function explain(cause: unknown): Promise<never> {
    if (!(cause instanceof ApiError && mayHaveBeenStored(cause))) {
      // Its dialog was closed while it waited, and silence would look like success.
      if (!isShown.current) toast(cause as Error);
      throw cause;
    }
    // At once, since the refresh can be slow.
    toast(new Error(UNCONFIRMED));
    const advice = await new Promise<string>((resolve) => {
      setTimeout(resolve, REFRESH_PATIENCE_MS, NOT_REFRESHED);
      queries.invalidateQueries(undefined, { throwOnError: true }).then(
        () => resolve(REFRESHED),
        () => resolve(NOT_REFRESHED),
      );
    });
    const problem = { code: "unconfirmed", detail: `${UNCONFIRMED} ${advice}`, request_id: cause.request_id };
    throw new ApiError(cause.status, problem, { cause });
  }

  return useMutation({ ...options, gcTime: 0, mutationFn: (input) => write(input).catch(explain) });
}
