// ntfy counts a day's messages by sender, whatever the topic. The less a message matters, the sooner
// it stops, so that the end of the count is kept for first alerts.
import { NTFY_DAILY_LIMIT, type ChannelSettings } from '@veille406/contracts';
import { isDistress, kindOf } from './incident-kind.ts';
import { isAlert, type Notice } from './notice.ts';

/** Each kind of message goes while less than this share of the limit is used. */
const SHARES = { routine: 0.5, useful: 0.7, important: 0.8, vital: Infinity };
type Weight = keyof typeof SHARES;

/** The server whose count this channel's messages add to. */
export function countingServer(settings: ChannelSettings): string | null {
  return settings.type === 'ntfy' ? new URL(settings.url).host : null;
}

function weightOf(notice: Notice): Weight {
  if (notice.event === 'test') return 'vital';
  if ('station' in notice) return notice.event === 'flood' ? 'useful' : 'routine';
  if (!('incident' in notice)) return 'important';
  const { event, incident, purpose } = notice;
  if (kindOf(incident) === 'practice') return isAlert(notice) ? 'important' : 'routine';
  if (!isDistress(incident)) return 'routine';
  if (purpose === 'doubtful-alert' || purpose === 'early-reminder') return 'useful';
  if (isAlert(notice) || purpose === 'first-position') return 'vital';
  if (['estimate', 'cancelled', 'acknowledged', 'closed'].includes(event)) return 'important';
  return event === 'position' || event === 'likely-area' ? 'useful' : 'routine';
}

/** What becomes of a message that may not go now: a routine one is dropped, and the others wait. */
export async function withholding(
  settings: ChannelSettings,
  notice: Notice,
  sentToday: () => Promise<number>,
): Promise<{ waits: boolean; reason: string } | null> {
  const limit = settings.type === 'ntfy' ? (settings.dailyLimit ?? NTFY_DAILY_LIMIT) : 0;
  const weight = weightOf(notice);
  if (limit === 0 || weight === 'vital') return null;
  const sent = await sentToday();
  if (sent < limit * SHARES[weight]) return null;
  return {
    waits: weight !== 'routine',
    reason: `${sent} of this server's ${limit} messages a day are used: the rest is kept for first alerts`,
  };
}
