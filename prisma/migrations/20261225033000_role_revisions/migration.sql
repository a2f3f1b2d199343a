-- One sequence numbers every change to every role, so a role that is deleted and made again repeats no revision.
ALTER TABLE "roles" ADD COLUMN "revision" SERIAL NOT NULL;
