import type pg from "pg";
import { readServerSettings, setting } from "@/lib/platform/config";
import { readPublicUrl, readSessionSettings } from "@/lib/platform/config/sessions";
import { messageOf } from "@/server/errors";
import type { Report } from "./findings";

const ADMINS_AND_STAFF = `
  SELECT id, 'admin' = ANY (roles) AS is_admin, ARRAY(SELECT host FROM passkeys WHERE user_id = users.id) AS hosts
  FROM users WHERE roles && ARRAY(SELECT name FROM roles WHERE scopes <> '{}' UNION SELECT 'admin') AND NOT suspended
  ORDER BY seq`;

interface Admin {
  id: string;
  is_admin: boolean;
  hosts: string[];
}

export async function checkAdmins(client: pg.Client, report: Report): Promise<void> {
  const { rows } = await client.query<Admin>(ADMINS_AND_STAFF);
  const admins = rows.filter(({ is_admin }) => is_admin).length;
  const first = setting(process.env, "ADMIN_KEY") ? "Sign in" : "Set ADMIN_KEY, restart, sign in";
  if (admins > 0) report("admin", "ok", `Active admins: ${admins}.`);
  else report("admin", "warn", `There is none. ${first}, then run: sfluv users grant <your DID> admin`);
  try {
    if (rows.length > 0) checkPasskeys(rows, report);
  } catch (error) {
    report("passkeys", "fail", messageOf(error));
  }
}

function checkPasskeys(admins: Admin[], report: Report): void {
  const { publicOrigin, passkeysRequired } = readSessionSettings(process.env, readServerSettings().port);
  const { hostname } = new URL(publicOrigin);
  const without = admins.filter(({ hosts }) => hosts.length === 0);
  const stranded = admins.filter(({ hosts }) => hosts.length > 0 && !hosts.includes(hostname));
  const names = (some: Admin[]): string =>
    some.map(({ id, is_admin }) => (is_admin ? id : `${id} (staff)`)).join(", ");

  if (!readPublicUrl(process.env)) {
    report(
      "passkeys",
      "warn",
      `They work only at ${publicOrigin}. Set PUBLIC_URL to where people open the pages.`,
    );
  }
  if (stranded.length > 0) {
    const fix = "Restore PUBLIC_URL, or for each run: sfluv users reset-passkeys <DID>";
    report("passkeys", "fail", `These are locked out, with none for ${hostname}: ${names(stranded)}. ${fix}`);
  }
  if (without.length > 0) {
    const risk = passkeysRequired ? "so they are locked" : "so a stolen token opens all that they may do";
    report("passkeys", "warn", `These have none, ${risk}: ${names(without)}. Each adds one in the console.`);
  }
  if (without.length + stranded.length === 0)
    report("passkeys", "ok", `Every admin and all staff have one for ${hostname}.`);
}
