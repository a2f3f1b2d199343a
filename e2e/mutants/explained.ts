const READS_MORE = "It reads more roles than it needs, and then looks for the same names among them.";

/** The mutants that no test can notice, each with the reason. An entry that no longer survives fails the run. */
export const EXPLAINED: Record<string, string> = {
  "firstThatVerifies: { algorithms: [ALGORITHM] } → {}":
    "A second defence: a token with another algorithm is refused before any key is tried.",
  "parseJson: { return undefined; } → {}": "An empty block gives undefined too.",
  'readmit: [] → ["Stryker was here"]': "A string has no session_id either, so the caller is refused alike.",
  'misplaced: "" → "Stryker was here!"': "Neither text holds `token=`.",
  "readKeyState: !row → false": "A SELECT with no FROM always gives a row. The check is for the compiler.",
  "readAccessState: !state → false": "Outer joins give each proof a row. The check is for the compiler.",
  "HOLDER_OF_ACCESS_LOCK: locktype = 'advisory' → TRUE":
    "Another kind of lock would need a system catalogue's ID for its class, which this key does not give.",
  "unlockHashIn: !cookies → false": "A shortcut: with no header, the search finds no cookie.",
  "requireGrantedRolesExist: named.length === 0 → false": "A shortcut: with no role named, none is missing.",
  "requireGrantedRolesExist: { where: { name: { in: named } }, select: { name: true } } → {}": READS_MORE,
  "requireGrantedRolesExist: { name: { in: named } } → {}": READS_MORE,
  "requireGrantedRolesExist: { in: named } → {}": READS_MORE,
  "requireNotDeleted: !erased_at → false": "A shortcut: the query finds no user who was never erased.",
  "{ GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS }: anyOf.filter((role) => !caller.roles.includes(role)) → anyOf":
    "A shortcut: a role that the caller holds exists, so looking it up only costs a statement.",
};
