import { Injectable } from '@nestjs/common';
import { lapse, lapseHoming, witnessesOf } from '@veille406/tracking';
import { StationHealthService } from '../../network/station-health/station-health.service.ts';
import { takeTurn } from '../../platform/database/bulk-sql.ts';
import { Database } from '../../platform/database/database.ts';
import { LiveEvents } from '../../platform/database/live-events.ts';
import { Vigil, type Watcher } from '../../platform/timers/vigil.ts';
import { Announcer } from './announcer.ts';
import { HandlingService } from './handling.service.ts';
import { TrackingRepository } from './tracking.repository.ts';

/** Time for stations to connect again and send what they kept. */
const CATCH_UP_MS = 45_000;
/** Few enough not to keep a new alert waiting for its turn. */
const INCIDENTS_A_TURN = 10;
/** Who closes a practice alert that people left open. */
const HUB_NAME = 'Veille406';

@Injectable()
export class SilenceTimers implements Watcher {
  constructor(
    private readonly database: Database,
    private readonly repository: TrackingRepository,
    private readonly announcer: Announcer,
    private readonly handling: HandlingService,
    private readonly stations: StationHealthService,
    private readonly live: LiveEvents,
    vigil: Vigil,
  ) {
    vigil.add(this);
  }

  excuseOutage(now: Date): Promise<void> {
    return this.database.transaction(async (tx) => {
      await takeTurn(tx, 'tracking');
      await this.repository.postponeSilences(tx, new Date(now.getTime() + CATCH_UP_MS));
    });
  }

  async round(now: Date): Promise<void> {
    while ((await this.repository.findDue(this.database, now, 1)).length > 0) {
      await this.database.transaction(async (tx) => {
        await takeTurn(tx, 'tracking');
        const due = await this.repository.findDue(tx, now, INCIDENTS_A_TURN);
        const practices = due.filter(({ isPractice }) => isPractice);
        await this.handling.closeInTurn(tx, practices, HUB_NAME, { outcome: 'test' }, now);
        const steps = [];
        for (const incident of due.filter(({ isPractice }) => !isPractice)) {
          const { stationIds, sinceMs } = witnessesOf(incident, now.getTime());
          const able = await this.stations.ableToHear(tx, stationIds, sinceMs, now);
          const bursts = lapse(incident, now.getTime(), able.size > 0);
          const homing = lapseHoming(bursts.incident, now.getTime());
          steps.push({ incident: homing.incident, events: [...bursts.events, ...homing.events] });
        }
        const silent = steps.map(({ incident }) => incident);
        const events = steps.flatMap((step) => step.events);
        const ids = due.map(({ id }) => id);
        await this.repository.saveIncidents(tx, silent, now);
        await this.announcer.announce(tx, events, now);
        await this.live.publish(tx, 'incident', ids);
      });
    }
  }
}
