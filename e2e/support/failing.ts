/** Runs `work` while each transaction that does `event` fails at its commit. */
export async function whileFailing(stack, event: string, work) {
  await stack.sql(`
    CREATE FUNCTION fail() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE 'Made to fail'; END $$;
    CREATE CONSTRAINT TRIGGER fail AFTER ${event} INITIALLY DEFERRED FOR EACH ROW EXECUTE FUNCTION fail()`);
  await work().finally(() => stack.sql("DROP FUNCTION fail CASCADE"));
}
