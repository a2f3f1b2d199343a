import type { Location } from "@/lib/platform/db/generated/client";
import { searchText } from "@/lib/platform/search";
import { REVIEWED_FIELDS } from "../reviewed-fields";
import { derivedColumns } from "../rows";
import { type LocationFields, PublicLocation } from "../schemas";
import type { Match } from "./match";
import { count, quoted, reject, warn } from "./report";
import { isSame } from "./retyped";
import { type ImportReport, type Outcome, STORED_FIELDS } from "./schemas";
import { type Entry, ignoredCellsOf } from "./values";

export interface Update {
  id: number;
  owner: string | null;
  before: Partial<Location>;
  after: Partial<Location>;
  /** Columns that follow from the change, and are not audited. */
  derived: Partial<Location>;
}

/** What an import will write. */
export interface Changes {
  creates: { fields: LocationFields & Partial<Pick<Location, "owner_id">>; approval: boolean | null }[];
  updates: Update[];
  /** The owners whose merchant role is to follow. */
  approvedOwners: Set<string>;
}

interface Rules {
  approve: boolean;
  seesPrivateFields: boolean;
}

type Seen = Pick<Entry, "row" | "fields" | "ignoredCells">;

const COLUMNS_NAMED = 20;
const PRIVATE_FIELDS = STORED_FIELDS.filter((field) => !(field in PublicLocation.shape));

/** A reviewer can't tell whose a Google ID is. A member could give another business's, and wait to be handed its listing. */
function restsOnMembersGoogleId({ id, fields }: Match, stored: Location): boolean {
  if (stored.owner_id === null || id === stored.id) return false;
  return (["name", "street"] as const).every(
    (field) => searchText(fields[field] ?? "") !== searchText(stored[field]),
  );
}

/** Decides what each row does, in the file's order, and counts it. Nothing is written here. */
export class Plan implements Changes {
  readonly creates: Changes["creates"] = [];
  readonly updates: Update[] = [];
  readonly approvedOwners = new Set<string>();
  /** The row that first had each stored ID, Google ID and name. */
  private readonly seen = new Map<string, Seen>();

  constructor(
    private readonly rules: Rules,
    readonly report: ImportReport,
  ) {}

  add(match: Match): void {
    const { row, fields, stored } = match;
    const fault = this.faultOf(match);
    if (fault) return reject(this.report, { row, ...fault });
    let outcome: Outcome = "created";
    if (this.isRepeat(match)) outcome = "duplicates";
    else if (stored) outcome = this.update(match, stored);
    else this.creates.push({ fields, approval: this.mayApprove(match) || null });
    count(this.report, row, outcome, fields);
  }

  hasKey(key: string | undefined): boolean {
    return this.seen.has(key ?? "");
  }

  hasLocation(id: number): boolean {
    return this.seen.has(`id ${id}`);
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

  private isRepeat(match: Match): boolean {
    const { row, key, fields, stored, ignoredCells } = match;
    const byId = stored ? [`id ${stored.id}`] : [];
    const byContent = [fields.google_id && `google ${fields.google_id}`, key].filter(
      (mark) => !!mark,
    ) as string[];
    // Two stored locations may share a name and address, and each has its own row in an export.
    const first = (stored ? byId : byContent).map((mark) => this.seen.get(mark)).find(Boolean);
    if (first) warn(this.report, { row, field: "row", message: this.describeRepeat(match, first) });
    else for (const mark of [...byId, ...byContent]) this.seen.set(mark, { row, fields, ignoredCells });
    return first !== undefined;
  }

  /** Names every column in which the two differ, since one of them may be what tells two branches apart. */
  private describeRepeat(repeat: Seen, first: Seen): string {
    const { columns, ignored_columns } = this.report;
    const [ours, theirs] = [repeat, first].map(ignoredCellsOf);
    const read = STORED_FIELDS.filter(
      (field) =>
        !["name", "street", "city"].includes(field) && !isSame(first.fields[field], repeat.fields[field]),
    );
    const differing = [
      ...[...ignored_columns, columns.name ?? "name"].filter((_, index) => ours?.[index] !== theirs?.[index]),
      ...new Set(read.map((field) => columns[field] ?? columns.position ?? field)),
    ];
    const more = differing.length > COLUMNS_NAMED ? ` and ${differing.length - COLUMNS_NAMED} more` : "";
    const note =
      differing.length > 0
        ? ` They differ in ${differing.slice(0, COLUMNS_NAMED).map(quoted).join(", ")}${more}.`
        : "";
    return `Repeats row ${first.row}, so it was left out.${note}`;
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
      this.updates.push({ id: stored.id, owner: stored.owner_id, before, after, derived });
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

  private mayApprove({ row, approval }: Match): boolean {
    if (!this.rules.approve || approval !== false) return this.rules.approve;
    warn(this.report, { row, field: "approval", message: "Is false, so the location was not approved." });
    return false;
  }

  private approves(match: Match, stored: Location): boolean {
    const { row, id, fields } = match;
    if (stored.approval || !this.mayApprove(match)) return false;
    // A member could submit a well-known name, or add a link, and wait for an import to approve it unseen.
    const vouched = id === stored.id && REVIEWED_FIELDS.every((field) => field in fields || !stored[field]);
    if (stored.approval === null && (stored.owner_id === null || vouched)) return true;
    const why = stored.approval === null ? "was submitted by a member" : "was rejected";
    const message = `Location ${stored.id} ${why}, so it was not approved. Review it yourself.`;
    warn(this.report, { row, field: "approval", message });
    return false;
  }
}
