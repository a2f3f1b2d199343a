import { keepPreviousData, useQuery, useQueryClient } from "@tanstack/react-query";
import Link from "next/link";
import { type ReactNode, useState } from "react";
import { useApp } from "@/components/session/app-provider";
import { Alert, ErrorAlert } from "@/components/ui/alert";
import { buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { RetryButton } from "@/components/ui/query-view";
import { useWrite } from "@/components/ui/use-write";
import { ApiError } from "@/lib/client/api-error";
import type { ImportReport } from "@/lib/client/openapi.gen";
import { CONSOLE_KEY, useChange } from "@/app/console/data";
import { EncodingField } from "./encoding-field";
import { labelOf, wordingOf } from "./labels";
import type { LeftOut } from "./leave-out";
import { MappingCard } from "./mapping-card";
import { PositionsCard } from "./positions-card";
import { PreviewCard } from "./preview-card";
import { Progress } from "./progress";
import { PublicViewCard } from "./public-view-card";
import { recallColumns, rememberColumns } from "./remembered-columns";
import { Counts, ProblemsCard, SampleCard, UnreadColumns } from "./report-cards";
import { type Choices, commit, PlanChanged, preview } from "./request";

interface FileImportProps {
  id: number;
  file: File;
  onImporting: (importing: boolean) => void;
}

/** One file, from its preview to its result. */
export function FileImport({ id, file, onImporting }: FileImportProps): ReactNode {
  const { authFetch } = useApp();
  const change = useChange();
  const queries = useQueryClient();
  const [options, setOptions] = useState<Omit<Choices, "leaveOut">>({
    approve: false,
    overwrite: false,
    encoding: "",
    columns: {},
  });
  const [leftOutRows, setLeftOutRows] = useState<LeftOut["rows"]>(new Map());
  const choices: Choices = { ...options, leaveOut: [...leftOutRows.keys()] };
  // The headers as they were read before any column was chosen, since a choice can move the header row.
  const [firstRead, setFirstRead] = useState<{ headers: string[]; remembered: boolean }>();

  const queryKey = [...CONSOLE_KEY, "import", id, choices];
  const importing = useWrite(
    (plan: string) => change(commit(authFetch, file, choices, plan), "Imported the file"),
    {
      onMutate: () => onImporting(true),
      onError: (error) => error instanceof PlanChanged && queries.setQueryData(queryKey, error.report),
      onSettled: () => onImporting(false),
    },
  );
  // Each preview sends the whole file, so it runs only when a choice changes.
  const previewing = useQuery({
    queryKey,
    queryFn: ({ signal }) => preview(authFetch, file, choices, signal),
    placeholderData: keepPreviousData,
    staleTime: Infinity,
    gcTime: 0,
    retry: false,
    refetchOnWindowFocus: false,
  });

  if (importing.data) return <Result report={importing.data} approved={choices.approve} />;
  const { data: report, error, isFetching } = previewing;
  if (report && !firstRead && !previewing.isPlaceholderData) {
    const columns = recallColumns(report.headers);
    setFirstRead({ headers: report.headers, remembered: Object.keys(columns).length > 0 });
    setOptions({ ...options, columns });
  }

  function choose(chosen: Partial<typeof options>): void {
    setOptions({ ...options, ...chosen });
    importing.reset();
  }

  function chooseColumns(columns: Choices["columns"]): void {
    choose({ columns });
    if (!firstRead) return;
    rememberColumns(firstRead.headers, columns);
    setFirstRead({ ...firstRead, remembered: false });
  }

  function chooseEncoding(encoding: string): void {
    choose({ encoding, columns: {} });
    setFirstRead(undefined);
  }

  function toggleRow(row: number): void {
    const rows = new Map(leftOutRows);
    if (!rows.delete(row)) rows.set(row, report?.changes.find((one) => one.row === row)?.name ?? "");
    setLeftOutRows(rows);
    importing.reset();
  }

  const leftOut = { rows: leftOutRows, toggle: toggleRow };
  const columnFaults = report?.errors.filter(({ row }) => row === null) ?? [];
  const notes = [...(error instanceof ApiError ? error.errors : []), ...(report?.warnings ?? [])];
  const asksEncoding = choices.encoding !== "" || notes.some(({ code }) => code === "encoding_unknown");

  return (
    <fieldset disabled={importing.isPending} className="grid min-w-0 grid-cols-1 gap-5">
      {isFetching && !report && <Progress label="Reading the file" />}
      {error && (
        <ErrorAlert
          error={inPagesWords(error)}
          className="wrap-anywhere"
          action={<RetryButton query={previewing} busy={isFetching} />}
        />
      )}
      {asksEncoding && <EncodingField value={choices.encoding} onChange={chooseEncoding} />}
      {report && (
        <MappingCard
          report={report}
          chosen={choices.columns}
          remembered={firstRead?.remembered ?? false}
          onChange={chooseColumns}
        />
      )}
      {columnFaults.length > 0 && (
        <Alert tone="warning">
          Choose the column for: {columnFaults.map(({ field }) => labelOf(field)).join(", ")}.
        </Alert>
      )}
      {report && columnFaults.length === 0 && (
        <>
          <PublicViewCard sample={report.sample} />
          <PositionsCard positions={report.positions} />
          <SampleCard report={report} />
          <ProblemsCard report={report} leftOut={leftOut} />
          <PreviewCard
            report={report}
            updating={isFetching}
            choices={choices}
            leftOut={leftOut}
            importing={importing}
            onChoose={choose}
          />
        </>
      )}
    </fieldset>
  );
}

/** The API's advice names its options. */
function inPagesWords(error: Error): Error {
  const [first] = error instanceof ApiError && error.code === "import_unreadable" ? error.errors : [];
  return first ? new Error(wordingOf(first)) : error;
}

function Result({ report, approved }: { report: ImportReport; approved: boolean }): ReactNode {
  const link = (
    <Link href={`/console/locations${approved ? "?status=approved" : ""}`} className={buttonClass()}>
      {approved ? "See the locations" : "Go to the review queue"}
    </Link>
  );
  return (
    <>
      <Card title="Imported" action={link}>
        <div className="grid grid-cols-1 gap-4">
          <Counts report={report} />
          <UnreadColumns report={report} />
        </div>
      </Card>
      <ProblemsCard report={report} />
    </>
  );
}
