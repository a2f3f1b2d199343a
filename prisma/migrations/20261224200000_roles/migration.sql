-- CreateTable
CREATE TABLE "roles" (
    "name" TEXT NOT NULL,
    "description" TEXT NOT NULL DEFAULT '',
    "scopes" TEXT[] DEFAULT ARRAY[]::TEXT[],

    CONSTRAINT "roles_pkey" PRIMARY KEY ("name")
);

-- schema.prisma can't express this. The API refuses these too.
ALTER TABLE "roles" ADD CONSTRAINT "roles_make_no_admin"
  CHECK (name <> 'admin' AND NOT scopes @> '{admin}' AND (name <> 'merchant' OR scopes = '{}'));
