"use client";

import type { ReactNode } from "react";
import { FEATURES } from "@/app/features";
import { useApp } from "@/components/session/app-provider";
import { Card } from "@/components/ui/card";
import { Page } from "@/components/ui/page";
import { wordsFor } from "../scopes";
import { MemberCard } from "./member-card";

/** Tells staff what their scopes allow, and has the actions that no list leads them to. */
export function AccessView(): ReactNode {
  const scopes = useApp().user?.scopes ?? [];
  return (
    <Page title="Your access" description="What your roles let you do. Ask an admin if you need more.">
      <div className="grid grid-cols-1 items-start gap-5 lg:grid-cols-[21rem_minmax(0,1fr)]">
        <Card flush title="You may">
          <ul className="divide-y">
            {scopes.map((scope) => (
              <li key={scope} className="px-4 py-3 wrap-anywhere sm:px-5">
                <p>{wordsFor(scope)}</p>
                <p className="mt-0.5 font-mono text-xs text-muted">{scope}</p>
              </li>
            ))}
          </ul>
        </Card>
        <div className="grid grid-cols-1 gap-5">
          <MemberCard />
          {FEATURES.map(({ AccessCards }, n) => AccessCards && <AccessCards key={n} />)}
        </div>
      </div>
    </Page>
  );
}
