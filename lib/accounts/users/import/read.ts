import { holdsValue } from "@/lib/http/upload/holds-value";
import { leaveOutErrors } from "@/lib/http/upload/plan";
import { plainMessages } from "@/lib/platform/fields";
import { type FieldError, invalidInput } from "@/lib/platform/problem";
import { identityOf } from "../linked-accounts";
import { eachItem } from "./items";
import { merge } from "./merge";
import { IDENTITY_FIELDS, ImportedUser, UserFields } from "./schemas";

const MAX_ERRORS = 100;
const MAX_IGNORED = 100;
const MAX_NAME_LENGTH = 100;

export interface UsersFile {
  /** Each user once, in the file's order. Pages that were saved one after another can overlap. */
  users: Map<string, ImportedUser>;
  ignored: string[];
  leftOut: number;
}

/** A linked account that gives no email, phone or wallet is named by its type, like `linked_accounts.farcaster`. */
function unreadFields(item: Record<string, unknown>): string[] {
  const fields = Object.keys(item).filter(
    (name) => !Object.hasOwn(UserFields.shape, name) && holdsValue(item[name]),
  );
  const accounts = ((item.linked_accounts ?? []) as { type?: unknown }[]).filter((account) => {
    const identity = identityOf([account]);
    return !IDENTITY_FIELDS.some((field) => holdsValue(identity?.[field]));
  });
  return [
    ...fields,
    ...accounts.map(({ type }) => (typeof type === "string" ? `linked_accounts.${type}` : "linked_accounts")),
  ];
}

/** Rows are numbered from 1, through all of the file's pages. */
export async function readUsers(file: Buffer, leaveOut = new Set<number>()): Promise<UsersFile> {
  const users = new Map<string, ImportedUser>();
  const ignored = new Set<string>();
  const errors: FieldError[] = [];
  const total = await eachItem(file, (item, index) => {
    if (errors.length >= MAX_ERRORS || leaveOut.has(index + 1)) return;
    const { data: user, error } = ImportedUser.safeParse(item, { error: plainMessages });
    if (error) {
      // A field's path counts from 0, so the message gives the number that `leave_out` takes.
      for (const { path, message } of error.issues)
        errors.push({ field: [index, ...path].join("."), message: `${message} This is row ${index + 1}.` });
      return;
    }
    users.set(user.id, merge(users.get(user.id) ?? user, user));
    for (const name of unreadFields(item as Record<string, unknown>))
      if (ignored.size < MAX_IGNORED) ignored.add(name.slice(0, MAX_NAME_LENGTH).toWellFormed());
  });
  errors.unshift(...leaveOutErrors(leaveOut, total));
  if (errors.length > 0) throw invalidInput(errors);
  return { users, ignored: [...ignored], leftOut: leaveOut.size };
}
