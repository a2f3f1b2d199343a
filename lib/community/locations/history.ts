import type { Change } from "@/lib/auth/audit";
import { PRIVATE_VALUES } from "./rows";

type Owner = string | null | undefined;

/**
 * Says whose details an audit entry holds: those of the location's owners before and after the change.
 * With no owner there is nobody to erase them for, so the entry names the private fields and withholds their values.
 */
export function heldBy(before: Owner, after: Owner = before): Pick<Change, "subjects" | "withheld"> {
  return {
    subjects: [before, after].filter((owner) => typeof owner === "string"),
    withheld: { before: before ? [] : PRIVATE_VALUES, after: after ? [] : PRIVATE_VALUES },
  };
}
