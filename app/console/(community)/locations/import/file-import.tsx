import { keepPreviousData, useQuery } from "@tanstack/react-query";
import Link from "next/link";
import { type ReactNode, useState } from "react";
import { useApp } from "@/components/session/app-provider";
import { Alert, ErrorAlert } from "@/components/ui/alert";
import { Button, buttonClass } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { CheckboxField, optionsOf, SelectField } from "@/components/ui/field";
import { RetryButton } from "@/components/ui/query-view";
import { useWrite } from "@/components/ui/use-write";
import { ApiError } from "@/lib/client/api-error";
import type { ImportReport } from "@/lib/client/openapi.gen";
import { CONSOLE_KEY, useChange } from "@/app/console/data";
import { counted } from "@/app/console/words";
import { ChangeList, PublishWarning } from "./change-list";
import { APPROVE, labelOf, OVERWRITE, wordingOf } from "./labels";
import { MappingCard } from "./mapping-card";
import { PositionsCard } from "./positions-card";
import { Progress } from "./progress";
import { PublicViewCard } from "./public-view-card";
import { recallColumns, rememberColumns } from "./remembered-columns";
import { Counts, ProblemsCard, SampleCard } from "./report-cards";
import { type Choices, commit, preview } from "./request";

const ENCODINGS = {
  "": "Automatic",
  "windows-1252": "Western (Windows)",
  macintosh: "Western (Mac)",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  shift_jis: "Japanese",
  gb18030: "Simplified Chinese",
  big5: "Traditional Chinese",
  "euc-kr": "Korean",
};

interface FileImportProps {
  id: number;
  file: File;
  onImporting: (importing: boolean) => void;
}

/** One file, from its preview to its result. */
export function FileImport({ id, file, onImporting }: FileImportProps): ReactNode {
  const { authFetch } = useApp();
  const change = useChange();
  const [choices, setChoices] = useState<Choices>({
    approve: false,
    overwrite: false,
    encoding: "",
    columns: {},
  });
  const [skipInvalid, setSkipInvalid] = useState(false);
  // The headers as they were read before any column was chosen, since a choice can move the header row.
  const [firstRead, setFirstRead] = useState<{ headers: string[]; remembered: boolean }>();

  const importing = useWrite(
    () => change(commit(authFetch, file, choices, skipInvalid), "Imported the file"),
    {
      onMutate: () => onImporting(true),
      onSettled: () => onImporting(false),
    },
  );
  // Each preview sends the whole file, so it runs only when a choice changes.
  const previewing = useQuery({
    queryKey: [...CONSOLE_KEY, "import", id, choices],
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
    setChoices({ ...choices, columns });
  }

  function chooseColumns(columns: Choices["columns"]): void {
    setChoices({ ...choices, columns });
    if (!firstRead) return;
    rememberColumns(firstRead.headers, columns);
    setFirstRead({ ...firstRead, remembered: false });
  }

  function chooseEncoding(encoding: string): void {
    setChoices({ ...choices, encoding, columns: {} });
    setFirstRead(undefined);
  }

  const columnFaults = report?.errors.filter(({ row }) => row === null) ?? [];
  const changes = report ? report.created + report.updated : 0;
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
      {asksEncoding && (
        <SelectField
          label="Text encoding"
          hint="Change this if accented letters look wrong."
          className="max-w-xs"
          value={choices.encoding}
          onChange={({ target }) => chooseEncoding(target.value)}
        >
          {optionsOf(Object.entries(ENCODINGS))}
        </SelectField>
      )}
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
          <ProblemsCard report={report} />
          <Card title="Preview" description="What the import will change. Every other value stays as it is.">
            <div className="grid grid-cols-1 gap-4">
              <Counts report={report} />
              <ChangeList report={report} />
              {(report.conflicts > 0 || choices.overwrite) && (
                <CheckboxField
                  label={OVERWRITE}
                  hint="Applies the rows in conflict too. That undoes edits made since the export, and brings back deleted locations."
                  checked={choices.overwrite}
                  onChange={({ target }) => setChoices({ ...choices, overwrite: target.checked })}
                />
              )}
              <CheckboxField
                label={APPROVE}
                hint="They appear in the directory at once, instead of waiting for review."
                checked={choices.approve}
                onChange={({ target }) => setChoices({ ...choices, approve: target.checked })}
              />
              <PublishWarning report={report} />
              {report.invalid > 0 && (
                <CheckboxField
                  label={`Skip the ${counted(report.invalid, "row")} with errors`}
                  hint="Or correct the file and choose it again."
                  checked={skipInvalid}
                  onChange={({ target }) => setSkipInvalid(target.checked)}
                />
              )}
              {importing.error && <ErrorAlert error={inPagesWords(importing.error)} />}
              {isFetching && <Progress label="Updating the preview" />}
              {importing.isPending && <Progress label={`Importing ${counted(changes, "location")}`} />}
              <Button
                variant="primary"
                className="justify-self-start"
                disabled={isFetching || changes === 0 || (report.invalid > 0 && !skipInvalid)}
                busy={importing.isPending}
                onClick={() => importing.mutate()}
              >
                {changes === 0 ? "Nothing to import" : `Import ${counted(changes, "location")}`}
              </Button>
            </div>
          </Card>
        </>
      )}
    </fieldset>
  );
}

/** The API's advice names its options. */
function inPagesWords(error: Error): Error {
  if (!(error instanceof ApiError)) return error;
  const [first] = error.errors;
  if (error.code === "import_unreadable" && first) return new Error(wordingOf(first));
  if (error.code !== "import_invalid") return error;
  return new Error(
    "Some rows have errors that the preview did not, so nothing was stored. Choose the file again.",
  );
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
        <Counts report={report} />
      </Card>
      <ProblemsCard report={report} />
    </>
  );
}
