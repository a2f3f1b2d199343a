import type pg from "pg";
import { readServerSettings, setting } from "@/lib/platform/config";
import { readPublicUrl, readSessionSettings } from "@/lib/platform/config/sessions";
import { messageOf } from "@/server/errors";
import type { Report } from "./findings";

const ADMINS = `SELECT id, ARRAY(SELECT host FROM passkeys WHERE user_id = users.id) AS hosts
  FROM users WHERE 'admin' = ANY(roles) AND NOT suspended ORDER BY seq`;

interface Admin {
  id: string;
  hosts: string[];
}

export async function checkAdmins(client: pg.Client, report: Report): Promise<void> {
  const { rows } = await client.query<Admin>(ADMINS);
  if (rows.length > 0) {
    report("admin", "ok", `Active admins: ${rows.length}.`);
    try {
      return checkPasskeys(rows, report);
    } catch (error) {
      return report("passkeys", "fail", messageOf(error));
    }
  }
  const first = setting(process.env, "ADMIN_KEY") ? "Sign in" : "Set ADMIN_KEY, restart, sign in";
  report("admin", "warn", `There is none. ${first}, then run: sfluv users grant <your DID> admin`);
}

function checkPasskeys(admins: Admin[], report: Report): void {
  const { publicOrigin, passkeysRequired } = readSessionSettings(process.env, readServerSettings().port);
  const { hostname } = new URL(publicOrigin);
  const without = admins.filter(({ hosts }) => hosts.length === 0);
  const stranded = admins.filter(({ hosts }) => hosts.length > 0 && !hosts.includes(hostname));
  const names = (some: Admin[]): string => some.map(({ id }) => id).join(", ");

  if (!readPublicUrl(process.env)) {
    report(
      "passkeys",
      "warn",
      `They work only at ${publicOrigin}. Set PUBLIC_URL to where people open the pages.`,
    );
  }
  if (stranded.length > 0) {
    const fix = "Restore PUBLIC_URL, or for each run: sfluv users reset-passkeys <DID>";
    report(
      "passkeys",
      "fail",
      `These admins are locked out, with none for ${hostname}: ${names(stranded)}. ${fix}`,
    );
  }
  if (without.length > 0) {
    const risk = passkeysRequired ? "so they are locked" : "so a stolen token opens everything";
    report(
      "passkeys",
      "warn",
      `These admins have none, ${risk}: ${names(without)}. Each adds one in the console.`,
    );
  }
  if (without.length + stranded.length === 0)
    report("passkeys", "ok", `Every admin has one for ${hostname}.`);
}
