import type { Feature } from "@/lib/platform/feature";

export const operations: Feature = {
  paths: { Operations: ["/health", "/metrics", "/openapi.json"] },
  tables: [],
  scopes: { "metrics:read": "Read the metrics" },
  export: {},
  erase: { nothing: "It stores nothing." },
};
