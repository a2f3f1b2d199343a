"use client";

import type { ReactNode } from "react";
import { Page } from "@/components/ui/page";
import type { FullLocation } from "@/lib/client/openapi.gen";
import { actionsOn } from "@/app/console/audit/kinds";
import { useGet } from "@/app/console/data";
import { ButtonLink } from "@/app/console/links";
import { RecordPage, useRecordId } from "@/app/console/record-page";
import { ReviewCard } from "../review-card";

export function LocationView(): ReactNode {
  const query = useGet("/locations/{id}", { path: { id: useRecordId() } });
  return (
    <RecordPage kind="location" query={query} pick={(body) => body.location as FullLocation}>
      {(location) => (
        <Page
          title={`Location ${location.id}`}
          action={
            <ButtonLink href={`/console/audit?target=${location.id}&action=${actionsOn("location")}`}>
              History
            </ButtonLink>
          }
        >
          <ReviewCard location={location} afterDelete="/console/locations?status=all" />
        </Page>
      )}
    </RecordPage>
  );
}
