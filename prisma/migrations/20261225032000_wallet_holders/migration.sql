-- A wallet has one holder. A unique index would say so more briefly, but it would have to delete rows from a database
-- in which two users hold one wallet, and it would make a sign-in wait for an import.

-- Who holds each address in a JSON array, as a wallet or a smart wallet. Case is only a checksum in an Ethereum
-- address, but tells other addresses apart. The settings keep a plan made for empty tables from scanning large ones.
CREATE FUNCTION wallet_holders(addresses jsonb) RETURNS TABLE (listed text, stored text, holder text)
LANGUAGE plpgsql STABLE ROWS 1 SET enable_seqscan = off SET plan_cache_mode = force_generic_plan AS $$
BEGIN
  RETURN QUERY
    SELECT wanted, held.address, held.user_id
    FROM jsonb_array_elements_text(addresses) AS wanted,
      LATERAL (
        SELECT eoa_address AS address, user_id FROM wallets WHERE lower(eoa_address) = lower(wanted)
        UNION ALL SELECT address, user_id FROM smart_wallets WHERE lower(address) = lower(wanted)
        OFFSET 0
      ) held
    WHERE held.address = wanted OR wanted ~* '^0x[0-9a-f]{40}$';
END $$;

-- Whether nobody else holds any of these addresses. Other callers wait for them until this transaction ends.
-- It is VOLATILE so that it sees what the transaction that it waited for has stored.
CREATE FUNCTION reserve_wallets(did text, addresses jsonb) RETURNS boolean LANGUAGE plpgsql VOLATILE AS $$
DECLARE
  lock_key bigint;
BEGIN
  -- Always in one order, so that two callers can't wait for each other.
  FOR lock_key IN
    SELECT hashtextextended('wallet ' || lower(wanted), 0) FROM jsonb_array_elements_text(addresses) AS wanted ORDER BY 1
  LOOP
    PERFORM pg_advisory_xact_lock(lock_key);
  END LOOP;
  RETURN NOT EXISTS (SELECT FROM wallet_holders(addresses) WHERE holder <> did);
END $$;
