import { useInfiniteQuery } from "@tanstack/react-query";
import { useEffect, useMemo } from "react";
import { useApp } from "@/components/session/app-provider";
import { type Merchant, toMerchants } from "./merchants";

interface Merchants {
  all: Merchant[];
  /** Undefined until there is something to show. */
  data: Merchant[] | undefined;
  isPartial: boolean;
  error: Error | null;
  isFetching: boolean;
  refetch: () => Promise<unknown>;
}

/** Every page of the directory. The first is shown while the rest load, unless a filter would mislead without them. */
export function useMerchants({ needsAll }: { needsAll: boolean }): Merchants {
  const { publicApi } = useApp();
  const { data, error, isFetching, hasNextPage, fetchNextPage, refetch } = useInfiniteQuery({
    queryKey: ["directory"],
    initialPageParam: "",
    queryFn: ({ pageParam, signal }) => publicApi.page("/locations", { signal }, pageParam),
    getNextPageParam: ({ next }) => next,
    refetchOnWindowFocus: false,
  });
  const loaded = data?.pages;
  useEffect(() => {
    if (hasNextPage && !isFetching && !error) void fetchNextPage();
  }, [loaded, hasNextPage, isFetching, error, fetchNextPage]);

  // Sorting and drawing take a phone a while, so they are done for the first page and then for all.
  const shown = hasNextPage ? loaded?.[0] : loaded;
  const all = useMemo(() => toMerchants([shown ?? []].flat().flatMap(({ rows }) => rows)), [shown]);
  const isReady = shown !== undefined && !(needsAll && hasNextPage);
  return { all, data: isReady ? all : undefined, isPartial: hasNextPage, error, isFetching, refetch };
}
