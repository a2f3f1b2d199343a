import { type Command, InvalidArgumentError, Option } from "commander";
import type { Schemas } from "@/exports/client";
import { reporting, wholeNumber, withExamples } from "../arguments";
import { CommandError } from "@/server/errors";
import { type Columns, type JsonFlag, show, showRow, showRows, time } from "../output";
import { count, withApi } from "../commands/api";
import { saveDownload } from "./download";

const EVENT: Columns<Schemas["Event"]> = {
  ID: (event) => event.id,
  TITLE: (event) => event.title,
  AMOUNT: (event) => event.amount,
  CODES: (event) => event.codes,
  CLAIMS: (event) => event.claims,
  EXPIRES: (event) => (event.expiration ? time(new Date(event.expiration * 1000).toISOString()) : "never"),
};

const CODE: Columns<Schemas["Code"]> = {
  CODE: (code) => code.id,
  STATUS: (code) => (code.redeemed ? "claimed" : "unclaimed"),
};

const CLAIM: Columns<Schemas["Claim"]> = {
  ID: (claim) => claim.id,
  EVENT: (claim) => claim.title,
  AMOUNT: (claim) => claim.amount,
  ADDRESS: (claim) => claim.address,
  CLAIMED: (claim) => time(claim.created_at),
  PAYMENT: (claim) => claim.tx_hash ?? "unpaid",
};

interface NewEventFlags extends JsonFlag {
  amount: number;
  codes: number;
  description?: string;
  expires?: number;
}

/** The offset is required, because a bare date or time would end the event at a different hour on each machine. */
function unixSeconds(text: string): number {
  const day = /^(\d{4}-\d\d-\d\d)T\d\d:\d\d(:\d\d)?(Z|[+-]\d\d:\d\d)$/.exec(text)?.[1];
  const ms = Date.parse(text);
  // Date.parse takes 31 February for a day in March.
  if (day && ms > 0 && new Date(day).toISOString().startsWith(day)) return ms / 1000;
  throw new InvalidArgumentError("It must be a time with its offset, like 2030-01-31T17:00-08:00.");
}

export function addEvents(program: Command): void {
  const events = withExamples(
    program.command("events").description("create events, and list their codes and claims"),
    'sfluv events create "Street clean-up" --amount 10 --codes 25 --expires 2040-01-31T17:00-08:00',
    'sfluv events codes "$EVENT_ID"',
    "sfluv events claims --unpaid --json",
  );

  reporting(events, "list", "list events, newest first")
    .option("--search <text>", "part of a title or description")
    .option("--expired", "include past events")
    .action(async ({ json, ...filter }: JsonFlag & { search?: string; expired?: boolean }) => {
      showRows({ json }, EVENT, await withApi((api) => api.list("/events", { query: { ...filter, count } })));
    });

  reporting(events, "create <title>", "create an event with its codes")
    .requiredOption("--amount <tokens>", "what each code is worth, in whole tokens", wholeNumber)
    .requiredOption("--codes <count>", "how many codes to make", wholeNumber)
    .option("--description <text>", "shown to whoever claims a code")
    .option(
      "--expires <time>",
      "when claiming ends, in ISO 8601 with an offset (default: never)",
      unixSeconds,
    )
    .action(async (title: string, { json, expires, ...fields }: NewEventFlags) => {
      const body = { title, expiration: expires, ...fields };
      showRow({ json }, EVENT, await withApi((api) => api.post("/events", { body })));
    });

  reporting(events, "delete <id>", "delete an event that has no claims").action(
    async (id: string, flags: JsonFlag) => {
      await withApi((api) => api.delete("/events/{id}", { path: { id } }));
      show(flags, { id }, () => `Deleted ${id}.`);
    },
  );

  reporting(events, "codes <id>", "list an event's codes").action(async (id: string, flags: JsonFlag) => {
    showRows(
      flags,
      CODE,
      await withApi((api) => api.list("/events/{id}", { path: { id }, query: { count } })),
    );
  });

  reporting(events, "add-codes <id>", "make more codes for an event, and list the new ones")
    .argument("<count>", "how many", wholeNumber)
    .action(async (id: string, more: number, flags: JsonFlag) => {
      const options = { path: { id }, body: { count: more } };
      showRows(flags, CODE, await withApi((api) => api.post("/events/{id}/codes", options)));
    });

  filteringClaims(reporting(events, "claims [id]", "list the claims of one event, or of all")).action(
    async (event: string | undefined, flags: JsonFlag & PaidFlags) => {
      const query = { ...claimFilter(event, flags), count };
      showRows(flags, CLAIM, await withApi((api) => api.list("/admin/claims", { query })));
    },
  );

  filteringClaims(
    events.command("export-claims").description("save the claims of one event, or of all, as CSV"),
  )
    .argument("<file>", "replaced once the whole export has come; - for standard output")
    .argument("[id]", "the event's ID")
    .action(async (file: string, event: string | undefined, flags: PaidFlags) => {
      const filter = Object.entries(claimFilter(event, flags)).filter(([, value]) => value !== undefined);
      const query = new URLSearchParams(filter.map(([name, value]) => [name, String(value)]));
      await saveDownload(`/admin/claims/export?${query}`, file);
    });

  reporting(events, "mark-paid", "record the transfer that paid claims; it sends no funds")
    .argument("<claim-ids>", "from `sfluv events claims`: one, or several with commas", (list) =>
      list.split(",").map((id) => wholeNumber(id)),
    )
    .argument("<tx-hash>", "the transfer's transaction hash")
    .action(async (ids: number[], tx_hash: string, flags: JsonFlag) => {
      const [id = 0, ...more] = ids;
      await withApi(async (api) =>
        more.length > 0
          ? showRows(flags, CLAIM, await api.post("/admin/claims/payments", { body: { ids, tx_hash } }))
          : showRow(flags, CLAIM, await api.put("/admin/claims", { body: { id, tx_hash } })),
      );
    });

  reporting(events, "mark-unpaid", "take back a wrong hash; a payout script will then pay the claim")
    .argument("<claim-id>", "from `sfluv events claims`", wholeNumber)
    .action(async (id: number, flags: JsonFlag) => {
      await withApi((api) => api.delete("/admin/claims/{id}/payment", { path: { id } }));
      show(flags, { id }, () => `Claim ${id} is unpaid, so a payout script will pay it.`);
    });
}

interface PaidFlags {
  paid?: boolean;
  unpaid?: boolean;
}

function filteringClaims(command: Command): Command {
  return command
    .option("--unpaid", "only those still to be paid")
    .addOption(new Option("--paid", "only those that were paid").conflicts("unpaid"));
}

function claimFilter(event: string | undefined, flags: PaidFlags): { event?: string; paid?: boolean } {
  // The API reads a blank filter as none, and a script with an unset variable would pay every event's claims.
  if (event?.trim() === "")
    throw new CommandError("The event's ID is blank. Leave it out to list every claim.");
  return { event, paid: flags.unpaid ? false : flags.paid };
}
