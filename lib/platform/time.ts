export const DAY_MS = 24 * 60 * 60 * 1000;

/** The latest time that is stored or compared. Past year 9999, JavaScript writes dates that PostgreSQL can't read. */
export const LATEST_MS = Date.UTC(9999, 0);

/** A token's time, in Unix seconds, kept within what PostgreSQL can read. */
export function storableTime(seconds: number): Date {
  return new Date(Math.min(Math.max(Number(seconds) * 1000 || 0, 0), LATEST_MS));
}
