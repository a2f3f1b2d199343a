import { AUDIT_LABELS } from "@/lib/platform/catalogue.gen";

const ACTIONS = Object.keys(AUDIT_LABELS);
const kindOf = (action: string): string => action.replace(/\..*/, "");

/** The `action` filter for one kind of record. An ID alone is not enough: location 1 is not claim 1. */
export function actionsOn(kind: string): string {
  return ACTIONS.filter((action) => kindOf(action) === kind).join();
}

export const KINDS = [...new Set(ACTIONS.map(kindOf))].filter((kind) => actionsOn(kind).includes(","));
