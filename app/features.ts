import type { LucideIcon } from "lucide-react";
import type { ComponentType } from "react";
import type { Scope } from "@/lib/auth/permissions";
import type { Account } from "@/lib/client/openapi.gen";
import { community } from "./console/(community)/feature";
import type { Sentences } from "./console/audit/actions";

/** A tab of the console, with the scope that opens it and the pages below it. */
export type Section = [href: string, label: string, icon: LucideIcon, scope?: Scope];

/** What a feature adds to the core's pages. Its own pages need no entry here. */
export interface PageFeature {
  sections?: Section[];
  /** For the audit actions whose label does not say enough. */
  sentences?: Sentences;
  /** Cards on a member's own page, and on the console's page about them. */
  AccountCards?: ComponentType<Account>;
  UserCards?: ComponentType<Account>;
  /** Cards on the console's "Your access" page, for staff whose write scope opens no tab. */
  AccessCards?: ComponentType;
  /** Before an account is deleted: the ends of "What goes" and "What stays", and a warning. An admin gives `id`. */
  erasure?: { goes: string; stays: string; Warning: ComponentType<{ id?: string }> };
}

/** The account page and the console import this. The layout must not, or every visitor would download it. */
export const FEATURES: PageFeature[] = [community];
