import { auditLog } from "@/lib/accounts/audit/feature";
import { keys } from "@/lib/accounts/keys/feature";
import { passkeys } from "@/lib/accounts/passkeys/feature";
import { roles } from "@/lib/accounts/roles/feature";
import { users } from "@/lib/accounts/users/feature";
import { wallets } from "@/lib/accounts/wallets/feature";
import { claims } from "@/lib/community/claims/feature";
import { events } from "@/lib/community/events/feature";
import { locations } from "@/lib/community/locations/feature";
import { overview } from "@/lib/community/overview/feature";
import { operations } from "@/lib/http/feature";
import type { Feature } from "@/lib/platform/feature";

/** Every feature, in the order of the API's reference and of an erasure. After a change, run `npm run openapi`. */
export const FEATURES: Record<string, Feature> = {
  users,
  roles,
  wallets,
  passkeys,
  locations,
  events,
  claims,
  keys,
  auditLog,
  operations,
  overview,
};
