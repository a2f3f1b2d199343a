import { endpoint } from "@/lib/compose/endpoint";

// An endpoint with no routes answers 404 to every method.
export const { GET, POST, PUT, PATCH, DELETE, HEAD, OPTIONS } = endpoint("unknown", {});
