// Joins the sightings of successive looks into signals, each with its start, its pauses and its end.
import { LOOK_SECONDS, MEMORY_SECONDS } from './listener.ts';
import { secondsIn, type HomingLook, type HomingSighting, type Spell } from './signal.ts';
import { WINDOW_SECONDS } from './tone-grid.ts';

export interface HomingSignal extends Omit<HomingSighting, 'spells'>, Spell {
  /** Counts up from 1, for one tracker. */
  number: number;
  /** How long it has swept, with its pauses and without its longer gaps. */
  heardSeconds: number;
  /** The latest few. */
  pauses: Spell[];
}

/** Specified: up to 2 s around a 406 MHz burst. Chosen: room for a Morse letter next to it. */
const PAUSE_SECONDS = { least: 0.3, most: 4.5 };
const KEPT_PAUSES = 8;
/** Chosen: a sighting further than this from a signal is of another beacon. */
const SAME = { rate: 0.06, offsetHz: 3500 };
/** Chosen: so much hearing sets a signal's figures, which then follow a beacon that drifts. */
const AVERAGED_SECONDS = 30;

/** Chosen: more than a few tests or sirens add up to, and less than a part-time beacon soon gives. */
const LASTING_HEARD_SECONDS = 30;

/** How long it has been on. Its longer gaps count only once it has swept for long enough. */
export function lengthOf({ fromSeconds, toSeconds, heardSeconds }: HomingSignal): number {
  return heardSeconds >= LASTING_HEARD_SECONDS ? toSeconds - fromSeconds : heardSeconds;
}

class Track {
  /** Those that a later look may still correct, and the one before them. */
  private spells: Spell[] = [];
  private readonly settled = { heardSeconds: 0, pauses: [] as Spell[] };
  private fromSeconds = Infinity;
  private weight = 0;
  private figures: Omit<HomingSighting, 'spells'>;

  constructor(
    private readonly number: number,
    { spells, ...figures }: HomingSighting,
  ) {
    this.figures = figures;
  }

  get toSeconds(): number {
    return this.spells[this.spells.length - 1].toSeconds;
  }

  get signal(): HomingSignal {
    const { number, fromSeconds, toSeconds, spells, settled } = this;
    const pauses = pausesBetween(spells);
    return {
      ...this.figures,
      number,
      fromSeconds: Math.min(fromSeconds, spells[0].fromSeconds),
      toSeconds,
      heardSeconds: settled.heardSeconds + secondsIn(spells) + secondsIn(pauses),
      pauses: [...settled.pauses, ...pauses].slice(-KEPT_PAUSES),
    };
  }

  /** Under 1 if it may be the same beacon. */
  distanceTo({ channelHz, frequencyOffsetHz, sweep }: HomingSighting): number {
    const own = this.figures;
    if (channelHz !== own.channelHz || sweep.direction !== own.sweep.direction) return Infinity;
    return Math.hypot(
      (sweep.perSecond / own.sweep.perSecond - 1) / SAME.rate,
      ((frequencyOffsetHz ?? 0) - (own.frequencyOffsetHz ?? 0)) / SAME.offsetHz,
    );
  }

  add(sighting: HomingSighting, look: Spell): void {
    this.average(sighting);
    // A look sees its own oldest part worst, and the look before saw that part well.
    const cutSeconds = look.fromSeconds + LOOK_SECONDS / 2;
    const trusted = Math.max(cutSeconds, sighting.spells[0].fromSeconds);
    const older = this.spells
      .filter(({ fromSeconds }) => fromSeconds < trusted)
      .map((spell) => ({ ...spell, toSeconds: Math.min(spell.toSeconds, trusted) }));
    this.spells = joined([...older, ...sighting.spells]);
    while (this.spells.length > 1 && this.spells[1].toSeconds < look.fromSeconds) {
      const pauses = pausesBetween(this.spells.slice(0, 2));
      const [first] = this.spells.splice(0, 1);
      this.fromSeconds = Math.min(this.fromSeconds, first.fromSeconds);
      this.settled.heardSeconds += secondsIn([first, ...pauses]);
      this.settled.pauses = [...this.settled.pauses, ...pauses].slice(-KEPT_PAUSES);
    }
  }

  /** A sighting counts by the square of its length: a short one gives poor figures. */
  private average({ sweep, frequencyOffsetHz, cn0DbHz, spells }: HomingSighting): void {
    const weight = (secondsIn(spells) / WINDOW_SECONDS) ** 2;
    this.weight = Math.min(AVERAGED_SECONDS / LOOK_SECONDS, this.weight + weight);
    const share = weight / this.weight;
    const blend = (old: number, fresh: number, by = share): number => old + by * (fresh - old);
    const own = this.figures;
    // The carrier and the level are those of now.
    const quick = Math.min(1, 4 * share);
    this.figures = {
      channelHz: own.channelHz,
      frequencyOffsetHz:
        frequencyOffsetHz && blend(own.frequencyOffsetHz ?? 0, frequencyOffsetHz, quick),
      cn0DbHz: cn0DbHz && blend(own.cn0DbHz ?? 0, cn0DbHz, quick),
      sweep: {
        perSecond: blend(own.sweep.perSecond, sweep.perSecond),
        lowHz: blend(own.sweep.lowHz, sweep.lowHz),
        highHz: blend(own.sweep.highHz, sweep.highHz),
        direction: sweep.direction,
      },
    };
  }
}

function joined(spells: Spell[]): Spell[] {
  const result: Spell[] = [];
  for (const spell of spells.toSorted((a, b) => a.fromSeconds - b.fromSeconds)) {
    const last = result.at(-1);
    if (!last || spell.fromSeconds - last.toSeconds >= PAUSE_SECONDS.least)
      result.push({ ...spell });
    else last.toSeconds = Math.max(last.toSeconds, spell.toSeconds);
  }
  return result;
}

function pausesBetween(spells: Spell[]): Spell[] {
  return spells
    .slice(1)
    .map((next, at) => ({ fromSeconds: spells[at].toSeconds, toSeconds: next.fromSeconds }))
    .filter((gap) => secondsIn([gap]) <= PAUSE_SECONDS.most);
}

export class HomingTracker {
  private tracks: Track[] = [];
  private count = 0;

  /** The signals that have not ended. */
  get signals(): HomingSignal[] {
    return this.tracks.map((track) => track.signal);
  }

  /** `startSeconds` is when the look's stream began, for a tracker that follows several in turn. */
  add(seen: HomingLook, startSeconds = 0): void {
    const shifted = ({ fromSeconds, toSeconds }: Spell): Spell => ({
      fromSeconds: startSeconds + fromSeconds,
      toSeconds: startSeconds + toSeconds,
    });
    const sightings = seen.sightings.map((one) => ({ ...one, spells: one.spells.map(shifted) }));
    const look = { ...shifted(seen), sightings };
    const pairs = look.sightings
      .flatMap((sighting) =>
        this.tracks.map((track) => ({ sighting, track, distance: track.distanceTo(sighting) })),
      )
      .filter(({ distance }) => distance < 1)
      .sort((a, b) => a.distance - b.distance);
    const paired = new Set<Track | HomingSighting>();
    for (const { sighting, track } of pairs) {
      if (paired.has(sighting) || paired.has(track)) continue;
      paired.add(sighting).add(track);
      track.add(sighting, look);
    }
    for (const sighting of look.sightings.filter((one) => !paired.has(one))) {
      const track = new Track(++this.count, sighting);
      track.add(sighting, look);
      this.tracks.push(track);
    }
  }

  /** Gives, and forgets, the signals that have been silent for too long to come back. */
  takeEnded(nowSeconds: number): HomingSignal[] {
    const ended = this.tracks.filter((track) => nowSeconds - track.toSeconds > MEMORY_SECONDS);
    this.tracks = this.tracks.filter((track) => !ended.includes(track));
    return ended.map((track) => track.signal);
  }
}
