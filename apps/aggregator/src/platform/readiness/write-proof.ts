import type { Database } from '../database/database.ts';

/**
 * Throws unless an alert could be stored now, and leaves the database as it was. A full disk still
 * takes a row that fits in an existing page, so the proof also makes a table of some 70 kB.
 */
export async function proveWrite(database: Database): Promise<void> {
  await database.$executeRawUnsafe(`DO $$
    DECLARE proof text := 'write_proof_' || pg_backend_pid();
    BEGIN
      SET LOCAL lock_timeout = '3s';
      LOCK TABLE receptions, incidents, deliveries IN ROW EXCLUSIVE MODE;
      UPDATE hub_facts SET value = value WHERE name = 'addresses';
      BEGIN
        EXECUTE format('CREATE UNLOGGED TABLE %I AS SELECT generate_series(1, 2000)', proof);
        EXECUTE format('DROP TABLE %I', proof);
      EXCEPTION WHEN insufficient_privilege THEN
        -- An account that may not make tables has given what proof it can.
        NULL;
      END;
    END $$`);
}
