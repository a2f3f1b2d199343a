// Approves each location that waits for review and has a position, with a key that has both locations scopes.
import { ApiError, createClient } from "sfluv/client";

const api = createClient({
  url: process.env.SFLUV_URL ?? "http://localhost:8080",
  adminKey: process.env.SFLUV_ADMIN_KEY,
});

const waiting = await api.list("/admin/locations", { query: { status: "pending" } });

for (const { id, revision } of waiting.filter(({ lat }) => lat !== null)) {
  try {
    await api.put("/admin/locations", { body: { id, revision, approval: true } });
    console.log(`Approved ${id}`);
  } catch (error) {
    if (!(error instanceof ApiError && error.code === "location_changed")) throw error;
    console.log(`Left ${id}, which its owner has just edited`);
  }
}
