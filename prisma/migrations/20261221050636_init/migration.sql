-- Trigram indexes serve the search filters.
CREATE EXTENSION IF NOT EXISTS pg_trgm;

-- CreateTable
CREATE TABLE "users" (
    "id" TEXT NOT NULL,
    "seq" SERIAL NOT NULL,
    "roles" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "contact_name" TEXT NOT NULL DEFAULT '',
    "contact_email" TEXT NOT NULL DEFAULT '',
    "contact_phone" TEXT NOT NULL DEFAULT '',
    "suspended" BOOLEAN NOT NULL DEFAULT false,
    "signed_out_at" TIMESTAMPTZ(3),
    "search_text" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "users_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "wallets" (
    "user_id" TEXT NOT NULL,
    "chain_type" TEXT NOT NULL,
    "eoa_address" TEXT NOT NULL,

    CONSTRAINT "wallets_pkey" PRIMARY KEY ("user_id","chain_type","eoa_address")
);

-- CreateTable
CREATE TABLE "sessions" (
    "id" UUID NOT NULL,
    "seq" BIGSERIAL NOT NULL,
    "user_id" TEXT NOT NULL,
    "fingerprint" TEXT NOT NULL,
    "refreshable" BOOLEAN NOT NULL,
    "device" TEXT NOT NULL,
    "address" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "last_used_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "token_expires_at" TIMESTAMPTZ(3) NOT NULL,
    "ended_at" TIMESTAMPTZ(3),
    "ended_by" TEXT,

    CONSTRAINT "sessions_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "admin_keys" (
    "id" UUID NOT NULL,
    "seq" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "prefix" TEXT NOT NULL,
    "scopes" TEXT[],
    "created_by" TEXT,
    "created_by_key" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "expires_at" TIMESTAMPTZ(3) NOT NULL,
    "last_used_at" TIMESTAMPTZ(3),
    "revoked_at" TIMESTAMPTZ(3),

    CONSTRAINT "admin_keys_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "admin_key_secrets" (
    "hash" TEXT NOT NULL,
    "key_id" UUID NOT NULL,
    "retires_at" TIMESTAMPTZ(3),

    CONSTRAINT "admin_key_secrets_pkey" PRIMARY KEY ("hash")
);

-- CreateTable
CREATE TABLE "key_failures" (
    "address" TEXT NOT NULL,
    "count" INTEGER NOT NULL,
    "resets_at" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "key_failures_pkey" PRIMARY KEY ("address")
);

-- CreateTable
CREATE TABLE "audit_log" (
    "id" BIGSERIAL NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "action" TEXT NOT NULL,
    "actor" TEXT,
    "key" TEXT,
    "key_name" TEXT,
    "target" TEXT NOT NULL,
    "changes" JSONB NOT NULL,
    "address" TEXT NOT NULL,
    "request_id" TEXT NOT NULL,

    CONSTRAINT "audit_log_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "locations" (
    "id" SERIAL NOT NULL,
    "name" TEXT NOT NULL,
    "description" TEXT NOT NULL DEFAULT '',
    "type" TEXT NOT NULL DEFAULT '',
    "street" TEXT NOT NULL,
    "city" TEXT NOT NULL DEFAULT '',
    "state" TEXT NOT NULL DEFAULT '',
    "zip" TEXT NOT NULL DEFAULT '',
    "lat" DOUBLE PRECISION,
    "lng" DOUBLE PRECISION,
    "phone" TEXT NOT NULL DEFAULT '',
    "email" TEXT NOT NULL DEFAULT '',
    "website" TEXT NOT NULL DEFAULT '',
    "image_url" TEXT NOT NULL DEFAULT '',
    "maps_page" TEXT NOT NULL DEFAULT '',
    "google_id" TEXT NOT NULL DEFAULT '',
    "rating" DOUBLE PRECISION,
    "opening_hours" TEXT[] DEFAULT ARRAY[]::TEXT[],
    "approval" BOOLEAN,
    "owner_id" TEXT,
    "review_note" TEXT NOT NULL DEFAULT '',
    "admin_email" TEXT NOT NULL DEFAULT '',
    "admin_phone" TEXT NOT NULL DEFAULT '',
    "contact_firstname" TEXT NOT NULL DEFAULT '',
    "contact_lastname" TEXT NOT NULL DEFAULT '',
    "contact_phone" TEXT NOT NULL DEFAULT '',
    "pos_system" TEXT NOT NULL DEFAULT '',
    "sole_proprietorship" TEXT NOT NULL DEFAULT '',
    "tipping_policy" TEXT NOT NULL DEFAULT '',
    "tipping_division" TEXT NOT NULL DEFAULT '',
    "table_coverage" TEXT NOT NULL DEFAULT '',
    "service_stations" INTEGER,
    "tablet_model" TEXT NOT NULL DEFAULT '',
    "messaging_service" TEXT NOT NULL DEFAULT '',
    "reference" TEXT NOT NULL DEFAULT '',
    "revision" INTEGER NOT NULL DEFAULT 1,
    "search_text" TEXT NOT NULL,
    "match_key" TEXT NOT NULL,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "locations_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "events" (
    "id" UUID NOT NULL,
    "seq" SERIAL NOT NULL,
    "title" TEXT NOT NULL,
    "description" TEXT NOT NULL DEFAULT '',
    "amount" INTEGER NOT NULL,
    "code_count" INTEGER NOT NULL DEFAULT 0,
    "claim_count" INTEGER NOT NULL DEFAULT 0,
    "expires_at" TIMESTAMPTZ(3),
    "owner_id" TEXT,
    "search_text" TEXT NOT NULL,

    CONSTRAINT "events_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "codes" (
    "id" UUID NOT NULL,
    "seq" SERIAL NOT NULL,
    "event_id" UUID NOT NULL,

    CONSTRAINT "codes_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "claims" (
    "id" SERIAL NOT NULL,
    "code_id" UUID NOT NULL,
    "event_id" UUID NOT NULL,
    "user_id" TEXT NOT NULL,
    "address" TEXT NOT NULL,
    "tx_hash" TEXT,
    "created_at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "paid_at" TIMESTAMPTZ(3),

    CONSTRAINT "claims_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "users_seq_key" ON "users"("seq");

-- CreateIndex
CREATE INDEX "users_roles_idx" ON "users" USING GIN ("roles");

-- CreateIndex
CREATE INDEX "users_search_text_idx" ON "users" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "sessions_refreshable_ended_at_token_expires_at_idx" ON "sessions"("refreshable", "ended_at", "token_expires_at");

-- CreateIndex
CREATE UNIQUE INDEX "sessions_user_id_fingerprint_key" ON "sessions"("user_id", "fingerprint");

-- CreateIndex
CREATE UNIQUE INDEX "admin_keys_seq_key" ON "admin_keys"("seq");

-- CreateIndex
CREATE INDEX "admin_key_secrets_key_id_idx" ON "admin_key_secrets"("key_id");

-- CreateIndex
CREATE INDEX "key_failures_resets_at_idx" ON "key_failures"("resets_at");

-- CreateIndex
CREATE INDEX "audit_log_at_id_idx" ON "audit_log"("at", "id");

-- CreateIndex
CREATE INDEX "audit_log_actor_at_id_idx" ON "audit_log"("actor", "at", "id");

-- CreateIndex
CREATE INDEX "audit_log_action_at_id_idx" ON "audit_log"("action", "at", "id");

-- CreateIndex
CREATE INDEX "audit_log_target_at_id_idx" ON "audit_log"("target", "at", "id");

-- CreateIndex
CREATE INDEX "audit_log_key_at_id_idx" ON "audit_log"("key", "at", "id");

-- CreateIndex
CREATE INDEX "locations_owner_id_idx" ON "locations"("owner_id");

-- CreateIndex
CREATE INDEX "locations_approval_id_idx" ON "locations"("approval", "id");

-- CreateIndex
CREATE INDEX "locations_google_id_idx" ON "locations"("google_id");

-- CreateIndex
CREATE INDEX "locations_match_key_idx" ON "locations"("match_key");

-- CreateIndex
CREATE INDEX "locations_created_at_idx" ON "locations"("created_at");

-- CreateIndex
CREATE INDEX "locations_search_text_idx" ON "locations" USING GIN ("search_text" gin_trgm_ops);

-- CreateIndex
CREATE UNIQUE INDEX "events_seq_key" ON "events"("seq");

-- CreateIndex
CREATE INDEX "codes_event_id_seq_idx" ON "codes"("event_id", "seq");

-- CreateIndex
CREATE UNIQUE INDEX "claims_code_id_key" ON "claims"("code_id");

-- CreateIndex
CREATE INDEX "claims_user_id_idx" ON "claims"("user_id");

-- CreateIndex
CREATE INDEX "claims_paid_at_id_idx" ON "claims"("paid_at", "id");

-- CreateIndex
CREATE UNIQUE INDEX "claims_event_id_user_id_key" ON "claims"("event_id", "user_id");

-- CreateIndex
CREATE UNIQUE INDEX "claims_event_id_address_key" ON "claims"("event_id", "address");

-- AddForeignKey
ALTER TABLE "wallets" ADD CONSTRAINT "wallets_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "sessions" ADD CONSTRAINT "sessions_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "admin_keys" ADD CONSTRAINT "admin_keys_created_by_fkey" FOREIGN KEY ("created_by") REFERENCES "users"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "admin_key_secrets" ADD CONSTRAINT "admin_key_secrets_key_id_fkey" FOREIGN KEY ("key_id") REFERENCES "admin_keys"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "locations" ADD CONSTRAINT "locations_owner_id_fkey" FOREIGN KEY ("owner_id") REFERENCES "users"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "events" ADD CONSTRAINT "events_owner_id_fkey" FOREIGN KEY ("owner_id") REFERENCES "users"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "codes" ADD CONSTRAINT "codes_event_id_fkey" FOREIGN KEY ("event_id") REFERENCES "events"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "claims" ADD CONSTRAINT "claims_code_id_fkey" FOREIGN KEY ("code_id") REFERENCES "codes"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "claims" ADD CONSTRAINT "claims_event_id_fkey" FOREIGN KEY ("event_id") REFERENCES "events"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "claims" ADD CONSTRAINT "claims_user_id_fkey" FOREIGN KEY ("user_id") REFERENCES "users"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
