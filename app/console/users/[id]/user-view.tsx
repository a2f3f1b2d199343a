"use client";

import { MonitorSmartphone } from "lucide-react";
import type { ReactNode } from "react";
import { DataCard } from "@/app/account/data-card";
import { IdentityCard } from "@/app/account/identity-card";
import { FEATURES } from "@/app/features";
import { Alert } from "@/components/ui/alert";
import { Badge } from "@/components/ui/badge";
import { Card } from "@/components/ui/card";
import { Facts } from "@/components/ui/facts";
import { Page } from "@/components/ui/page";
import { Empty } from "@/components/ui/query-view";
import { type Column, Table } from "@/components/ui/table";
import { Time } from "@/components/ui/time";
import type { Session, UserDetail } from "@/lib/client/openapi.gen";
import { path, useChange, useGet } from "../../data";
import { NameLink, userName } from "../../links";
import { RecordPage, useRecordId } from "../../record-page";
import { AccessButtons } from "./access-buttons";
import { RolesCard } from "./roles-card";
import { useMay } from "../../may";

/** The most that the API gives with a user. */
const SESSIONS_LISTED = 100;

const SESSION_COLUMNS: Column<Session>[] = [
  {
    header: "Device",
    cell: ({ device, address, current }) => (
      <>
        <span className="font-medium">{device}</span> {current && <Badge tone="success">This browser</Badge>}
        <p className="text-xs text-muted">{address}</p>
      </>
    ),
  },
  {
    header: "Signed in",
    className: "text-muted max-sm:hidden",
    cell: (row) => <Time value={row.created_at} />,
  },
  { header: "Last used", className: "text-muted", cell: (row) => <Time value={row.last_used_at} /> },
];

export function UserView(): ReactNode {
  const query = useGet("/admin/users/{id}", { path: { id: useRecordId() } });
  return (
    <RecordPage kind="user" query={query} pick={(detail) => detail}>
      {(detail) => <UserPage {...detail} />}
    </RecordPage>
  );
}

function UserPage(detail: UserDetail): ReactNode {
  const { user, wallets, smart_wallets, sessions } = detail;
  const change = useChange();
  const may = useMay();
  const notGiven = <span className="text-muted">Not given</span>;
  const signIns = path`/console/audit?action=session.start&actor=${user.id}`;
  const history = may("audit:read") && (
    <>
      See <NameLink href={path`/console/audit?actor=${user.id}&by_key=false`}>what they did</NameLink> or{" "}
      <NameLink href={path`/console/audit?target=${user.id}`}>changes to their account</NameLink>.
    </>
  );
  const overflow = sessions.length >= SESSIONS_LISTED && (
    <>
      The newest {SESSIONS_LISTED}. The audit log has <NameLink href={signIns}>every sign-in</NameLink>.
    </>
  );
  return (
    <Page title={userName(user)} description={history} action={<AccessButtons user={user} />}>
      {user.erased_at && (
        <Alert tone="neutral" className="mb-5">
          This account was deleted on <Time value={user.erased_at} dateOnly />. If they sign in again, they
          start an empty one.
        </Alert>
      )}
      {user.suspended && (
        <Alert className="mb-5">This account is suspended. Every request that it makes is refused.</Alert>
      )}
      <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-[21rem_minmax(0,1fr)]">
        <div className="grid grid-cols-1 gap-5">
          <IdentityCard user={user} wallets={wallets} smartWallets={smart_wallets} />
          <Card title="Contact" description="As they typed it. Not verified.">
            <Facts facts={{ Email: user.contact_email || notGiven, Phone: user.contact_phone || notGiven }} />
          </Card>
        </div>
        <div className="grid grid-cols-1 gap-5">
          <RolesCard user={user} />
          {FEATURES.map(({ UserCards }, n) => UserCards && <UserCards key={n} {...detail} />)}
          <Card flush title="Sessions" description={overflow}>
            {sessions.length === 0 ? (
              <Empty icon={<MonitorSmartphone />} title="Not signed in anywhere" />
            ) : (
              <Table
                label="Their sessions"
                columns={SESSION_COLUMNS}
                rows={sessions}
                rowKey={(row) => row.id}
              />
            )}
          </Card>
          {sessions.some(({ current }) => current) ? (
            <DataCard />
          ) : (
            may("admin") && (
              <DataCard
                member={{
                  name: userName(user),
                  id: user.id,
                  onDeleted: (deleting) => change(deleting, "Account deleted"),
                }}
              />
            )
          )}
        </div>
      </div>
    </Page>
  );
}
