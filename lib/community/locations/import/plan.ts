import type { Location } from "@/lib/platform/db/generated/client";
import { searchText } from "@/lib/platform/search";
import { REVIEWED_FIELDS } from "../reviewed-fields";
import { type LocationFields, PublicLocation } from "../schemas";
import type { Match } from "./match";
import { type Leftover, leftoverOf, type Origin } from "./past";
import { advised, count, listChange, quoted, reject, warn } from "./report";
import { isSame } from "./retyped";
import { type ImportReport, type Outcome, STORED_FIELDS } from "./schemas";
import { type Update, updateOf } from "./update";
import { type Entry, ignoredCellsOf } from "./values";
import { privateChanges, warnOfSeal, withoutPrivateValues } from "./withhold";

/** What an import will write. */
export interface Changes {
  creates: {
    fields: LocationFields & Partial<Pick<Location, "owner_id">>;
    approval: boolean | null;
    leftover?: Leftover;
  }[];
  updates: Update[];
  /** The updates as `plan` digests them: each location's ID, its revision and the new values. */
  steps: [id: number, revision: number, values: object][];
  /** The owners whose merchant role is to follow. */
  approvedOwners: Set<string>;
}

interface Rules {
  approve: boolean;
  overwrite: boolean;
  seesPrivateFields: boolean;
}

/** A matched row, with what the history of locations says about it. */
export type Row = Match & Origin & { wasDeleted: boolean; sealedBy: number | undefined };

type Seen = Pick<Entry, "row" | "fields" | "ignoredCells">;

const COLUMNS_NAMED = 20;
const IDENTITY = ["name", "street"] as const;
const PRIVATE_FIELDS: string[] = STORED_FIELDS.filter((field) => !(field in PublicLocation.shape));

/** A reviewer can't tell whose a Google ID is. A member could give another business's, and wait to be handed its listing. */
function restsOnMembersGoogleId({ id, fields }: Match, stored: Location): boolean {
  if (stored.owner_id === null || id === stored.id) return false;
  return IDENTITY.every((field) => searchText(fields[field] ?? "") !== searchText(stored[field]));
}

/** Decides what each row does, in the file's order, and counts it. Nothing is written here. */
export class Plan implements Changes {
  readonly creates: Changes["creates"] = [];
  readonly updates: Update[] = [];
  readonly steps: Changes["steps"] = [];
  readonly approvedOwners = new Set<string>();
  /** The row that first had each stored ID, Google ID and name. */
  private readonly seen = new Map<string, Seen>();
  /** Each new row that has a stored location's address, and its position or phone. */
  private readonly neighbours: { row: number; id: number }[] = [];
  private editsById = false;

  constructor(
    private readonly rules: Rules,
    readonly report: ImportReport,
  ) {}

  add(match: Row): void {
    const { row, stored } = match;
    const fault = this.faultOf(match);
    // Another deployment's ID is an error, whatever its revision.
    const isConflict = fault?.field !== "sfluv_id" && this.isConflict(match);
    if (isConflict && !this.rules.overwrite) this.leaveConflict(match);
    else if (fault) reject(this.report, { row, ...fault });
    else if (this.isRepeat(match)) this.record(match, "duplicates");
    else if (stored) this.update(match, stored, isConflict);
    else this.create(match, isConflict);
  }

  /** Adds the warnings that depend on the whole file. */
  finish(): void {
    const { report, rules } = this;
    // One that has its own row is another business in the same building.
    for (const { row, id } of this.neighbours.filter(({ id }) => !this.hasLocation(id))) {
      const message = `Is new, but location ${id} has the same address, and the same position or phone. If it was renamed, give this row its sfluv_id.`;
      warn(report, { row, field: "row", message });
    }
    if (this.editsById && !report.columns.revision && !rules.overwrite) {
      const message =
        "No such column was read, so conflicts can't be seen, and a row may undo a later edit. Keep an export's revision column.";
      warn(report, { row: null, field: "revision", message });
    }
    if (!rules.seesPrivateFields && report.headers.includes("owner_id")) {
      const message =
        "Is never applied, and a row that does not name its location's present owner sets no private field. Listing those rows needs locations:read.";
      warn(report, { row: null, field: "owner_id", message });
    }
  }

  hasKey(key: string | undefined): boolean {
    return this.seen.has(key ?? "");
  }

  hasLocation(id: number): boolean {
    return this.seen.has(`id ${id}`);
  }

  private faultOf({ id, fields, stored, namesake }: Match): { field: string; message: string } | undefined {
    if (!stored) {
      const field = IDENTITY.find((name) => !fields[name]);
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
    const byContent = [fields.google_id && `google ${fields.google_id}`, key].flatMap((mark) => mark || []);
    // Two stored locations may share a name and address, and each has its own row in an export.
    const first = (stored ? byId : byContent).map((mark) => this.seen.get(mark)).find(Boolean);
    if (first) warn(this.report, { row, field: "row", message: this.describeRepeat(match, first) });
    else for (const mark of [...byId, ...byContent]) this.seen.set(mark, { row, fields, ignoredCells });
    return first !== undefined;
  }

  /** Names every column in which the two differ, since one of them may be what tells two branches apart. */
  private describeRepeat(repeat: Match, first: Seen): string {
    const isAnother = IDENTITY.some((field) => !isSame(first.fields[field], repeat.fields[field]));
    if (repeat.id !== undefined && repeat.id === repeat.stored?.id && isAnother)
      return `Is for location ${repeat.id}, as row ${first.row} is, so it was left out. If either is a new location, clear its sfluv_id.`;
    const { columns, ignored_columns } = this.report;
    const [ours, theirs] = [repeat, first].map(ignoredCellsOf);
    const read = STORED_FIELDS.filter(
      (field) =>
        !["name", "street", "city"].includes(field) &&
        !isSame(first.fields[field], repeat.fields[field], field),
    );
    const differing = [
      ...[...ignored_columns, columns.name ?? "name"].filter((_, index) => ours?.[index] !== theirs?.[index]),
      ...new Set(read.map((field) => columns[field] ?? columns.position ?? field)),
    ];
    const more = differing.length > COLUMNS_NAMED ? ` and ${differing.length - COLUMNS_NAMED} more` : "";
    const named = differing.slice(0, COLUMNS_NAMED).map(quoted).join(", ");
    return `Repeats row ${first.row}, so it was left out.${named && ` They differ in ${named}${more}.`}`;
  }

  /** A row that only repeats what is stored now is no conflict, so a file can be sent twice. */
  private isConflict(match: Row): boolean {
    const { id, revision, stored } = match;
    if (id === undefined || revision === undefined) return false;
    // An ID that no location here has had is another deployment's.
    if (stored?.id === id ? stored.revision === revision : !match.wasDeleted) return false;
    return !stored || this.conceals(match) || this.undone(match) !== undefined;
  }

  /** What applying a conflicting row would change. */
  private undone(match: Match): Update | undefined {
    const { fields, stored } = match;
    const approval = this.verdictOf(match);
    return stored && updateOf(stored, approval === undefined ? fields : { ...fields, approval });
  }

  private leaveConflict(match: Match): void {
    const { row, id, stored } = match;
    const summary = `Location ${id} was ${stored?.id === id ? "changed" : "deleted"} after this file was exported, so the row was left out.`;
    const note = advised("conflict", summary, "Export again, or add overwrite=true.");
    warn(this.report, { row, field: "row", ...note });
    this.record(match, "conflicts", this.undone(match));
  }

  private create(match: Row, overwrites: boolean): void {
    const { row, twins } = match;
    const approval = this.mayApprove(match) || null;
    const fields = this.allowed(match, match.fields);
    this.creates.push({ fields, approval, leftover: leftoverOf(match, fields) });
    if (twins?.byName) {
      const message = `Is new, but location ${twins.byName} has the same name and position. Check the address.`;
      warn(this.report, { row, field: "row", message });
    } else if (twins?.byAddress) this.neighbours.push({ row, id: twins.byAddress });
    if (match.approval && !approval) this.warnOfIgnoredVerdict(row);
    this.record(match, "created", { before: {}, after: approval ? { approval } : {} }, overwrites);
  }

  private update(match: Row, stored: Location, overwrites: boolean): void {
    const { row, id } = match;
    const doubtful = restsOnMembersGoogleId(match, stored);
    const values = this.allowed(match, this.writable(match, stored, doubtful));
    const [isRenamed, isMoved] = IDENTITY.map((key) => key in values && !isSame(stored[key], values[key]));
    if (id === stored.id && isRenamed && isMoved) {
      const message = `Changes both the name and the address of location ${id}. Check the ID.`;
      warn(this.report, { row, field: "sfluv_id", message });
    }
    if (doubtful && stored.approval && (isRenamed || isMoved)) {
      values.approval = null;
      const message = `Gives a member's location ${stored.id} a new name or address, so it went back to review. Check its owner.`;
      warn(this.report, { row, field: "google_id", message });
    } else if (this.approves(match, stored)) {
      values.approval = true;
      if (stored.owner_id) this.approvedOwners.add(stored.owner_id);
    } else if (![undefined, stored.approval].includes(this.verdictOf(match))) {
      // With `approve`, a row that it does not publish has been given its reason.
      if (!this.rules.approve || stored.approval) this.warnOfIgnoredVerdict(row);
    }
    const update = updateOf(stored, values);
    if (update) this.updates.push(update);
    if (update && !stored.owner_id) update.leftover = leftoverOf(match, update.after);
    if (!update && !this.conceals(match)) return this.record(match, "unchanged");
    this.editsById ||= id === stored.id;
    this.steps.push([stored.id, stored.revision, this.asKnownToCaller(match, update)]);
    this.record(match, "updated", update, overwrites);
  }

  /** Drops the private values of a row that is sealed out, or that names another owner than the present one. */
  private allowed<Values extends object>(
    { row, owner, stored, sealedBy }: Row,
    values: Values,
  ): Partial<Values> {
    const { seesPrivateFields } = this.rules;
    const namesAnother = stored !== undefined && owner !== undefined && owner !== stored.owner_id;
    if (sealedBy === undefined && !namesAnother) return values;
    // The report must confirm no guess at a private value or an owner, unless the caller could read them anyway.
    const skipped = privateChanges(values, seesPrivateFields ? stored : undefined);
    if (sealedBy !== undefined) warnOfSeal(this.report, row, sealedBy, skipped);
    if (namesAnother && seesPrivateFields) {
      const also = skipped.length > 0 ? `, nor were ${skipped.join(", ")}` : "";
      const message = `Is not the present owner of location ${stored.id}, and was not applied${also}. Hand the location over in the console, or export again.`;
      warn(this.report, { row, field: "owner_id", message });
    }
    return withoutPrivateValues(values);
  }

  private writable({ row, id, fields }: Match, stored: Location, doubtful: boolean): Partial<Location> {
    if (stored.owner_id === null || id === stored.id) return { ...fields };
    // The file is not from here, so its blanks know nothing of what the owner has added.
    const given = Object.entries(fields).filter(([, value]) => String(value ?? "") !== "");
    // A member could submit a well-known name, and wait for an import to hand them its private contacts.
    const allowed = given.filter(
      ([field]) => (stored.approval && !doubtful) || !PRIVATE_FIELDS.includes(field),
    );
    const message = `Location ${stored.id} is a member's and may be another business, so its private fields were left out. Give its sfluv_id to import them.`;
    if (allowed.length < given.length) warn(this.report, { row, field: "row", message });
    return Object.fromEntries(allowed);
  }

  private record(
    match: Match,
    outcome: Outcome,
    change?: Pick<Update, "before" | "after">,
    overwrites = false,
  ): void {
    const { row, fields, stored } = match;
    count(this.report, row, outcome, fields);
    if (outcome === "unchanged" || outcome === "duplicates") return;
    const listed = {
      row,
      outcome,
      id: stored?.id ?? null,
      name: stored?.name ?? fields.name ?? "",
      overwrites,
    };
    const hidden = this.rules.seesPrivateFields ? [] : PRIVATE_FIELDS;
    listChange(this.report, listed, change ?? { before: {}, after: {} }, hidden);
  }

  /** For a caller who can't read them, the row's private values count as changes whether or not they differ. */
  private asKnownToCaller({ fields }: Match, update: Update | undefined): object {
    const after = update?.after ?? {};
    if (this.rules.seesPrivateFields) return after;
    const only = (values: object, isPrivate: boolean): unknown[] =>
      Object.entries(values).filter(([field]) => PRIVATE_FIELDS.includes(field) === isPrivate);
    return [only(after, false), only(fields, true)];
  }

  /** Whether "unchanged" would confirm a guess at a private value. */
  private conceals({ fields }: Match): boolean {
    return !this.rules.seesPrivateFields && PRIVATE_FIELDS.some((field) => field in fields);
  }

  /** The verdict that the row asks for, if any. In an export, a blank one means that it waits for review. */
  private verdictOf({ id, approval }: Match): boolean | null | undefined {
    if (this.rules.approve) return approval ?? true;
    return approval ?? (id && this.report.columns.approval ? null : undefined);
  }

  private warnOfIgnoredVerdict(row: number): void {
    const summary = "Was ignored: this column does not change a verdict.";
    const note = advised("approval_ignored", summary, "Review the location, or publish with approve=true.");
    warn(this.report, { row, field: "approval", ...note });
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
