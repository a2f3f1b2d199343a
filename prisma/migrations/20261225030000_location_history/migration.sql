-- CreateTable
CREATE TABLE "location_owners" (
    "location_id" INTEGER NOT NULL,
    "user_id" TEXT NOT NULL,
    "left_fields" TEXT[] DEFAULT ARRAY[]::TEXT[],

    CONSTRAINT "location_owners_pkey" PRIMARY KEY ("location_id","user_id")
);

-- CreateTable
CREATE TABLE "deleted_locations" (
    "location_id" INTEGER NOT NULL,

    CONSTRAINT "deleted_locations_pkey" PRIMARY KEY ("location_id")
);

-- CreateTable
CREATE TABLE "location_seals" (
    "location_id" INTEGER NOT NULL,
    "revision" INTEGER,

    CONSTRAINT "location_seals_pkey" PRIMARY KEY ("location_id")
);

-- CreateIndex
CREATE INDEX "location_owners_user_id_idx" ON "location_owners"("user_id");

-- schema.prisma can't express the rest.

-- For an import, which looks for a stored location at each new row's address. It must match import/twins.ts.
-- This also holds off every write to locations until the commit, so none falls between the old trigger and the new.
CREATE INDEX "locations_street_idx" ON "locations" (left(lower(street), 100));

-- An owner has left a field if it still holds a value that it held while the location was theirs.
INSERT INTO location_owners (location_id, user_id, left_fields)
SELECT location_id, user_id, ARRAY(
  SELECT field FROM locations l, private_digests(to_jsonb(l)) held
  WHERE l.id = owned.location_id AND l.owner_id IS DISTINCT FROM owned.user_id AND EXISTS (
    SELECT FROM location_traces t WHERE (t.location_id, t.digest, t.user_id) = (l.id, held.digest, owned.user_id)))
FROM (
  SELECT location_id, user_id FROM location_traces WHERE user_id <> 'nobody'
  UNION SELECT location_id, user_id FROM former_locations
  UNION SELECT id, owner_id FROM locations WHERE owner_id IS NOT NULL
) AS owned;

-- A trace with no user is an erased member's. Their erasure also blanked the copies that `traces_of` reaches.
INSERT INTO location_seals (location_id, revision)
SELECT location_id, revision FROM (
  SELECT location_id FROM location_traces WHERE user_id IS NULL
  UNION SELECT t.location_id FROM (
    SELECT digest, array_agg(location_id) AS ids FROM location_traces
    WHERE user_id IS NULL AND digest NOT IN ('owner', 'any') GROUP BY digest
  ) AS erased, traces_of(erased.digest, ids, NULL) t WHERE t.user_id = 'nobody'
) AS sealed LEFT JOIN locations ON id = location_id;

-- A gap in the IDs is no evidence, since a transaction that fails leaves one too.
INSERT INTO deleted_locations (location_id)
SELECT location_id FROM location_traces
UNION SELECT location_id FROM former_locations
UNION SELECT target::int FROM audit_log WHERE action LIKE 'location.%' AND target ~ '^[0-9]{1,10}$'
EXCEPT SELECT id FROM locations;

-- Records who has owned each location, what they left on it, and its deletion, whichever code makes the change.
CREATE FUNCTION record_location_history() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  unchanged text[];
BEGIN
  IF TG_OP = 'DELETE' THEN
    INSERT INTO deleted_locations (location_id) VALUES (OLD.id) ON CONFLICT DO NOTHING;
    RETURN NULL;
  END IF;

  IF NEW.owner_id IS NOT NULL AND NEW.owner_id IS DISTINCT FROM OLD.owner_id THEN
    INSERT INTO location_owners (location_id, user_id) VALUES (NEW.id, NEW.owner_id) ON CONFLICT DO NOTHING;
  END IF;
  IF TG_OP = 'INSERT' THEN RETURN NULL; END IF;

  unchanged := ARRAY(
    SELECT field FROM to_jsonb(OLD) AS old_row, to_jsonb(NEW) AS new_row, unnest('{review_note, admin_email, admin_phone,
      contact_firstname, contact_lastname, contact_phone, pos_system, sole_proprietorship, tipping_policy, tipping_division,
      table_coverage, service_stations, tablet_model, messaging_service, reference}'::text[]) AS field
    WHERE new_row ->> field <> '' AND new_row ->> field = old_row ->> field);
  UPDATE location_owners SET left_fields = ARRAY(SELECT unnest(left_fields) INTERSECT SELECT unnest(unchanged))
  WHERE location_id = NEW.id AND NOT left_fields <@ unchanged;

  IF OLD.owner_id IS NOT NULL AND OLD.owner_id IS DISTINCT FROM NEW.owner_id THEN
    UPDATE location_owners SET left_fields = unchanged WHERE location_id = NEW.id AND user_id = OLD.owner_id;
  END IF;

  -- A new owner is also given the entries from when it was nobody's.
  IF OLD.owner_id IS NULL AND NEW.owner_id IS NOT NULL THEN
    INSERT INTO audit_subjects (entry_id, user_id)
    SELECT id, NEW.owner_id FROM audit_log WHERE target = NEW.id::text AND action LIKE 'location.%'
      AND (SELECT bool_or(user_id = 'nobody') FROM audit_subjects WHERE entry_id = id) IS NOT FALSE
    ON CONFLICT DO NOTHING;
  END IF;
  RETURN NULL;
END $$;

CREATE TRIGGER locations_owned AFTER INSERT ON locations FOR EACH ROW
  WHEN (NEW.owner_id IS NOT NULL) EXECUTE FUNCTION record_location_history();
CREATE TRIGGER locations_deleted AFTER DELETE ON locations FOR EACH ROW EXECUTE FUNCTION record_location_history();
CREATE TRIGGER locations_changed AFTER UPDATE ON locations FOR EACH ROW WHEN (
  (OLD.owner_id, OLD.review_note, OLD.admin_email, OLD.admin_phone, OLD.contact_firstname, OLD.contact_lastname,
   OLD.contact_phone, OLD.pos_system, OLD.sole_proprietorship, OLD.tipping_policy, OLD.tipping_division,
   OLD.table_coverage, OLD.service_stations, OLD.tablet_model, OLD.messaging_service, OLD.reference)
  IS DISTINCT FROM
  (NEW.owner_id, NEW.review_note, NEW.admin_email, NEW.admin_phone, NEW.contact_firstname, NEW.contact_lastname,
   NEW.contact_phone, NEW.pos_system, NEW.sole_proprietorship, NEW.tipping_policy, NEW.tipping_division,
   NEW.table_coverage, NEW.service_stations, NEW.tablet_model, NEW.messaging_service, NEW.reference)
) EXECUTE FUNCTION record_location_history();

-- The one change to this function is that the flag of a role with a hyphen in its name counts as impersonal.
CREATE OR REPLACE FUNCTION erase_from_audit_log(person text, batch int, by_user text, by_key text, by_key_name text, request text)
RETURNS int LANGUAGE plpgsql SECURITY DEFINER AS $$
DECLARE
  -- Any other field is taken to be personal, so a new one is erased until it is listed here.
  impersonal CONSTANT text := '^(user_id|ended_at|ended_by|locked|is_[\w-]+|suspended|signed_out_at|passkeys|approval|event|tx_hash|erased)$';
  marker CONSTANT jsonb := '{"erased": {"before": null, "after": true}}';
  changed int;
BEGIN
  IF NOT has_table_privilege(session_user, 'audit_log', 'INSERT')
     OR NOT EXISTS (SELECT FROM users WHERE id = person AND erased_at >= now() - interval '1 millisecond') THEN
    RAISE EXCEPTION 'Only the transaction that erases a user may erase them from the audit log.';
  END IF;

  PERFORM set_config('sfluv.audit_change', 'UPDATE', true);
  UPDATE audit_log SET address = due.address, changes = due.changes FROM (
    SELECT entry.id, clean.* FROM audit_entries_of(person) theirs,
      LATERAL (SELECT * FROM audit_log WHERE id = theirs.id OFFSET 0) entry,
      LATERAL (SELECT
        CASE WHEN by_them THEN '' ELSE entry.address END AS address,
        CASE WHEN about_them AND EXISTS (SELECT FROM jsonb_object_keys(entry.changes) field WHERE field !~ impersonal)
          THEN marker || coalesce((SELECT jsonb_object_agg(field, pair) FROM jsonb_each(entry.changes) AS _ (field, pair)
                                   WHERE field ~ impersonal), '{}')
          ELSE entry.changes END AS changes) clean
    WHERE (clean.address, clean.changes) <> (entry.address, entry.changes) LIMIT batch
  ) due WHERE audit_log.id = due.id;
  GET DIAGNOSTICS changed = ROW_COUNT;
  PERFORM set_config('sfluv.audit_change', '', true);

  INSERT INTO audit_log (action, actor, key, key_name, target, changes, address, request_id)
  SELECT 'user.erase', by_user, by_key, by_key_name, person, '{}', '', request
  WHERE NOT EXISTS (SELECT FROM audit_log WHERE target = person AND action = 'user.erase' AND request_id = request);
  RETURN changed;
END $$;

-- With the temporary schema last, a caller can't slip a table of their own in front of ours.
DO $$ BEGIN
  EXECUTE format('ALTER FUNCTION erase_from_audit_log SET search_path = %I, pg_temp', current_schema());
  EXECUTE format('ALTER FUNCTION record_location_history SET search_path = %I, pg_temp', current_schema());
END $$;

-- Last, since reads of locations wait from here until the commit.
DROP TRIGGER locations_traced ON locations;
DROP FUNCTION trace_location, traces_of, private_digests;
DROP TABLE "location_traces", "former_locations";
