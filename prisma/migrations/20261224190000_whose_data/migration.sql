-- CreateTable
CREATE TABLE "audit_subjects" (
    "entry_id" BIGINT NOT NULL,
    "user_id" TEXT NOT NULL,

    CONSTRAINT "audit_subjects_pkey" PRIMARY KEY ("entry_id","user_id")
);

-- CreateTable
CREATE TABLE "location_traces" (
    "id" BIGSERIAL NOT NULL,
    "user_id" TEXT,
    "location_id" INTEGER NOT NULL,
    "match_key" TEXT NOT NULL,
    "digest" TEXT NOT NULL,

    CONSTRAINT "location_traces_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "audit_subjects_user_id_idx" ON "audit_subjects"("user_id");

-- CreateIndex
CREATE INDEX "location_traces_user_id_idx" ON "location_traces"("user_id");

-- CreateIndex
CREATE INDEX "location_traces_match_key_idx" ON "location_traces"("match_key");

-- CreateIndex
CREATE UNIQUE INDEX "location_traces_location_id_digest_match_key_user_id_key" ON "location_traces"("location_id", "digest", "match_key", "user_id");

-- schema.prisma can't express the rest.

-- A short hash of each private value of a location, or of a file's row. It ignores what a spreadsheet may retype.
CREATE FUNCTION private_digests(location jsonb) RETURNS TABLE (field text, digest text) LANGUAGE sql STABLE AS $$
  SELECT field, left(encode(sha256(convert_to(field || lower(translate(location ->> field, E' \r\n().+-', '')), 'UTF8')), 'hex'), 8)
  FROM unnest('{review_note, admin_email, admin_phone, contact_firstname, contact_lastname, contact_phone, pos_system,
    sole_proprietorship, tipping_policy, tipping_division, table_coverage, service_stations, tablet_model,
    messaging_service, reference}'::text[]) AS field
  WHERE location ->> field <> ''
$$;

-- Every trace of one value, from these IDs or this name. A file copies it to a location with the same ID or name, which
-- may then be renamed and copied again. An equal value that no such chain reaches is another business's.
-- The lock makes an import and an erasure of the same value take turns.
CREATE FUNCTION traces_of(value text, ids int[], key text) RETURNS SETOF location_traces
LANGUAGE plpgsql ROWS 2 SET enable_seqscan = off SET jit = off AS $$
BEGIN
  RETURN QUERY WITH RECURSIVE reached (id, name) AS (
    SELECT * FROM unnest(ids, ARRAY[key])
    UNION SELECT link.* FROM reached,
      LATERAL (SELECT * FROM location_traces WHERE digest = value AND (location_id = reached.id OR match_key = name) OFFSET 0) t,
      LATERAL (VALUES (location_id, NULL), (NULL, match_key)) AS link
  )
  SELECT * FROM location_traces WHERE location_id = ANY (ARRAY(SELECT id FROM reached)) AND digest = value FOR SHARE;
END $$;

-- Records where each private value has been and whose it was, whichever code writes it.
CREATE FUNCTION trace_location() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO location_traces (user_id, location_id, match_key, digest)
  SELECT coalesce(NEW.owner_id, 'nobody'), NEW.id, NEW.match_key, digest
  FROM (SELECT digest FROM private_digests(to_jsonb(NEW)) UNION ALL SELECT 'owner' WHERE NEW.owner_id IS NOT NULL) AS held
  ON CONFLICT DO NOTHING;

  -- A new owner is also given the entries from when it was nobody's.
  IF TG_OP = 'UPDATE' AND OLD.owner_id IS NULL AND NEW.owner_id IS NOT NULL THEN
    INSERT INTO audit_subjects (entry_id, user_id)
    SELECT id, NEW.owner_id FROM audit_log WHERE target = NEW.id::text AND action LIKE 'location.%'
      AND (SELECT bool_or(user_id = 'nobody') FROM audit_subjects WHERE entry_id = id) IS NOT FALSE
    ON CONFLICT DO NOTHING;
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER locations_traced AFTER INSERT OR UPDATE ON locations FOR EACH ROW EXECUTE FUNCTION trace_location();

DO $$ BEGIN
  EXECUTE format('ALTER FUNCTION trace_location SET search_path = %I, pg_temp', current_schema());
END $$;

-- What earlier releases show. First, the entries that they took to be about each person ...
INSERT INTO audit_subjects (entry_id, user_id)
SELECT id, person
FROM (SELECT owner_id FROM locations UNION SELECT user_id FROM former_locations UNION SELECT user_id FROM claims) AS _ (person),
  LATERAL audit_entries_of(person) JOIN audit_log USING (id)
WHERE about_them AND (action LIKE 'location.%' OR action LIKE 'claim.%');

-- ... then, where one has private values, both sides of a handover, and whoever had left the location to nobody.
INSERT INTO audit_subjects (entry_id, user_id)
SELECT entry.id, person FROM audit_log entry
LEFT JOIN LATERAL (
  SELECT changes -> 'owner_id' AS owners FROM audit_log
  WHERE target = entry.target AND action LIKE 'location.%' AND id < entry.id AND changes ?| '{owner_id, erased}'
  ORDER BY id DESC LIMIT 1) AS last ON owners ->> 'before' IS NOT NULL AND owners ->> 'after' IS NULL,
  unnest(ARRAY[changes #>> '{owner_id,before}', changes #>> '{owner_id,after}', owners ->> 'before',
               CASE WHEN owners IS NOT NULL THEN 'nobody' END]) AS person
WHERE action LIKE 'location.%' AND person IS NOT NULL AND EXISTS (SELECT FROM private_digests(changes))
ON CONFLICT DO NOTHING;

-- A stored value is its owner's, or else the last owner's if it has not been replaced since.
INSERT INTO location_traces (user_id, location_id, match_key, digest)
SELECT coalesce(owner_id, (
  SELECT user_id WHERE NOT EXISTS (
    SELECT FROM audit_log WHERE target = l.id::text AND action LIKE 'location.%' AND id > last_entry AND changes ? field)
), 'nobody'), l.id, match_key, digest FROM locations l
LEFT JOIN LATERAL (SELECT * FROM former_locations WHERE location_id = l.id ORDER BY last_entry DESC LIMIT 1) AS last ON true,
  private_digests(to_jsonb(l));

-- Earlier values were not recorded, so any may have been an owner's. The last two lists are of owners already erased.
INSERT INTO location_traces (user_id, location_id, match_key, digest)
SELECT user_id, location_id, coalesce(match_key, ''), digest FROM (
  SELECT user_id, location_id FROM former_locations
  UNION SELECT owner_id, id FROM locations WHERE owner_id IS NOT NULL
  UNION SELECT NULL, target::int FROM audit_log WHERE action LIKE 'location.%' AND changes ? 'erased'
  UNION SELECT NULL, review.target::int FROM audit_log review JOIN audit_log role USING (request_id)
    JOIN users ON users.id = role.target AND erased_at >= role.at
    WHERE review.action = 'location.review' AND role.action = 'user.role'
) AS held LEFT JOIN locations ON id = location_id, unnest('{owner, any}'::text[]) AS digest;

-- As before, but it knows only of users, their sessions, and the subjects that an entry's writer named.
CREATE OR REPLACE FUNCTION audit_entries_of(person text) RETURNS TABLE (id bigint, about_them boolean, by_them boolean)
LANGUAGE sql STABLE AS $$
  WITH targets (target) AS (
    SELECT person
    UNION SELECT s.id::text FROM sessions s WHERE user_id = person
    UNION SELECT target FROM audit_log WHERE actor = person AND action = 'session.start'
  ), found (id, about_them, by_them) AS (
    -- OFFSET 0 keeps this a look-up for each target, however many the planner expects.
    SELECT entry.id, true, actor IS NULL AND key IS NULL FROM targets,
      LATERAL (SELECT * FROM audit_log WHERE target = targets.target OFFSET 0) entry
    UNION ALL SELECT entry_id, true, false FROM audit_subjects WHERE user_id = person
    UNION ALL SELECT a.id, false, true FROM audit_log a WHERE actor = person
  )
  SELECT found.id, bool_or(found.about_them), bool_or(found.by_them) FROM found GROUP BY 1
$$;
