-- CreateTable
CREATE TABLE "audit_feed" (
    "entry_id" BIGINT NOT NULL,
    "action" TEXT NOT NULL,
    "position" BIGINT,

    CONSTRAINT "audit_feed_pkey" PRIMARY KEY ("entry_id")
);

-- schema.prisma can't express the rest.

-- A new entry waits for a position. A removed one keeps its row, with no action, so that a reader can be told.
CREATE FUNCTION mirror_in_feed() RETURNS trigger LANGUAGE plpgsql SECURITY DEFINER AS $$
BEGIN
  IF TG_OP = 'INSERT' THEN
    INSERT INTO audit_feed (entry_id, action) SELECT id, action FROM entries;
  ELSE
    UPDATE audit_feed SET action = '' WHERE entry_id = ANY (ARRAY(SELECT id FROM entries));
  END IF;
  RETURN NULL;
END $$;

DO $$ BEGIN
  EXECUTE format('ALTER FUNCTION mirror_in_feed SET search_path = %I, pg_temp', current_schema());
END $$;

CREATE TRIGGER audit_log_fed AFTER INSERT ON audit_log REFERENCING NEW TABLE AS entries
  FOR EACH STATEMENT EXECUTE FUNCTION mirror_in_feed();
CREATE TRIGGER audit_log_unfed AFTER DELETE ON audit_log REFERENCING OLD TABLE AS entries
  FOR EACH STATEMENT EXECUTE FUNCTION mirror_in_feed();

-- Making a trigger waited for every writer, and holds back new ones, so no entry falls between the two.
INSERT INTO audit_feed (entry_id, action, position) SELECT id, action, id FROM audit_log;

CREATE INDEX "audit_feed_waiting_idx" ON "audit_feed" (entry_id) WHERE position IS NULL;
CREATE UNIQUE INDEX "audit_feed_position_idx" ON "audit_feed" (position) WHERE position IS NOT NULL;
CREATE INDEX "audit_feed_action_idx" ON "audit_feed" (action, position) WHERE position IS NOT NULL;
