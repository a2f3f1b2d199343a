"use client";

import { useMutation } from "@tanstack/react-query";
import { CircleCheck, CircleX, ScanSearch } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useApp } from "@/components/session/app-provider";
import { ErrorAlert } from "@/components/ui/alert";
import { Badge } from "@/components/ui/badge";
import { Button } from "@/components/ui/button";
import { Card } from "@/components/ui/card";
import { ShortId } from "@/components/ui/copy";
import { TextAreaField } from "@/components/ui/field";
import { Page } from "@/components/ui/page";
import { Empty, Loading } from "@/components/ui/query-view";
import type { Inspection } from "@/lib/client/openapi.gen";
import { UserLink } from "../links";
import { Actions } from "../record-page";
import { capitalized } from "../words";

export function InspectorView(): ReactNode {
  const { api, getToken } = useApp();
  const [pasted, setPasted] = useState("");
  const inspection = useMutation({
    // The admin's own token goes straight to the API, so that it is never on the screen.
    async mutationFn(whose: "pasted" | "own") {
      const token = whose === "own" ? await getToken() : pasted.trim();
      return api.post("/auth/inspect", { body: { token: token ?? "" } });
    },
    gcTime: 0,
  });
  return (
    <Page
      title="Token inspector"
      description="Runs the checks that guard the API, and says why a token fails."
    >
      <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-[2fr_3fr]">
        <Card>
          <TextAreaField
            label="Access token"
            hint="It is sent only to this API, which does not keep it."
            placeholder="eyJhbGciOiJFUzI1NiIs…"
            rows={8}
            spellCheck={false}
            autoComplete="off"
            className="mb-4 [&_textarea]:font-mono [&_textarea]:break-all"
            value={pasted}
            onChange={({ target }) => {
              setPasted(target.value);
              inspection.reset();
            }}
          />
          <Actions>
            <Button variant="primary" disabled={!pasted.trim()} onClick={() => inspection.mutate("pasted")}>
              Inspect
            </Button>
            <Button onClick={() => inspection.mutate("own")}>Use my own token</Button>
          </Actions>
        </Card>
        <div aria-live="polite" className="min-w-0">
          {inspection.data ? (
            <Verdict
              {...inspection.data}
              subject={inspection.variables === "own" ? "Your token" : "This token"}
            />
          ) : (
            <Card flush>
              {inspection.error && <ErrorAlert error={inspection.error} className="m-4" />}
              {inspection.isPending && <Loading />}
              {inspection.isIdle && (
                <Empty icon={<ScanSearch />} title="No token inspected yet">
                  Paste one to see each check, what it found, and the fix.
                </Empty>
              )}
            </Card>
          )}
        </div>
      </div>
    </Page>
  );
}

function Verdict({ subject, valid, code, checks, account }: Inspection & { subject: string }): ReactNode {
  const holder = account && (
    <>
      Issued to {account.known ? <UserLink id={account.id} /> : <ShortId value={account.id} what="user ID" />}
      {account.known
        ? `. Roles: ${account.roles.join(", ") || "none"}. Scopes: ${account.scopes.join(", ") || "none"}.`
        : ", who has no account here yet."}
      {account.locked && ` ${account.locked}`}
    </>
  );
  return (
    <Card
      flush
      title={`${subject} is ${valid ? "accepted" : "refused"}`}
      description={holder}
      action={<Badge tone={valid ? "success" : "danger"}>{code ?? "Every check passed"}</Badge>}
    >
      <ul aria-label="Checks" className="divide-y">
        {checks.map(({ name, passed, expected, found, fix }) => (
          <li key={name} className="flex gap-3 px-4 py-2.5 sm:px-5">
            {passed ? (
              <CircleCheck role="img" aria-label="Passed" className="mt-0.5 size-4 shrink-0 text-success" />
            ) : (
              <CircleX role="img" aria-label="Failed" className="mt-0.5 size-4 shrink-0 text-danger" />
            )}
            <div className="grid min-w-0 flex-1 grid-cols-1 gap-x-3 sm:grid-cols-[6rem_minmax(0,1fr)]">
              <p className="font-medium">{capitalized(name)}</p>
              <div className="text-[13px] wrap-anywhere">
                <p>
                  <span className="text-muted">Expected</span> {expected}
                </p>
                <p>
                  <span className="text-muted">Found</span> {found}
                </p>
                {fix && <p className="mt-1.5 rounded-lg bg-danger-soft px-2.5 py-1.5 text-danger">{fix}</p>}
              </div>
            </div>
          </li>
        ))}
      </ul>
    </Card>
  );
}
