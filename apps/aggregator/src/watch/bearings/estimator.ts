import { Injectable } from '@nestjs/common';
import { reviewEstimate } from '@veille406/tracking';
import { Database } from '../../platform/database/database.ts';
import { Afterthoughts } from '../incidents/afterthoughts.ts';
import { IncidentsService } from '../incidents/incidents.service.ts';
import { BearingsRepository } from '../locating/bearings.repository.ts';
import { Locator } from '../locating/locator.ts';
import { TimingsRepository } from '../locating/timings.repository.ts';

/** The bearings of one burst come from several stations within this time. */
const GATHER_MS = 500;

/** Tells the team where the bearings and the arrival times place a beacon. */
@Injectable()
export class Estimator {
  constructor(
    database: Database,
    bearings: BearingsRepository,
    timings: TimingsRepository,
    incidents: IncidentsService,
    locator: Locator,
    afterthoughts: Afterthoughts,
  ) {
    afterthoughts.follow(GATHER_MS, async (ids) => {
      const measured = [
        ...(await bearings.openWithBearings(database, ids)),
        ...(await timings.openAndTimed(ids)),
      ];
      for (const id of new Set(measured)) {
        const seen = await incidents.get(id);
        const fix = await locator.fixOf(seen);
        await afterthoughts.conclude(seen, (incident, nowMs) =>
          reviewEstimate(incident, fix, nowMs),
        );
      }
    });
  }
}
