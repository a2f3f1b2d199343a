import {
  keepPreviousData,
  useInfiniteQuery,
  type UseInfiniteQueryResult,
  useQuery,
  useQueryClient,
  type UseQueryResult,
} from "@tanstack/react-query";
import { useRouter } from "next/navigation";
import { ACCOUNT_KEY, useApp } from "@/components/session/app-provider";
import { useToast } from "@/components/ui/toast";
import { ApiError } from "@/lib/client/api-error";
import type { Arguments, Item, ListPath, Path, Result } from "@/lib/client/operations";

/** Starts the key of every query that holds admin data. */
export const CONSOLE_KEY = ["console"];
export const DATA_KEY = [...CONSOLE_KEY, "data"];
export const NAMES_KEY = [...CONSOLE_KEY, "names"];
export const LOCK_KEY = ["lock"];

/** A template tag that keeps each value inside its own segment of the path. */
export function path(parts: TemplateStringsArray, ...values: (string | number)[]): string {
  return String.raw(parts, ...values.map(encodeURIComponent));
}

/** Leaves out the filters that are blank. */
function filled(options: unknown): Record<string, unknown> {
  const { query = {} } = (options ?? {}) as { query?: object };
  return Object.fromEntries(Object.entries(query).filter(([, value]) => value !== ""));
}

export function useGet<P extends Path<"get">>(
  from: P,
  ...[options]: Arguments<"get", P, true>
): UseQueryResult<Result<"get", P>> {
  const { api } = useApp();
  return useQuery({
    queryKey: [...DATA_KEY, from, options],
    queryFn: ({ signal }) =>
      api.get(
        from,
        ...([{ ...options, query: filled(options), signal }] as never as Arguments<"get", P, true>),
      ),
  });
}

/** The rows so far of a list that is read by its Link headers. */
export function useList<P extends ListPath>(
  from: P,
  ...[options]: Arguments<"get", P, true>
): UseInfiniteQueryResult<Item<P>[]> {
  const { api } = useApp();
  const query = { count: 50, ...filled(options) };
  return useInfiniteQuery({
    queryKey: [...DATA_KEY, "list", from, options],
    initialPageParam: "",
    queryFn: ({ pageParam, signal }) => api.page(from, { ...options, query, signal }, pageParam),
    getNextPageParam: (page) => page.next,
    select: ({ pages }) => pages.flatMap(({ rows }) => rows),
    placeholderData: keepPreviousData,
  });
}

const GONE = "This no longer exists, so nothing was changed. Someone else may have just deleted it.";

type Change = <T>(request: Promise<T>, done: string, leaveTo?: string) => Promise<T>;

/** Waits for a write, then refreshes what is shown. A refusal does too: it often means that the page is stale. */
export function useChange(): Change {
  const queries = useQueryClient();
  const router = useRouter();
  const toast = useToast();
  const refresh = (): Promise<unknown> =>
    Promise.all([DATA_KEY, ACCOUNT_KEY, LOCK_KEY].map((queryKey) => queries.invalidateQueries({ queryKey })));

  return async (request, done, leaveTo) => {
    const result = await request.catch((error: unknown) => {
      void refresh();
      // The API's advice is to check an ID, which no page has a field for.
      if (error instanceof ApiError && error.code === "not_found") throw new Error(GONE, { cause: error });
      throw error;
    });
    queries.removeQueries({ queryKey: NAMES_KEY, type: "inactive" });
    if (leaveTo) router.push(leaveTo);
    else await refresh();
    toast(done);
    return result;
  };
}
