-- AlterTable
ALTER TABLE "admin_keys" ADD COLUMN     "rotated_by" TEXT;

-- AddForeignKey
ALTER TABLE "admin_keys" ADD CONSTRAINT "admin_keys_rotated_by_fkey" FOREIGN KEY ("rotated_by") REFERENCES "users"("id") ON DELETE SET NULL ON UPDATE CASCADE;
