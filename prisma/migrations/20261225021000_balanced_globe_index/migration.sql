-- schema.prisma can't express this.

-- The cube extension splits a full index page very unevenly when its points lie in order along a line. The tree then
-- grows into a chain, and a few thousand locations take minutes to insert.
--
-- GiST splits a page by the index's first column, and PostgreSQL's own split for points is always balanced. So a point
-- goes first, only to shape the tree, and `near` searches the second column, which must match
-- lib/community/locations/geo.ts. Points that the first column can't tell apart would be left to cube's split, so each
-- is moved by about a metre, in a direction that its ID gives.
DROP INDEX "locations_on_globe_idx";
CREATE INDEX "locations_on_globe_idx" ON "locations" USING gist (
  point(lng + sin(id) / 1e5, lat + cos(id) / 1e5),
  cube(cube(cube(cosd(lat) * cosd(lng)), cosd(lat) * sind(lng)), sind(lat))
) WHERE approval;
