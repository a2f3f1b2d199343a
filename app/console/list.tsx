import type { UseInfiniteQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { ErrorAlert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { QueryView } from "@/components/ui/query-view";
import { type Column, Table } from "@/components/ui/table";

interface ListProps<Row> {
  list: UseInfiniteQueryResult<Row[]>;
  empty: ReactNode;
}

/** A list's states, and a button for as long as the API has more. */
export function List<Row>({
  list,
  empty,
  children,
}: ListProps<Row> & { children: (rows: Row[]) => ReactNode }): ReactNode {
  const { data, error, isFetching, refetch, isFetchNextPageError: moreFailed } = list;
  return (
    <div aria-busy={list.isPlaceholderData}>
      <QueryView query={{ data, isFetching, refetch, error: moreFailed ? null : error }} empty={empty}>
        {children}
      </QueryView>
      {list.hasNextPage && (
        <div className="grid justify-items-center gap-3 p-3">
          {moreFailed && <ErrorAlert error={list.error} />}
          <Button size="sm" busy={isFetching} onClick={() => void list.fetchNextPage()}>
            Show more
          </Button>
        </div>
      )}
    </div>
  );
}

export function ListTable<Row extends { id: string | number }>({
  list,
  empty,
  ...table
}: ListProps<Row> & { label: string; columns: Column<Row>[] }): ReactNode {
  return (
    <List list={list} empty={empty}>
      {(rows) => <Table {...table} rows={rows} rowKey={(row) => row.id} />}
    </List>
  );
}
