import { Injectable } from '@nestjs/common';
import type { KnownBeacon } from '@veille406/contracts';
import { Database, type Transaction } from '../../platform/database/database.ts';

@Injectable()
export class KnownBeaconsRepository {
  constructor(private readonly database: Database) {}

  /** `strpos`, not LIKE, so that a typed % or _ is only itself. */
  list(limit: number, after = '', search = ''): Promise<KnownBeacon[]> {
    return this.database.$queryRaw`
      SELECT hex_id AS "hexId", label, notes FROM known_beacons
      WHERE hex_id > ${after}
        AND strpos(lower(hex_id || ' ' || label || ' ' || notes), lower(${search})) > 0
      ORDER BY hex_id LIMIT ${limit}`;
  }

  async save(tx: Transaction, beacons: KnownBeacon[]): Promise<void> {
    await tx.$executeRaw`
      INSERT INTO known_beacons (hex_id, label, notes)
      SELECT * FROM jsonb_to_recordset(${JSON.stringify(beacons)}::jsonb)
        AS given ("hexId" text, label text, notes text)
      ON CONFLICT (hex_id) DO UPDATE SET label = excluded.label, notes = excluded.notes`;
  }

  async remove(tx: Transaction, hexId: string): Promise<boolean> {
    return (await tx.knownBeacon.deleteMany({ where: { hexId } })).count > 0;
  }
}
