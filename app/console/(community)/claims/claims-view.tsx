"use client";

import type { ReactNode } from "react";
import { Card } from "@/components/ui/card";
import { Page } from "@/components/ui/page";
import { ClaimsTable, PaidFilter } from "./claims-table";

export function ClaimsView(): ReactNode {
  return (
    <Page
      title="Claims"
      description="What members are owed from every event, oldest first."
      action={<PaidFilter />}
    >
      <Card flush>
        <ClaimsTable />
      </Card>
    </Page>
  );
}
