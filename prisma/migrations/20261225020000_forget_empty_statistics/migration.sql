-- The previous migration analyses these tables even when they are empty. PostgreSQL then plans to scan them, and keeps
-- those plans while the first thousands of users sign in. For a table that was never analysed, it uses the indexes.
-- Rewriting a table is the only way to drop its statistics, and costs nothing when it is empty.
DO $$ BEGIN
  IF NOT EXISTS (SELECT FROM users) THEN
    ALTER TABLE users ALTER COLUMN contact_name TYPE text USING contact_name || '';
  END IF;
  IF NOT EXISTS (SELECT FROM locations) THEN
    ALTER TABLE locations ALTER COLUMN description TYPE text USING description || '';
  END IF;
END $$;
