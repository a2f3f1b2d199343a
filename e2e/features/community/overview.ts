export const access = {
  "GET /admin/overview": ["admin", 200, "admin"],
};
