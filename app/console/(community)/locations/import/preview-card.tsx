import type { UseMutationResult } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Alert, ErrorAlert } from "@/components/ui/alert";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { CheckboxField } from "@/components/ui/field";
import type { ImportReport } from "@/lib/client/openapi.gen";
import { counted } from "@/app/console/words";
import { ChangeList, PublishWarning } from "./change-list";
import { APPROVE, OVERWRITE } from "./labels";
import { type LeftOut, LeftOutList } from "./leave-out";
import { Progress } from "./progress";
import { Counts } from "./report-cards";
import type { Choices } from "./request";

interface PreviewCardProps {
  report: ImportReport;
  /** Whether a newer preview is on its way. */
  updating: boolean;
  choices: Choices;
  leftOut: LeftOut;
  /** Takes the `plan` of the preview that the admin confirmed. */
  importing: UseMutationResult<ImportReport, Error, string>;
  onChoose: (choices: Partial<Choices>) => void;
}

/** What the import will change, its options, and the button that confirms it. */
export function PreviewCard({
  report,
  updating,
  choices,
  leftOut,
  importing,
  onChoose,
}: PreviewCardProps): ReactNode {
  const [skipInvalid, setSkipInvalid] = useState(false);
  const changes = report.created + report.updated;
  return (
    <Card title="Preview" description="What the import will change. Every other value stays as it is.">
      <div className="grid grid-cols-1 gap-4">
        <Counts report={report} />
        <ChangeList report={report} leftOut={leftOut} />
        <LeftOutList leftOut={leftOut} />
        {(report.conflicts > 0 || choices.overwrite) && (
          <CheckboxField
            label={OVERWRITE}
            hint="Applies the rows in conflict too, except those that you leave out. That undoes edits made since the export, and brings back deleted locations."
            checked={choices.overwrite}
            onChange={({ target }) => onChoose({ overwrite: target.checked })}
          />
        )}
        <CheckboxField
          label={APPROVE}
          hint="They appear in the directory at once, instead of waiting for review."
          checked={choices.approve}
          onChange={({ target }) => onChoose({ approve: target.checked })}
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
        {importing.error && <ErrorAlert error={importing.error} />}
        {changes === 0 && <Alert tone="neutral">This would store nothing. {whyNothing(report)}</Alert>}
        {updating && <Progress label="Updating the preview" />}
        {importing.isPending && <Progress label={`Importing ${counted(changes, "location")}`} />}
        <Button
          variant="primary"
          className="justify-self-start"
          disabled={updating || changes === 0 || (report.invalid > 0 && !skipInvalid)}
          busy={importing.isPending}
          onClick={() => importing.mutate(report.plan)}
        >
          {changes === 0 ? "Nothing to import" : `Import ${counted(changes, "location")}`}
        </Button>
      </div>
    </Card>
  );
}

function whyNothing({ conflicts, invalid, left_out, warning_count, unchanged }: ImportReport): string {
  const advice = [
    conflicts > 0 && `For the ${counted(conflicts, "row")} in conflict, export again or tick “${OVERWRITE}”.`,
    invalid > 0 && `Correct the ${counted(invalid, "row")} with errors, and choose the file again.`,
    left_out > 0 && `You left out ${counted(left_out, "row")}, which you can put back.`,
    unchanged > 0 &&
      `${counted(unchanged, "row")} would change nothing. If you expected a change, check the Columns${warning_count > 0 ? " and Problems" : ""} above.`,
  ].filter(Boolean);
  return advice.join(" ") || "The file has no row that can be imported. Check it, and choose it again.";
}
