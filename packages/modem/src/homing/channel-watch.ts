// Watches one channel of an I/Q stream: follows the beacons that it knows, and spends a fixed effort
// on the other places where something is on the air, the new ones first.
import type { Channel } from './channel.ts';
import { examine } from './examination.ts';
import {
  LOOK_SECONDS,
  LOOKS_A_WINDOW,
  MEMORY_SECONDS,
  spellsOf,
  type BareCarrier,
  type Known,
} from './listener.ts';
import { survey, type Place, type Survey } from './places.ts';
import { rowsIn, toSweep } from './shape.ts';
import type { HomingSighting } from './signal.ts';
import { findTraces, isAlike, isSameRate, type Trace } from './sweep-search.ts';
import { ROW_SECONDS, WINDOW_SECONDS } from './tone-grid.ts';

/** A sweep at one place. The same beacon shows at several. */
export interface Find {
  place: Place;
  trace: Trace;
  sighting: HomingSighting & { frequencyOffsetHz: number; cn0DbHz: number };
  /** When one of its sweeps began, near the end of its longest run. */
  beatSeconds: number;
}

/** A place, for as long as something stays there. */
interface Occupant extends Place {
  sinceSeconds: number;
  /** When it appeared or last grew, as it does when a beacon starts on top of it. */
  newSeconds: number;
  searchedSeconds: number;
  searchedPower: number;
}

/** Tuned by `homing-cost`: searches in each look, and beacons followed. */
const MOST_SEARCHES = 2;
const MOST_KNOWN = 4;
/** Chosen: how far a place may move from one look to the next. */
const SAME_PLACE_HZ = { line: 150, hump: 1500 };
/** Derived: a beacon's first sidebands, and those of a neighbour, overlap within this. */
const OVERLAP_HZ = 4000;
/** Chosen: a strong signal's skirts, images and mixing products are at least this far under it. */
const GHOST_DB = 15;
/** Chosen: the lines among a beacon's own sidebands, such as a Morse tone's, are this far under it. */
const RIPPLE_DB = 9;
/** Chosen: a carrier that outlasts any transmission of speech. */
const LASTING_SECONDS = 30;
/** Derived: under 45 dB-Hz, a signal's skirts do not raise the noise. */
const LOUD_HZ = 30_000;
/** Tuned by `homing-sensitivity`: from 30 dB-Hz, a quick search misses nothing. */
const FAINT_HZ = 1000;
const MOST_BARE_CARRIERS = 4;

const isAt = (a: Place, b: Place): boolean =>
  a.kind === b.kind && Math.abs(a.offsetHz - b.offsetHz) <= SAME_PLACE_HZ[a.kind];
const toDb = (ratio: number): number => 10 * Math.log10(Math.max(1, ratio));

/** Tuned by `homing-false-alerts`: under half of what a beacon gives. What is loud must sweep plainly. */
const leastHeight = (cn0Hz: number): number => Math.min(1.2, cn0Hz / 2500);

/** Whether `find` is only another view of `real`. */
export function isGhostOf(real: Find, find: Find): boolean {
  const [a, b] = [real.sighting, find.sighting];
  if (!isAlike(real.trace.shape, find.trace.shape)) return false;
  const isNear = Math.abs(a.frequencyOffsetHz - b.frequencyOffsetHz) < OVERLAP_HZ;
  if (!isNear && a.cn0DbHz - b.cn0DbHz < GHOST_DB) return false;
  const isOwnCarrier = find.place.kind === 'line' && real.place.kind === 'line';
  const isComparable = toDb(real.place.power / find.place.power) < RIPPLE_DB;
  if (isNear && !(isOwnCarrier && isComparable)) return true;
  if (!isSameRate(a.sweep.perSecond, b.sweep.perSecond)) return false;
  // Two beacons of one model have the same rate, but are not in step.
  const turns =
    (real.beatSeconds - find.beatSeconds) * Math.max(a.sweep.perSecond, b.sweep.perSecond);
  return Math.abs(turns - Math.round(turns)) < 0.15;
}

/** Each beacon once, from the place that shows it best. */
export function withoutGhosts(finds: Find[]): Find[] {
  // A line tells the carrier exactly.
  const merit = ({ place }: Find): number => place.power * (place.kind === 'line' ? 10 : 1);
  // A carrier that strays is on its line for only a part of the time.
  const isPartial = (find: Find): boolean =>
    find.place.kind === 'line' &&
    finds.some(
      (hump) =>
        hump.place.kind === 'hump' &&
        isGhostOf(find, hump) &&
        rowsIn(hump.trace.runs) > 1.15 * rowsIn(find.trace.runs),
    );
  const kept: Find[] = [];
  for (const find of finds.filter((one) => !isPartial(one)).sort((a, b) => merit(b) - merit(a))) {
    if (!kept.some((real) => isGhostOf(real, find))) kept.push(find);
  }
  return kept;
}

export class ChannelWatch {
  private occupants: Occupant[] = [];
  private known: (Known & { place: Place })[] = [];
  private surveyed: Survey | undefined;
  private nowSeconds = 0;
  /** Per hertz, from before the beacons came: a strong one's skirts cover the whole channel. */
  private quietNoise = Infinity;

  constructor(
    readonly channel: Channel,
    private readonly channelHz: number | undefined,
  ) {}

  /** Per hertz. */
  get noise(): number | undefined {
    return this.surveyed && (this.known.length > 0 ? this.quietNoise : this.surveyed.noise);
  }

  /** Whether something has lately come on the air. */
  get hasNews(): boolean {
    return this.occupants.some((one) => this.isNew(one));
  }

  survey(nowSeconds: number): void {
    this.nowSeconds = nowSeconds;
    const surveyed = (this.surveyed = survey(this.channel.readSpectrum(LOOKS_A_WINDOW)));
    this.noteOccupants(surveyed.places);
    this.known = this.known.filter((one) => nowSeconds - one.heardSeconds < MEMORY_SECONDS);

    const isQuiet =
      this.known.length === 0 &&
      surveyed.places.every(({ power }) => power < LOUD_HZ * surveyed.noise);
    this.quietNoise = isQuiet ? surveyed.noise : Math.min(this.quietNoise, surveyed.noise);
  }

  /** Examines the places of the last survey. */
  find(): Find[] {
    const { surveyed, nowSeconds } = this;
    if (!surveyed) return [];
    const searched = this.dueForSearch();
    const places = new Set<Place>(searched);
    for (const { place, heardSeconds } of this.known) {
      const occupant = this.occupants.find((one) => isAt(one, place));
      // A weak one may be followed where the spectrum no longer shows it.
      if (occupant || nowSeconds - heardSeconds < WINDOW_SECONDS) places.add(occupant ?? place);
    }
    for (const occupant of searched) {
      Object.assign(occupant, { searchedSeconds: nowSeconds, searchedPower: occupant.power });
    }
    const isSearched = new Set<Place>(searched);
    return [...places].flatMap((place) => this.findAt(place, isSearched.has(place), surveyed));
  }

  /** Takes those of its finds that proved to be no ghosts. */
  remember(finds: Find[]): void {
    const heard = finds.map(({ place, trace, sighting }) => ({
      place: { ...place },
      shape: trace.shape,
      heardSeconds: sighting.spells[sighting.spells.length - 1].toSeconds,
    }));
    const silent = this.known.filter(({ place, shape }) =>
      heard.every(
        (one) =>
          Math.abs(one.place.offsetHz - place.offsetHz) > SAME_PLACE_HZ.hump ||
          !isAlike(one.shape, shape),
      ),
    );
    this.known = [...heard, ...silent].slice(0, MOST_KNOWN);
  }

  bareCarriers(): BareCarrier[] {
    const isBare = ({ kind, offsetHz, sinceSeconds }: Occupant): boolean =>
      kind === 'line' &&
      this.nowSeconds - sinceSeconds >= LASTING_SECONDS + WINDOW_SECONDS &&
      // Every radio has a spike of its own at its centre.
      Math.abs(offsetHz) > SAME_PLACE_HZ.line &&
      this.known.every(({ place }) => Math.abs(place.offsetHz - offsetHz) > OVERLAP_HZ / 2);
    return this.occupants
      .filter(isBare)
      .slice(0, MOST_BARE_CARRIERS)
      .map(({ offsetHz, power }) => ({
        frequencyOffsetHz: offsetHz,
        cn0DbHz: toDb(power / (this.surveyed?.noiseNear(offsetHz) ?? Infinity)),
      }));
  }

  private isNew({ newSeconds }: Occupant): boolean {
    return this.nowSeconds - newSeconds <= WINDOW_SECONDS + LOOK_SECONDS / 2;
  }

  private noteOccupants(places: Place[]): void {
    const { nowSeconds, channel } = this;
    const isInReach = ({ kind, offsetHz }: Place): boolean =>
      Math.abs(offsetHz - channel.middleHz) <= channel.reachHz + SAME_PLACE_HZ[kind] / 2;
    this.occupants = places.filter(isInReach).map((place) => {
      const before = this.occupants.find((one) => isAt(one, place));
      if (!before) {
        const times = { sinceSeconds: nowSeconds, newSeconds: nowSeconds };
        return { ...place, ...times, searchedSeconds: -Infinity, searchedPower: Infinity };
      }
      const hasGrown = place.power > 1.5 * before.searchedPower;
      return { ...before, ...place, newSeconds: hasGrown ? nowSeconds : before.newSeconds };
    });
  }

  /**
   * A new place is due at each look until it fills a window, and an old one once a window. After
   * the strongest come those that have waited longest, so a crowd of carriers delays a beacon but cannot hide it.
   */
  private dueForSearch(): Occupant[] {
    const { nowSeconds } = this;
    const lateness = (occupant: Occupant): number => {
      const { searchedSeconds, sinceSeconds } = occupant;
      const waited = nowSeconds - Math.max(searchedSeconds, sinceSeconds - LOOK_SECONDS);
      return Math.round(waited / LOOK_SECONDS) / (this.isNew(occupant) ? 1 : LOOKS_A_WINDOW);
    };
    const [strongest, ...others] = this.occupants.filter((one) => lateness(one) >= 1);
    others.sort((a, b) => lateness(b) - lateness(a));
    return strongest ? [strongest, ...others].slice(0, MOST_SEARCHES) : [];
  }

  private findAt(place: Place, seeksNew: boolean, surveyed: Survey): Find[] {
    const { powers, startSeconds, powerDuring } = examine(this.channel, place, surveyed);
    const known = this.known.filter(
      (one) => Math.abs(one.place.offsetHz - place.offsetHz) <= SAME_PLACE_HZ.hump,
    );
    const own = known.filter(
      (one) => place.kind === 'hump' || one.place.kind === 'hump' || isAt(one.place, place),
    );
    const noise = surveyed.noiseNear(place.offsetHz);
    const isCrowded = surveyed.places.some(
      ({ offsetHz, power }) =>
        Math.abs(offsetHz - place.offsetHz) > OVERLAP_HZ / 2 && power > place.power / 2,
    );
    const isFaint = place.kind === 'hump' && place.power < FAINT_HZ * noise;
    const depth = isFaint && !isCrowded ? 'deep' : 'quick';
    return findTraces(powers, {
      known: own.map(({ shape }) => shape),
      search: seeksNew ? depth : undefined,
      isCrowded,
    })
      .filter(({ height }) => height >= leastHeight(place.power / noise))
      .map((trace) => {
        const { turnsPerRow } = trace.shape;
        const { toRow, turns } = trace.runs.reduce((a, b) =>
          b.toRow - b.fromRow > a.toRow - a.fromRow ? b : a,
        );
        const beatRow = (Math.floor(turns + toRow * turnsPerRow) - turns) / turnsPerRow;
        const power = this.ownShare(place) * powerDuring(trace.runs, noise);
        return {
          place,
          trace,
          beatSeconds: startSeconds + beatRow * ROW_SECONDS,
          sighting: {
            channelHz: this.channelHz,
            frequencyOffsetHz: place.offsetHz,
            cn0DbHz: toDb(
              Math.max(power, place.power) / (power > LOUD_HZ * noise ? this.quietNoise : noise),
            ),
            sweep: toSweep(trace.shape),
            spells: spellsOf(trace, startSeconds),
          },
        };
      });
  }

  /** Carriers within one passband share its power as they share that of their lines. */
  private ownShare(place: Place): number {
    if (place.kind === 'hump') return 1;
    const others = this.occupants.filter(
      (one) =>
        one.kind === 'line' &&
        !isAt(one, place) &&
        Math.abs(one.offsetHz - place.offsetHz) < OVERLAP_HZ / 2,
    );
    return place.power / others.reduce((sum, { power }) => sum + power, place.power);
  }
}
