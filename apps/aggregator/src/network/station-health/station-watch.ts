import { Injectable } from '@nestjs/common';
import { watchStation, type StationWarning } from '@veille406/tracking';
import { NotificationQueue } from '../../notifications/notification-queue.ts';
import { takeTurn } from '../../platform/database/bulk-sql.ts';
import { Database, type Transaction } from '../../platform/database/database.ts';
import { LiveEvents } from '../../platform/database/live-events.ts';
import { Vigil, type Watcher } from '../../platform/timers/vigil.ts';
import { StationHealthRepository, type WatchedStation } from './station-health.repository.ts';
import { faultsOfState, healthAt, overdueAfter } from './station-state.ts';

interface Change {
  station: WatchedStation;
  warning: StationWarning | null;
}

/** Warns of stations that have stayed offline, deaf or hard of hearing, and tells when they are back. */
@Injectable()
export class StationWatch implements Watcher {
  constructor(
    private readonly database: Database,
    private readonly repository: StationHealthRepository,
    private readonly notifications: NotificationQueue,
    private readonly live: LiveEvents,
    vigil: Vigil,
  ) {
    vigil.add(this);
  }

  excuseOutage(now: Date): Promise<void> {
    return this.database.transaction(async (tx) => {
      await takeTurn(tx, 'stations');
      const states = [...(await this.repository.states(tx)).values()];
      const excused = states.map((state) => {
        const wasThere = state.overdueAt !== null && state.health !== 'offline';
        const overdueAt = wasThere ? overdueAfter(now, state.status) : state.overdueAt;
        return { ...state, overdueAt, since: now };
      });
      await this.repository.saveStates(tx, excused);
    });
  }

  async round(now: Date): Promise<void> {
    if ((await this.changes(this.database, now)).length === 0) return;
    await this.database.transaction(async (tx) => {
      await takeTurn(tx, 'stations');
      const changes = await this.changes(tx, now);
      for (const { station, warning } of changes) {
        await this.repository.saveWatch(tx, station);
        if (!warning) continue;
        // The last faults of an offline station do not say why it is offline.
        const hasCause = warning === 'station-deaf' || warning === 'station-degraded';
        const state = (await this.repository.states(tx, [station.id])).get(station.id);
        const faults =
          hasCause && state
            ? faultsOfState(state).filter(({ code }) => !code.includes('clock'))
            : [];
        await this.notifications.stationNews(tx, station, warning, faults);
      }
      const ids = changes.map(({ station }) => station.id);
      await this.live.publish(tx, 'station', ids);
    });
  }

  private async changes(tx: Transaction, now: Date): Promise<Change[]> {
    return (await this.repository.watched(tx)).flatMap((station) => {
      const before = { ...station, sinceMs: station.since.getTime() };
      const hearing = {
        isPoor: station.hearsPoorly,
        sinceMs: station.hearingChangedAt?.getTime() ?? -Infinity,
      };
      const { watch, warning } = watchStation(
        before,
        healthAt(station, now),
        now.getTime(),
        hearing,
      );
      if (!warning && watch.health === station.health) return [];
      const { health, warned, sinceMs } = watch;
      return { station: { ...station, health, warned, since: new Date(sinceMs) }, warning };
    });
  }
}
