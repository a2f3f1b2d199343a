export const access = {
  "GET /health": ["public", 200],
  "GET /health/ready": ["public", 200],
  "GET /openapi.json": ["public", 200],
  "GET /metrics": ["admin", 200, "metrics:read"],
};
