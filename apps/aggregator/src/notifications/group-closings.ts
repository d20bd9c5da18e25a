import type { NotificationChannel } from '@veille406/contracts';
import type { Transaction } from '../platform/database/database.ts';
import { isForProgram, MOST_LISTED, type Notice } from './policy/notice.ts';
import type { Outgoing, OutboxRepository } from './storage/outbox.repository.ts';

/** Many incidents are closed in several transactions: their message waits for the next one. */
const WAIT_FOR_MORE_MS = 3000;

function merged(closings: Notice[]): Notice {
  if (closings.length === 1) return closings[0];
  const incidents = closings.flatMap((one) => {
    if ('incident' in one) return one.incident;
    return 'incidents' in one ? one.incidents : [];
  });
  const total = closings.reduce((sum, one) => sum + ('total' in one ? one.total : 1), 0);
  return { event: 'closed-many', total, incidents: incidents.slice(0, MOST_LISTED) };
}

/** People are told of many closings in one message, which takes in those that have yet to leave. */
export async function groupClosings(
  tx: Transaction,
  outbox: OutboxRepository,
  messages: Outgoing[],
  moreMayCome: boolean,
): Promise<Outgoing[]> {
  const grouped: Outgoing[] = [];
  const closings = new Map<NotificationChannel, Notice[]>();
  for (const message of messages) {
    const { channel, notice } = message;
    if (notice.event !== 'closed' || isForProgram(channel)) grouped.push(message);
    else closings.set(channel, [...(closings.get(channel) ?? []), notice]);
  }
  for (const [channel, notices] of closings) {
    const notice = merged([...(await outbox.takeBackClosings(tx, channel.id)), ...notices]);
    grouped.push({ channel, notice, delayMs: moreMayCome ? WAIT_FOR_MORE_MS : 0 });
  }
  return grouped;
}
