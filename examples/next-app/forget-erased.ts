// Deletes the notes of each member whose account has been erased since the last run.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { createClient } from "sfluv/client";
import { DATA_DIR, deleteNotes } from "./lib/notes";

const CURSOR_FILE = `${DATA_DIR}/cursor`;
/** For a note that was on its way during the erasure, and for clocks that differ. */
const MARGIN_MS = 60_000;

const api = createClient({
  url: process.env.NEXT_PUBLIC_SFLUV_URL ?? "",
  adminKey: process.env.SFLUV_FEED_KEY,
});

for (let more = true; more;) {
  const cursor = existsSync(CURSOR_FILE) ? readFileSync(CURSOR_FILE, "utf8") : undefined;
  const page = await api.get("/admin/audit/feed", { query: { action: "user.erase", cursor } });
  if (page.missed) {
    console.error(
      "Some entries were removed before they were read, so an erased member may still have notes.",
    );
    process.exitCode = 1;
  }
  for (const { target, at } of page.entries) {
    // A member who comes back has the same DID, and keeps what they write afterwards.
    deleteNotes(({ author, writtenAt }) => author === target && writtenAt < Date.parse(at) + MARGIN_MS);
  }
  // Saved last, so that a crash repeats a deletion and never skips one.
  writeFileSync(CURSOR_FILE, page.cursor);
  more = page.more;
}
