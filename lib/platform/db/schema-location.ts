import pg from "pg";
import { TABLES } from "../catalogue.gen";

/** Which of the database's schemas holds the tables, or will. */
export interface SchemaLocation {
  schema: string;
  /** The schema that was asked for, when the tables are in another because an earlier release put them there. */
  insteadOf: string | undefined;
  /** Finds the tables, and the extensions wherever they are installed. */
  searchPath: string;
  /** Whether the connection's present search_path finds them too. */
  isOnPath: boolean;
  /** Another app's tables in that schema, with the names that ours would need. */
  clashes: string[];
}

interface Survey {
  path: string[];
  extension_schemas: string[];
  /** The schemas that have our tables. */
  installs: { schema: string; is_first_format: boolean; note: string | null }[];
  /** Whatever has the name of one of our tables, whoever's it is. */
  namesakes: { schema: string; name: string }[];
}

const SURVEY = `
  SELECT current_schemas(false)::text[] AS path,
    ARRAY(SELECT nspname::text FROM pg_extension JOIN pg_namespace n ON n.oid = extnamespace
          WHERE extname IN ('pg_trgm', 'cube')) AS extension_schemas,
    ARRAY(SELECT json_build_object('schema', nspname, 'note', obj_description(c.oid, 'pg_class'), 'is_first_format',
                   NOT EXISTS (SELECT FROM pg_class WHERE relname = 'smart_wallets' AND relnamespace = n.oid))
          FROM pg_class c JOIN pg_namespace n ON n.oid = relnamespace WHERE relname = 'admin_key_secrets') AS installs,
    ARRAY(SELECT json_build_object('schema', nspname, 'name', relname)
          FROM pg_class JOIN pg_namespace n ON n.oid = relnamespace WHERE relname = ANY ($1::name[])) AS namesakes`;

const noteFor = (wanted: string): string => `These tables also serve the schema ${wanted}.`;

export async function locateSchema(
  client: pg.ClientBase,
  named: string | undefined,
): Promise<SchemaLocation> {
  const { rows } = await client.query<Survey>(SURVEY, [TABLES]);
  const { path, extension_schemas, installs, namesakes } = rows[0] as Survey;
  const namesIn = (schema: string): string[] =>
    namesakes.flatMap((one) => (one.schema === schema ? one.name : []));
  const installIn = (name: string) => installs.find(({ schema }) => schema === name);
  const wanted = named ?? path.find(installIn) ?? path[0] ?? "public";
  // The first release ignored ?schema=. Any other tables that we come across are another deployment's.
  const earlier = [...path, "public"]
    .map(installIn)
    .find((one) => one?.is_first_format || one?.note === noteFor(wanted));
  const schema = installIn(wanted) ? wanted : (earlier?.schema ?? wanted);
  return {
    schema,
    insteadOf: schema === wanted ? undefined : wanted,
    searchPath: [...new Set([schema, ...extension_schemas])].map(pg.escapeIdentifier).join(", "),
    isOnPath:
      path.find((name) => namesIn(name).length > 0) === schema &&
      extension_schemas.every((name) => path.includes(name)),
    clashes: installIn(schema) ? [] : namesIn(schema),
  };
}

/** Once they are migrated, only this note tells the first release's tables from another deployment's. */
export async function rememberLocation(client: pg.ClientBase, { insteadOf }: SchemaLocation): Promise<void> {
  if (insteadOf)
    await client.query(`COMMENT ON TABLE admin_key_secrets IS ${pg.escapeLiteral(noteFor(insteadOf))}`);
}
