// The rules of access, written once and plainly. access-model.test.ts holds the real handlers to them.
// Times are in minutes. Each action says whether it was allowed.

const [HOUR, DAY] = [60, 24 * 60];
const NEVER = -Infinity;

export const newUser = () => ({
  exists: false,
  roles: new Set<string>(),
  suspended: false,
  erased: false,
  /** Erased, and not signed in since. */
  deleted: false,
  passkeys: 0,
  signedOutAt: NEVER,
});
export type User = ReturnType<typeof newUser>;

/** One sign-in at Privy. `seen` is what the server knows of it, from its first request on, even a refused one. */
export interface Session {
  user: User;
  tokenAt: number;
  seen?: {
    beganAt: number;
    firstAt: number;
    usedAt: number;
    tokenAt: number;
    unlockedAt: number;
    end?: string;
  };
}

/** One secret of a key. */
export interface Key {
  scopes: string[];
  expiresAt: number;
  dead: boolean;
}

/** What a page remembers of the roles: how many changes there had been when each was last changed. */
export type Reading = Map<string, number>;

export class AccessModel {
  now = 0;
  everyoneSignedOutAt = NEVER;
  sessions: Session[] = [];
  /** Each role that exists, with its scopes. */
  roles = new Map([
    ["admin", ["admin"]],
    ["voter", []],
  ]);
  changes = 0;
  changedAt: Reading = new Map([
    ["admin", 0],
    ["voter", 0],
  ]);
  keys: Key[] = [];

  constructor(
    readonly users: User[],
    readonly limits: { idle: number; age: number; passkeysRequired: boolean },
  ) {}

  // What a credential gets.

  /** Why the session is over, if it is. */
  endOf({ user, tokenAt, seen }: Session) {
    if (seen?.end) return seen.end;
    const signedOutAt = Math.max(user.signedOutAt, this.everyoneSignedOutAt);
    if ((seen?.beganAt ?? tokenAt) <= signedOutAt) return "session_revoked";
    if (seen && this.now - seen.firstAt > this.limits.age) return "session_expired";
    if (seen && this.now - seen.usedAt > this.limits.idle) return "session_expired";
  }

  refusalOf(session: Session) {
    if (this.now - session.tokenAt > HOUR) return "token_expired";
    return session.user.suspended ? "account_suspended" : this.endOf(session);
  }

  scopesOf = (roles: Iterable<string>) => [...roles].flatMap((role) => this.roles.get(role));
  isStaff = (user: User) => this.scopesOf(user.roles).length > 0;

  /** Once someone has a passkey, their token without the cookie of an unlock holds no role that has a scope. */
  rolesOf({ user, seen }: Session, { withCookie }) {
    const isUnlocked = withCookie && this.now - (seen?.unlockedAt ?? NEVER) < 8 * HOUR;
    const isLocked = user.passkeys > 0 ? !isUnlocked : this.limits.passkeysRequired;
    return [...user.roles].filter((role) => !isLocked || this.roles.get(role).length === 0).sort();
  }

  works = (key: Key) => !key.dead && this.now < key.expiresAt;

  /** A request with the session's token. */
  visit(session: Session) {
    const { now } = this;
    if (this.refusalOf(session) === "token_expired") return false;
    const { tokenAt, user } = session;
    const seen = (session.seen ??= {
      beganAt: tokenAt,
      firstAt: now,
      usedAt: now,
      tokenAt,
      unlockedAt: NEVER,
    });
    user.exists = true;
    seen.end = this.endOf(session);
    if (this.refusalOf(session)) return false;
    Object.assign(seen, { usedAt: now, tokenAt });
    user.deleted = false;
    return true;
  }

  /** What a key or a browser may do now. */
  heldBy(by: Session | Key) {
    if ("scopes" in by) return this.works(by) ? by.scopes : [];
    return this.refusalOf(by) ? [] : this.scopesOf(this.rolesOf(by, { withCookie: true }));
  }

  may(by: Session | Key, scope: string) {
    if (!("scopes" in by)) this.visit(by);
    const enough = [scope, "admin", scope === "users:suspend" && "users:write"];
    return this.heldBy(by).some((held) => enough.includes(held));
  }

  mayChangeAccess = (by: Session | Key) => this.may(by, "admin") && ("scopes" in by || this.justUnlocked(by));
  mayManage = (by: Session | Key, user: User, changesAccess: boolean) =>
    (changesAccess ? this.mayChangeAccess(by) : this.may(by, "users:suspend")) && user.exists;

  justUnlocked = ({ user, seen }: Session) => user.passkeys === 0 || this.now - seen.unlockedAt < 10;
  justSignedIn = ({ seen }: Session) => this.now - seen.beganAt < 10;
  isAdmin = (user: User) => user.roles.has("admin");
  isLastAdmin(user: User) {
    const active = this.users.filter((one) => this.isAdmin(one) && !one.suspended);
    return active.length === 1 && active[0] === user;
  }
  seenOf = (user: User) =>
    this.sessions.filter((one) => one.user === user && one.seen).map(({ seen }) => seen);

  // What members do.

  signIn(user: User) {
    const session: Session = { user, tokenAt: this.now };
    this.sessions.push(session);
    return session;
  }

  /** Privy knows nothing of our revocations, and refreshes any session. */
  refresh(session: Session) {
    session.tokenAt = this.now;
  }

  endSession(by: Session, other: Session) {
    if (!this.visit(by) || other.user !== by.user || !other.seen) return false;
    other.seen.end ??= "session_revoked";
    return true;
  }

  eraseSelf(by: Session) {
    return (
      this.visit(by) &&
      this.justSignedIn(by) &&
      (!this.isStaff(by.user) || this.justUnlocked(by)) &&
      this.forget(by.user)
    );
  }

  // What admins and staff do with their own passkeys.

  addPasskey(by: Session) {
    if (!this.visit(by) || !this.isStaff(by.user)) return false;
    if (!(by.user.passkeys > 0 ? this.justUnlocked(by) : this.justSignedIn(by))) return false;
    by.user.passkeys++;
    return true;
  }

  removePasskey(by: Session) {
    if (!this.visit(by) || by.user.passkeys === 0) return false;
    // Former staff can't unlock.
    if (!(this.isStaff(by.user) ? this.justUnlocked(by) : this.justSignedIn(by))) return false;
    by.user.passkeys--;
    for (const other of this.seenOf(by.user).filter((one) => one !== by.seen)) {
      other.unlockedAt = NEVER;
      if (by.user.passkeys === 0) other.end ??= "session_revoked";
    }
    return true;
  }

  unlock(by: Session) {
    if (!this.visit(by) || !this.isStaff(by.user) || by.user.passkeys === 0) return false;
    by.seen.unlockedAt = this.now;
    return true;
  }

  lock(by: Session) {
    if (!this.visit(by)) return false;
    by.seen.unlockedAt = NEVER;
    return true;
  }

  // What admins, staff and keys do to others.

  mayGrant(by: Session | Key, user: User, role: string) {
    if (this.roles.get(role)?.length > 0) return this.mayChangeAccess(by);
    // Staff can't change their own roles, or those of other staff or admins. A key can.
    if (!("scopes" in by) && this.isStaff(user)) return this.may(by, "admin");
    return this.may(by, "users:write") || this.may(by, `grant:${role}`);
  }

  /** Whether the role has been changed, deleted or created since it was read. */
  isStale = (read: Reading | undefined, role: string) =>
    !!read && read.get(role) !== this.changedAt.get(role);

  grantsOnlyRolesThatExist = (scopes: string[]) =>
    scopes.every((scope) => !scope.startsWith("grant:") || this.roles.has(scope.slice("grant:".length)));

  setRole(by: Session | Key, user: User, role: string, value: boolean, read?: Reading) {
    if (!this.mayGrant(by, user, role) || !user.exists || !this.roles.has(role)) return false;
    if (this.isStale(read, role) || (value && user.deleted)) return false;
    if (role === "admin" && !value && this.isLastAdmin(user)) return false;
    user.roles[value ? "add" : "delete"](role);
    return this.lockFormerStaff();
  }

  /** With no `given` scopes, it changes only the description. */
  defineRole(by: Session | Key, role: string, given: string[] | undefined, read?: Reading) {
    const scopes = given ?? this.roles.get(role);
    if (!this.mayChangeAccess(by) || role === "admin" || !scopes || scopes.includes("admin")) return false;
    if (this.isStale(read, role) || !this.grantsOnlyRolesThatExist(scopes)) return false;
    if (!given || given.join() !== this.roles.get(role)?.join()) this.changedAt.set(role, ++this.changes);
    this.roles.set(role, scopes);
    return this.lockFormerStaff();
  }

  deleteRole(by: Session | Key, role: string) {
    if (!this.mayChangeAccess(by) || this.users.some((user) => user.roles.has(role))) return false;
    const otherRoles = [...this.roles.keys()].filter((other) => other !== role);
    const inUse = [...this.scopesOf(otherRoles), ...this.keys.flatMap((key) => this.heldBy(key))];
    if (inUse.includes(`grant:${role}`)) return false;
    this.changedAt.delete(role);
    return this.roles.delete(role);
  }

  setSuspended(by: Session | Key, user: User, value: boolean) {
    if (!this.mayManage(by, user, this.isStaff(user)) || (value && this.isLastAdmin(user))) return false;
    user.suspended = value;
    return true;
  }

  signOut(by: Session | Key, user: User) {
    return this.mayManage(by, user, this.isStaff(user)) && this.endAll(user);
  }

  signEveryoneOut(by: Session | Key) {
    if (!this.mayChangeAccess(by)) return false;
    this.everyoneSignedOutAt = this.now;
    return true;
  }

  resetPasskeys(by: Session | Key, user: User) {
    if (!this.mayManage(by, user, true)) return false;
    user.passkeys = 0;
    return this.endAll(user);
  }

  erase = (by: Session | Key, user: User) => this.mayManage(by, user, true) && this.forget(user);

  /** A file only adds, and gives an erased account no role. */
  importUser(by: Session | Key, user: User, roles: string[], suspended: boolean) {
    if (!this.mayChangeAccess(by) || (suspended && this.isLastAdmin(user))) return false;
    if (!roles.every((role) => this.roles.has(role))) return false;
    user.exists = true;
    user.suspended ||= suspended;
    if (!user.erased) for (const role of roles) user.roles.add(role);
    return true;
  }

  /** No key outlives the key that made it. */
  createKey(by: Session | Key, scopes: string[]): Key | false {
    const expiresAt = Math.min(this.now + 90 * DAY, "scopes" in by ? by.expiresAt : Infinity);
    if (!this.mayChangeAccess(by) || !this.grantsOnlyRolesThatExist(scopes)) return false;
    const key = { scopes, expiresAt, dead: false };
    this.keys.push(key);
    return key;
  }

  revokeKey(by: Session | Key, key: Key) {
    if (!this.mayChangeAccess(by)) return false;
    key.dead = true;
    return true;
  }

  // What the server does by itself.

  /** An open session is forgotten 90 days after its last token expired, but not while its user is suspended. */
  sweep() {
    for (const session of this.sessions) {
      const { seen, user } = session;
      if (!seen || seen.end || user.suspended || this.now - seen.tokenAt < HOUR + 90 * DAY) continue;
      seen.end = this.endOf(session);
      if (!seen.end) session.seen = undefined;
    }
  }

  private lockFormerStaff() {
    for (const { user, seen } of this.sessions) if (seen && !this.isStaff(user)) seen.unlockedAt = NEVER;
    return true;
  }

  private endAll(user: User) {
    user.signedOutAt = this.now;
    for (const seen of this.seenOf(user)) seen.end ??= "session_revoked";
    return true;
  }

  private forget(user: User) {
    if (this.isLastAdmin(user)) return false;
    Object.assign(user, { roles: new Set(), passkeys: 0, erased: true, deleted: true });
    return this.endAll(user);
  }
}
