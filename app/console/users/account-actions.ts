/** The words for what `users:suspend` allows, by the last part of each route. */
export const ACCOUNT_ACTIONS = {
  suspend: {
    label: "Suspend",
    description: "They are signed out, told why, and refused until their account is restored.",
    done: "Account suspended",
  },
  restore: {
    label: "Restore",
    description: "They get back their account and every role that it has.",
    done: "Account restored",
  },
  "sign-out": {
    label: "Sign out everywhere",
    description: "Every session ends, and every token issued so far is refused. They can sign in again.",
    done: "Signed out everywhere",
  },
};
