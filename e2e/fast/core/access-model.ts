// The rules of access, written once and plainly. access-model.test.ts holds the real handlers to them.
// Times are in minutes. Each action says whether it was allowed.

const [HOUR, DAY] = [60, 24 * 60];
const NEVER = -Infinity;

export const newUser = () => ({
  exists: false,
  roles: new Set<string>(),
  suspended: false,
  erased: false,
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

export class AccessModel {
  now = 0;
  everyoneSignedOutAt = NEVER;
  sessions: Session[] = [];
  /** Each role that exists, with its scopes. */
  roles = new Map([
    ["admin", ["admin"]],
    ["voter", []],
  ]);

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
    return true;
  }

  /** What a key or a browser may do now. */
  heldBy(by: Session | Key) {
    if ("scopes" in by) return this.works(by) ? by.scopes : [];
    return this.refusalOf(by) ? [] : this.scopesOf(this.rolesOf(by, { withCookie: true }));
  }

  may(by: Session | Key, scope: string) {
    if (!("scopes" in by)) this.visit(by);
    return this.heldBy(by).some((held) => held === scope || held === "admin");
  }

  mayChangeAccess = (by: Session | Key) => this.may(by, "admin") && ("scopes" in by || this.justUnlocked(by));
  mayManage = (by: Session | Key, user: User, changesAccess: boolean) =>
    (changesAccess ? this.mayChangeAccess(by) : this.may(by, "users:write")) && user.exists;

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
    if (!this.visit(by) || !this.isStaff(by.user) || by.user.passkeys === 0 || !this.justUnlocked(by))
      return false;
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

  setRole(by: Session | Key, user: User, role: string, value: boolean) {
    if (!this.mayManage(by, user, this.roles.get(role)?.length > 0) || !this.roles.has(role)) return false;
    if (role === "admin" && !value && this.isLastAdmin(user)) return false;
    user.roles[value ? "add" : "delete"](role);
    return this.lockFormerStaff();
  }

  defineRole(by: Session | Key, role: string, scopes: string[]) {
    if (!this.mayChangeAccess(by) || role === "admin" || scopes.includes("admin")) return false;
    this.roles.set(role, scopes);
    return this.lockFormerStaff();
  }

  deleteRole(by: Session | Key, role: string) {
    return (
      this.mayChangeAccess(by) && !this.users.some((user) => user.roles.has(role)) && this.roles.delete(role)
    );
  }

  setSuspended(by: Session | Key, user: User, value: boolean) {
    if (!this.mayManage(by, user, this.isStaff(user)) || (value && this.isLastAdmin(user))) return false;
    user.suspended = value;
    return true;
  }

  signOut(by: Session | Key, user: User) {
    const isAllowed = this.isAdmin(user)
      ? this.may(by, "admin")
      : this.mayManage(by, user, this.isStaff(user));
    return isAllowed && this.endAll(user);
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
    return this.mayChangeAccess(by) && { scopes, expiresAt, dead: false };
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
    Object.assign(user, { roles: new Set(), passkeys: 0, erased: true });
    return this.endAll(user);
  }
}
