-- schema.prisma can't express these. The first two must match what `hasWords` writes, or a search reads the whole table.
CREATE INDEX "users_words_idx" ON "users" USING gin (regexp_replace(
  search_text || E'\n' || regexp_replace(contact_phone, '[^0-9]', '', 'g'),
  $$[-!"#&'()+,./:;?`\u00a1\u00ab\u00b7\u00bb\u00bf\u02b9-\u02bf\u0300-\u036f\u2010-\u2027\u3001\u3002\u30fb]$$, '', 'g') gin_trgm_ops);

CREATE INDEX "locations_words_idx" ON "locations" USING gin (regexp_replace(
  search_text || E'\n' || lower(CASE WHEN octet_length(state) = length(state) THEN state ELSE normalize(state, NFKD) END),
  $$[-!"#&'()+,./:;?`\u00a1\u00ab\u00b7\u00bb\u00bf\u02b9-\u02bf\u0300-\u036f\u2010-\u2027\u3001\u3002\u30fb]$$, '', 'g') gin_trgm_ops);

-- For an import, which looks for a stored location with each new row's name and position.
CREATE INDEX "locations_name_idx" ON "locations" (lower(name), lat) WHERE lat IS NOT NULL;

-- The planner knows nothing of an expression until this has run.
ANALYZE "users", "locations";

-- Last, since reads wait from here until the commit. An earlier release searches correctly without them.
DROP INDEX "users_search_text_idx", "locations_search_text_idx";
