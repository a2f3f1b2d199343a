// Times keep their offset on the way to PostgreSQL and back, so that none depends on a session's time zone.
import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { UnfitDatabaseError } from "../errors";

type Adapter = Awaited<ReturnType<PrismaPg["connect"]>>;
type Queryable = Pick<Adapter, "queryRaw" | "executeRaw">;
type Query = Parameters<Adapter["queryRaw"]>[0];

const { TIMESTAMPTZ } = pg.types.builtins;
const parseIsoStyle = pg.types.getTypeParser(TIMESTAMPTZ) as (text: string) => Date | null;

/** The other styles name a zone by letters that several zones share, so no parser could be sure of them. */
export function readTime(text: string): Date {
  const time = parseIsoStyle(text);
  if (time) return time;
  throw new UnfitDatabaseError(
    "The database's DateStyle is not ISO, and a pooler keeps this server from choosing it. " +
      "As the role in DATABASE_URL, run this and restart the pooler: ALTER ROLE CURRENT_USER SET DateStyle = ISO",
  );
}

/** Prisma's adapter brings parsers of its own, and its one for times swaps any offset for UTC's. */
export function keepingOffsets(parsers: pg.CustomTypesConfig): pg.CustomTypesConfig {
  const asText = (text: string): string => readTime(text).toISOString();
  return {
    getTypeParser: (type, format): unknown =>
      type === TIMESTAMPTZ ? asText : parsers.getTypeParser(type, format),
  };
}

/** The adapter would write a time with no offset, but it leaves text alone. */
function withTimesAsText({ sql, args, argTypes }: Query): Query {
  const write = (value: unknown, isTime: boolean): unknown => {
    if (Array.isArray(value)) return value.map((item) => write(item, isTime));
    const time = isTime && typeof value === "string" ? new Date(value) : value;
    // PostgreSQL takes no sign before a year past 9999.
    return time instanceof Date ? time.toISOString().replace(/^\+0*/, "") : value;
  };
  return {
    sql,
    args: args.map((value, n) => write(value, argTypes[n]?.scalarType === "datetime")),
    argTypes: argTypes.map((type) =>
      type.scalarType === "datetime" ? { ...type, scalarType: "string" } : type,
    ),
  };
}

function writingOffsets<Target extends Queryable>(target: Target): Target {
  const [queryRaw, executeRaw] = [target.queryRaw.bind(target), target.executeRaw.bind(target)];
  target.queryRaw = (query) => queryRaw(withTimesAsText(query));
  target.executeRaw = (query) => executeRaw(withTimesAsText(query));
  return target;
}

export class AdapterWithOffsets extends PrismaPg {
  override async connect(): Promise<Adapter> {
    const adapter = writingOffsets(await super.connect());
    const start = adapter.startTransaction.bind(adapter);
    adapter.startTransaction = async (level) => writingOffsets(await start(level));
    return adapter;
  }
}
