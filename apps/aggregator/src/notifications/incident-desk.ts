import type { Incident } from '@veille406/contracts';
import type { Transaction } from '../platform/database/database.ts';

/** What the watch hands down, so that a message is checked against the present and can be answered. */
export abstract class IncidentDesk {
  /** For an incident that was merged, gives the one that it joined. Throws `NotFoundException`. */
  abstract get(id: string, tx?: Transaction): Promise<Incident>;
  /** Leaves out those that are unknown, or have joined another. */
  abstract find(tx: Transaction, ids: string[]): Promise<Incident[]>;
  /** Alerts that nobody has taken and that are not over. */
  abstract unanswered(tx: Transaction): Promise<Incident[]>;
  abstract acknowledge(id: string, by: string): Promise<Incident>;
}
