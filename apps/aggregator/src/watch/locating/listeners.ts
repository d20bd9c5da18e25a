import { Injectable } from '@nestjs/common';
import { decodeFrame } from '@veille406/beacon';
import type { Incident } from '@veille406/contracts';
import { COVERAGE_KM, distanceMetres } from '@veille406/locating';
import { SAME_BURST_MS } from '@veille406/tracking';
import { StationHealthService } from '../../network/station-health/station-health.service.ts';
import { Database } from '../../platform/database/database.ts';
import type { StationListener } from '../../terrain/worker/fixes.ts';
import { Ears, type BandEar } from './ears.ts';
import { LevelsRepository } from './levels.repository.ts';

/** What was heard on one band. Levels of two bands are never mixed: their powers are unrelated. */
interface Heard {
  ears: BandEar[];
  levels: Map<string, number | null>;
  /** Since the beacon was last heard anew. */
  hearerIds: string[];
  lastHeardAt: string;
}

/** Guesses, before any evidence: an ELT(DT) is triggered in flight, and another ELT mostly by the crash. */
export function airborneProbabilityOf({ frame, kind, flags }: Incident): number {
  // Most beacons that have only a homing signal are old ELTs.
  if (flags.includes('homing-only')) return 0.1;
  if (frame === '') return 0.05;
  const { beaconType } = decodeFrame(frame, { kind, correct: false });
  if (beaconType === 'elt-dt') return 0.7;
  return beaconType === 'elt' ? 0.1 : 0.02;
}

/** What came before this says nothing of where the beacon is. */
export function presentSince({ flags, activeSince }: Incident): Date {
  return new Date(flags.includes('heard-anew') ? Date.parse(activeSince) - SAME_BURST_MS : 0);
}

/** The stations that hear its 406 MHz bursts, and not through a satellite. */
export function directHearersOf({ flags, heardBy }: Incident): string[] {
  if (flags.includes('homing-only')) return [];
  return heardBy.flatMap(({ stationId, old, relayed }) => (old || relayed ? [] : stationId));
}

/** Who heard an incident's beacon and how well, and who was listening and did not. */
@Injectable()
export class Listeners {
  constructor(
    private readonly database: Database,
    private readonly repository: LevelsRepository,
    private readonly stations: StationHealthService,
    private readonly ears: Ears,
  ) {}

  async of(incident: Incident): Promise<StationListener[]> {
    const hearerIds = directHearersOf(incident);
    const heard = await (hearerIds.length > 0
      ? this.bursts(incident, hearerIds)
      : this.homing(incident));
    return heard ? this.listenersOf(heard) : [];
  }

  /** Null off the distress band, where the power and the antenna are not a beacon's. */
  private async bursts(incident: Incident, hearerIds: string[]): Promise<Heard | null> {
    const { id, frequencyHz, lastHeardAt } = incident;
    if (frequencyHz !== null && Math.abs(frequencyHz - 406e6) > 1e6) return null;
    const levels = await this.repository.lastLevels(id, presentSince(incident), null);
    return { ears: await this.ears.list(), levels, hearerIds, lastHeardAt };
  }

  /** On the channel that most stations hear; the lowest, of equal ones. */
  private async homing(incident: Incident): Promise<Heard | null> {
    const { id, homing } = incident;
    if (!homing) return null;
    const hearersOn = (hertz: number): string[] =>
      homing.heardBy.flatMap(({ stationId, channelHz }) => (channelHz === hertz ? stationId : []));
    const [channelHz] = homing.heardBy
      .map((one) => one.channelHz)
      .sort((a, b) => hearersOn(b).length - hearersOn(a).length || a - b);
    return {
      ears: await this.ears.onChannel(channelHz),
      levels: await this.repository.lastLevels(id, presentSince(incident), channelHz),
      hearerIds: hearersOn(channelHz),
      lastHeardAt: homing.lastHeardAt,
    };
  }

  private async listenersOf({
    ears,
    levels,
    hearerIds,
    lastHeardAt,
  }: Heard): Promise<StationListener[]> {
    const hearers = ears.flatMap(
      ({ stationId, antenna }) => (levels.has(stationId) && antenna) || [],
    );
    // One that heard it earlier and has lost it since is at its limit, not out of reach.
    const quiet = ears.flatMap(({ stationId, isVigilant }) =>
      isVigilant && !hearerIds.includes(stationId) ? stationId : [],
    );
    const able = await this.stations.ableToHear(
      this.database,
      quiet,
      Date.parse(lastHeardAt),
      new Date(),
    );
    return ears.flatMap(({ stationId, antenna, sensitivityDbHz, correctionDb }) => {
      const [heard, level] = [levels.has(stationId), levels.get(stationId) ?? null];
      const isNear =
        antenna && hearers.some((hearer) => distanceMetres(hearer, antenna) < 2000 * COVERAGE_KM);
      if (!isNear || !(heard || able.has(stationId))) return [];
      return {
        stationId,
        position: antenna,
        sensitivityDbHz,
        correctionDb,
        heard,
        cn0DbHz: level && Math.round(level),
      };
    });
  }
}
