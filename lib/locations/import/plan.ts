import type { Location } from "@/lib/db/generated/client";
import { searchText } from "@/lib/search";
import { REVIEWED_FIELDS } from "../reviewed-fields";
import { derivedColumns } from "../rows";
import { type LocationFields, PublicLocation } from "../schemas";
import type { Match } from "./match";
import { count, reject, warn } from "./report";
import { type ImportReport, type Outcome, STORED_FIELDS } from "./schemas";

export interface Update {
  id: number;
  before: Partial<Location>;
  after: Partial<Location>;
  /** Columns that follow from the change, and are not audited. */
  derived: Partial<Location>;
}

interface Rules {
  approve: boolean;
  seesPrivateFields: boolean;
}

const PRIVATE_FIELDS = STORED_FIELDS.filter((field) => !(field in PublicLocation.shape));

/** Whether a value is the stored one, less what a file can lose: line endings, byte-order marks, digits and leading zeros. */
function isSame(stored: unknown, value: unknown): boolean {
  if (stored === value) return true;
  if (typeof stored === "number") return Number(stored.toPrecision(15)) === value;
  if (Array.isArray(stored) && Array.isArray(value)) {
    return stored.length === value.length && stored.every((line, index) => isSame(line, value[index]));
  }
  if (typeof stored !== "string" || typeof value !== "string") return false;
  return visible(stored) === visible(value) || /^0+(\d+)$/.exec(stored)?.[1] === value;
}

const visible = (text: string): string => text.replaceAll("\ufeff", "").replace(/\r\n?/g, "\n");

/** A reviewer can't tell whose a Google ID is. A member could give another business's, and wait to be handed its listing. */
function restsOnMembersGoogleId({ id, fields }: Match, stored: Location): boolean {
  if (stored.owner_id === null || id === stored.id) return false;
  return (["name", "street"] as const).every(
    (field) => searchText(fields[field] ?? "") !== searchText(stored[field]),
  );
}

/** Decides what each row does, in the file's order, and counts it. Nothing is written here. */
export class Plan {
  readonly creates: LocationFields[] = [];
  readonly updates: Update[] = [];
  readonly approvedOwners = new Set<string>();
  /** The row that first had each stored ID, Google ID and name. */
  private readonly seen = new Map<string, number>();

  constructor(
    private readonly rules: Rules,
    private readonly report: ImportReport,
  ) {}

  add(match: Match): void {
    const { row, fields, stored } = match;
    const fault = this.faultOf(match);
    if (fault) return reject(this.report, { row, ...fault });
    let outcome: Outcome = "created";
    if (this.isRepeat(match)) outcome = "duplicates";
    else if (stored) outcome = this.update(match, stored);
    else this.creates.push(fields);
    count(this.report, row, outcome, fields);
  }

  private faultOf({ id, fields, stored, namesake }: Match): { field: string; message: string } | undefined {
    if (!stored) {
      const field = (["name", "street"] as const).find((name) => !fields[name]);
      return (
        field && { field, message: id ? `Is required, since no location has ID ${id}.` : "Is required." }
      );
    }
    // An export from another deployment has IDs that belong to other locations here.
    if (stored.id !== id || !namesake || namesake.match_key === stored.match_key) return undefined;
    if (isSame(stored.name, fields.name) || isSame(stored.street, fields.street)) return undefined;
    const message = `Is ${id}, but the name and address are those of location ${namesake.id}. Correct or clear it.`;
    return { field: "sfluv_id", message };
  }

  private isRepeat({ row, key, fields, stored }: Match): boolean {
    const byId = stored ? [`id ${stored.id}`] : [];
    const byContent = [fields.google_id && `google ${fields.google_id}`, key].filter(
      (mark) => !!mark,
    ) as string[];
    // Two stored locations may share a name and address, and each has its own row in an export.
    const first = (stored ? byId : byContent).map((mark) => this.seen.get(mark)).find(Boolean);
    if (first) warn(this.report, { row, field: "row", message: `Repeats row ${first}, so it was left out.` });
    else for (const mark of [...byId, ...byContent]) this.seen.set(mark, row);
    return first !== undefined;
  }

  private update(match: Match, stored: Location): Outcome {
    const { row, id, fields } = match;
    const doubtful = restsOnMembersGoogleId(match, stored);
    const changed = this.writable(match, stored, doubtful).filter(
      (field) => !isSame(stored[field], fields[field]),
    );
    const before: Partial<Location> = Object.fromEntries(changed.map((field) => [field, stored[field]]));
    const after: Partial<Location> = Object.fromEntries(changed.map((field) => [field, fields[field]]));
    const derived =
      changed.length > 0 ? { ...derivedColumns({ ...stored, ...after }), revision: stored.revision + 1 } : {};
    if (id === stored.id && after.name && after.street) {
      const message = `Changes both the name and the address of location ${id}. Check the ID.`;
      warn(this.report, { row, field: "sfluv_id", message });
    }
    if (doubtful && stored.approval && (after.name || after.street)) {
      [before.approval, after.approval] = [true, null];
      const message = `Gives a member's location ${stored.id} a new name or address, so it went back to review. Check its owner.`;
      warn(this.report, { row, field: "google_id", message });
    } else if (this.approves(match, stored)) {
      [before.approval, after.approval] = [null, true];
      if (stored.owner_id) this.approvedOwners.add(stored.owner_id);
    }
    if (Object.keys(after).length > 0) {
      this.updates.push({ id: stored.id, before, after, derived });
      return "updated";
    }
    // "Unchanged" would confirm a guess at a private value.
    const conceal = !this.rules.seesPrivateFields && PRIVATE_FIELDS.some((field) => field in fields);
    return conceal ? "updated" : "unchanged";
  }

  private writable({ row, id, fields }: Match, stored: Location, doubtful: boolean): typeof STORED_FIELDS {
    const given = STORED_FIELDS.filter((field) => field in fields);
    // A member could submit a well-known name, and wait for an import to hand them its private contacts.
    if (stored.owner_id === null || (stored.approval && !doubtful) || id === stored.id) return given;
    const allowed = given.filter((field) => !PRIVATE_FIELDS.includes(field));
    const message = `Location ${stored.id} is a member's and may be another business, so its private fields were left out. Give its sfluv_id to import them.`;
    if (allowed.length < given.length) warn(this.report, { row, field: "row", message });
    return allowed;
  }

  private approves({ row, id, fields }: Match, stored: Location): boolean {
    if (!this.rules.approve || stored.approval) return false;
    // A member could submit a well-known name, or add a link, and wait for an import to approve it unseen.
    const vouched = id === stored.id && REVIEWED_FIELDS.every((field) => field in fields || !stored[field]);
    if (stored.approval === null && (stored.owner_id === null || vouched)) return true;
    const why = stored.approval === null ? "was submitted by a member" : "was rejected";
    const message = `Location ${stored.id} ${why}, so it was not approved. Review it yourself.`;
    warn(this.report, { row, field: "approval", message });
    return false;
  }
}
