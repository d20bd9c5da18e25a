import type { NotificationChannel } from '@veille406/contracts';
import { ageMs, isDistress, kindOf, presentHearers } from './incident-kind.ts';
import { isAlert, isForProgram, type IncidentNotice, type StationNotice } from './notice.ts';

export const FLOOD_MESSAGES = 12;
export const FLOOD_MINUTES = 10;
/** A beacon that was still sending would have been heard again by now. */
const STALE_AFTER_MS = 5 * 60_000;
const STALE_MESSAGES = 3;

/** Messages drawn from an allowance in the last `FLOOD_MINUTES`, and in the last 24 hours. */
export interface Usage {
  recent: number;
  today: number;
}

export type Verdict =
  | { does: 'pass'; notice: IncidentNotice; allowance?: string }
  | { does: 'hold'; reason: string; warning?: { notice: StationNotice; allowance: string } }
  | { does: 'summarise' | 'skip' };

/**
 * Keeps one broken station from flooding phones. Each station has allowances of its own for what it
 * alone has heard: it cannot use up another's, and two witnesses need none. Alerts, stale alerts,
 * beacons proved by their rhythm and reminders each have theirs, and further news needs none.
 * A guard lasts for one transaction.
 */
export class FloodGuard {
  private readonly usages = new Map<string, Usage>();

  constructor(
    private readonly readUsage: (channelId: string, allowance: string) => Promise<Usage>,
    private readonly nowMs: number,
  ) {}

  async judge(channel: NotificationChannel, notice: IncidentNotice): Promise<Verdict> {
    const { event, incident, purpose } = notice;
    const hearers = presentHearers(incident);
    const isCounted = isAlert(notice) || event === 'reminder';
    if (!isCounted || isForProgram(channel) || hearers.length !== 1)
      return { does: 'pass', notice };

    const [{ stationId, letter }] = hearers;
    const isConfirmed = incident.state === 'confirmed';
    const own = `${stationId}/${kindOf(incident)}${isConfirmed ? '/confirmed' : ''}`;
    if (event === 'reminder') {
      const allowance = `${own}/reminders`;
      const isDrawn = await this.draw(channel, allowance, FLOOD_MESSAGES);
      return isDrawn ? { does: 'pass', notice, allowance } : { does: 'skip' };
    }
    if (purpose === 'late-alert' && ageMs(incident, this.nowMs) > STALE_AFTER_MS) {
      const allowance = `${stationId}/${kindOf(incident)}/stale`;
      const isDrawn = await this.draw(channel, allowance, STALE_MESSAGES);
      return isDrawn ? { does: 'pass', notice, allowance } : { does: 'summarise' };
    }

    const allowance = purpose === 'late-alert' ? `${own}/late` : own;
    if (await this.draw(channel, allowance, FLOOD_MESSAGES)) {
      const { today } = await this.usage(channel, allowance);
      const isDoubtful = !isConfirmed && today > FLOOD_MESSAGES;
      return {
        does: 'pass',
        notice: isDoubtful ? { ...notice, purpose: 'doubtful-alert' } : notice,
        allowance,
      };
    }
    const reason = `Held back: over ${FLOOD_MESSAGES} alerts in ${FLOOD_MINUTES} minutes from station ${letter} alone`;
    const warnings = `${stationId}/flood`;
    if (!isDistress(incident) || !(await this.draw(channel, warnings, 1)))
      return { does: 'hold', reason };
    const station = { id: stationId, letter, name: null };
    const warning = { notice: { event: 'flood', station }, allowance: warnings } as const;
    return { does: 'hold', reason, warning };
  }

  private async draw(
    channel: NotificationChannel,
    allowance: string,
    most: number,
  ): Promise<boolean> {
    const usage = await this.usage(channel, allowance);
    if (usage.recent >= most) return false;
    usage.recent++;
    usage.today++;
    return true;
  }

  private async usage({ id }: NotificationChannel, allowance: string): Promise<Usage> {
    const key = `${id}/${allowance}`;
    const usage = this.usages.get(key) ?? (await this.readUsage(id, allowance));
    this.usages.set(key, usage);
    return usage;
  }
}
