import type { Incident } from '@veille406/contracts';
import type { Transaction } from '../platform/database/database.ts';

/** What the watch hands down, so that a message is checked against the present and can be answered. */
export abstract class IncidentDesk {
  /** For an incident that was merged, gives the one that it joined. Throws `NotFoundException`. */
  abstract get(id: string, tx?: Transaction): Promise<Incident>;
  abstract acknowledge(id: string, by: string): Promise<Incident>;
}
