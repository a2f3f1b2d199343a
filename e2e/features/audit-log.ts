export const access = {
  "GET /admin/audit": ["admin", 200, "audit:read"],
  "GET /admin/audit/feed": ["admin", 200, "audit:read"],
};

// The other features' marked writes fill these.
export const columns = {
  audit_log: {
    erased: "changes address",
    kept: "id at action actor target request_id",
    impersonal: "key key_name",
  },
  audit_feed: { impersonal: "entry_id action position" },
  audit_subjects: { erased: "entry_id", unmarkable: "user_id" },
};
