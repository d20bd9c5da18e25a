import { Injectable } from '@nestjs/common';
import type { Incident } from '@veille406/contracts';
import { Database } from '../platform/database/database.ts';
import { IncidentDesk } from './incident-desk.ts';
import { awaitsAcknowledgement, isDistress } from './policy/incident-kind.ts';
import { isReplaced, lastLook, REPLACED, type Look } from './policy/last-look.ts';
import { isForProgram, MOST_LISTED } from './policy/notice.ts';
import type { Claim } from './storage/claims.repository.ts';
import { FollowUpsRepository } from './storage/follow-ups.repository.ts';

const FRESH_MS = 5000;
/** A summary of thousands is read in parts, so that it never holds the thread. */
const INCIDENTS_A_READ = 100;

function mostPressingFirst(a: Incident, b: Incident): number {
  const weight = (one: Incident): number =>
    Number(isDistress(one)) + Number(awaitsAcknowledgement(one));
  return weight(b) - weight(a) || Date.parse(b.lastHeardAt) - Date.parse(a.lastHeardAt);
}

/** Reads the present, to learn what a message that is about to leave should say, if anything. */
@Injectable()
export class FinalCheck {
  constructor(
    private readonly database: Database,
    private readonly followUps: FollowUpsRepository,
    private readonly incidents: IncidentDesk,
  ) {}

  async of({ id, channel, notice, attempts, queuedAt, isFollowed }: Claim): Promise<Look> {
    const isFresh = attempts === 1 && Date.now() - queuedAt.getTime() < FRESH_MS;
    const waiting = { isForProgram: isForProgram(channel), isFresh, isFollowed };
    if ('incident' in notice) {
      if (notice.purpose === 'old-news') return { notice };
      const [now] = await this.incidents.find(this.database, [notice.incident.id]);
      return lastLook(notice, now, waiting);
    }
    if (notice.event === 'summary') return this.summary(id);
    if (notice.event === 'flood' && !(await this.followUps.holdsAlerts(this.database, channel.id)))
      return { drop: 'No alert is held back any longer' };
    return isReplaced(waiting) && notice.event !== 'closed-many' ? { drop: REPLACED } : { notice };
  }

  private async summary(id: string): Promise<Look> {
    const ids = await this.followUps.inSummary(this.database, id);
    let incidents: Incident[] = [];
    let total = 0;
    while (ids.length > 0) {
      const found = await this.incidents.find(this.database, ids.splice(0, INCIDENTS_A_READ));
      const open = found.filter(({ state }) => state !== 'closed');
      total += open.length;
      incidents = [...incidents, ...open].sort(mostPressingFirst).slice(0, MOST_LISTED);
    }
    if (total === 0) return { drop: 'All that it held has since been alerted or closed' };
    return { notice: { event: 'summary', total, incidents } };
  }
}
