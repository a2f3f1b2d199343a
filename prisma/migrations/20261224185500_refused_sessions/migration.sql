-- AlterTable
ALTER TABLE "sessions" ADD COLUMN     "admitted" BOOLEAN NOT NULL DEFAULT true,
ADD COLUMN     "first_issued_at" TIMESTAMPTZ(3);
