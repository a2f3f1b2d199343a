-- schema.prisma can't express any of these.

CREATE INDEX "users_email_idx" ON "users" (lower(contact_email));
CREATE INDEX "wallets_address_idx" ON "wallets" (lower(eoa_address));
CREATE INDEX "locations_type_idx" ON "locations" (lower(type), id) WHERE approval;

-- The expressions must match those in lib/locations/geo.ts.
CREATE EXTENSION IF NOT EXISTS cube;
CREATE INDEX "locations_on_map_idx" ON "locations" USING gist (point(lng, lat)) WHERE approval;
CREATE INDEX "locations_on_globe_idx" ON "locations"
  USING gist (cube(cube(cube(cosd(lat) * cosd(lng)), cosd(lat) * sind(lng)), sind(lat))) WHERE approval;

-- No route alters the audit log. This keeps a mistake in later code from doing so.
CREATE FUNCTION "refuse_audit_change"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'The audit log is append-only.';
END $$;
CREATE TRIGGER "audit_log_append_only" BEFORE UPDATE OR DELETE OR TRUNCATE ON "audit_log"
  FOR EACH STATEMENT EXECUTE FUNCTION "refuse_audit_change"();
