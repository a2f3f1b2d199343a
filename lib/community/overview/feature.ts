import type { Feature } from "@/lib/platform/feature";

export const overview: Feature = {
  paths: { Operations: ["/admin/overview"] },
  tables: [],
  export: {},
  erase: { nothing: "It only counts." },
};
