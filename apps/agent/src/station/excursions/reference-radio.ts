// A dongle that can visit its timing reference. Its samples pass through here on their way to the
// receivers. It makes one excursion at a time, and turns what it took into a measurement.
import type { TimingMeasurement } from '@veille406/contracts';
import {
  BROADCAST_STEADY_SHARE,
  makeExcerpt,
  planCuts,
  referenceCuts,
  textureOf,
  type Cut,
  type Detection,
} from '@veille406/modem';
import { steadyMs } from '../../base/steady.ts';
import type { TimingReference } from '../config/devices.ts';
import type { Trouble } from '../feeds/feed.ts';
import type { SampleClock } from '../time/sample-clock.ts';
import { Excursion, RETUNE_MS, type ExcursionPlan, type Taken } from './excursion.ts';
import { Homecoming } from './homecoming.ts';
import type { Tuner } from './tuner.ts';

/** One unbroken count of samples. */
export interface Stream {
  clock: SampleClock;
  recent: { seconds: number; between(fromSeconds: number, toSeconds: number): Uint8Array };
}

export type MayLeave = ExcursionPlan['mayLeave'];

export type BurstInStream = Pick<Detection, 'frame' | 'offsetSeconds' | 'durationSeconds'> & {
  frequencyHz?: number;
  bitsPerSecond?: number;
};

/** How the broadcast came in. */
export interface Visit {
  isHeard: boolean;
  /** Over the noise in the dongle's whole band. An echo or a neighbour counts as noise. */
  signalToNoiseDb: number;
}

/** Chosen: above this the clock has seen samples come late, and some may have been lost. */
const GREATEST_UNCERTAINTY_MS = 300;
const HOME_SECONDS = 0.04;
/** Derived: a burst starts with 0.17 s of carrier or of preamble. */
const QUIET_BEFORE_SECONDS = 0.25;
/** Past this, the estimate is only that of the converter's own rounding. */
const GREATEST_STEADY_SHARE = 0.999;

export class ReferenceRadio {
  private stream: Stream | undefined;
  private excursion: Excursion | undefined;
  private lastVisit: Visit | undefined;
  private readonly homecoming = new Homecoming(
    () => this.tuneHome(),
    () => this.tuner.link?.fail('the dongle stayed on its timing reference', 'dongle-not-tuned'),
  );

  constructor(
    readonly reference: TimingReference,
    private readonly watch: { sampleRateHz: number; centreHz: number },
    private readonly tuner: Tuner,
  ) {}

  get troubles(): Trouble[] {
    const detail = `${this.reference.frequencyHz / 1e6} MHz`;
    if (this.homecoming.isStuck) return [{ code: 'dongle-not-tuned', detail }];
    return this.lastVisit?.isHeard === false ? [{ code: 'reference-not-heard', detail }] : [];
  }

  /** The count starts again, or with no argument, has ended. */
  follow(stream?: Stream): void {
    this.excursion?.abandon();
    this.excursion = undefined;
    this.stream = stream;
  }

  /** Gives the bytes that the receivers may have. */
  pass(bytes: Uint8Array, firstByte: number): Uint8Array {
    this.homecoming.watch(bytes, firstByte);
    return this.excursion?.pass(bytes, firstByte) ?? bytes;
  }

  /** Null if it did not leave, or has nothing worth sending. */
  async measure(
    stream: Stream,
    burst: BurstInStream,
    mayLeave: MayLeave,
  ): Promise<TimingMeasurement | null> {
    const { frame, offsetSeconds, durationSeconds, frequencyHz, bitsPerSecond } = burst;
    if (stream !== this.stream || !frequencyHz || !bitsPerSecond) return null;
    const { sampleRateHz } = this.watch;
    const startSample = offsetSeconds * sampleRateHz;
    const cuts = planCuts({ frame, startSample, durationSeconds }, sampleRateHz);
    const quietSeconds = offsetSeconds - QUIET_BEFORE_SECONDS;
    const taken = await this.visit(stream, cuts.reference, quietSeconds, mayLeave);
    const heard = taken.filter(
      ({ bytes }) => textureOf(bytes).steadyShare >= BROADCAST_STEADY_SHARE,
    );

    const { firstSample, sampleCount } = cuts.burst;
    const [from, to] = [firstSample, firstSample + sampleCount].map((at) => at / sampleRateHz);
    const bytes = stream.recent.between(from, to);
    if (heard.length === 0 || bytes.length !== 2 * sampleCount) return null;
    const excerpt = makeExcerpt(bytes, cuts.burst, this.watch, Math.round(frequencyHz));
    const away = { sampleRateHz, centreHz: Math.round(this.reference.frequencyHz) };
    return {
      sampleRateHz,
      burst: { startSample, bitsPerSecond, excerpt },
      reference: {
        ...this.reference,
        excerpts: heard.map((each) => makeExcerpt(each.bytes, each.cut, away)),
      },
    };
  }

  /** The same visit, with no burst. Null if it did not leave. */
  async check(mayLeave: MayLeave): Promise<Visit | null> {
    const { stream, watch } = this;
    if (!stream) return null;
    const seconds = (steadyMs() + RETUNE_MS - this.originOf(stream)) / 1000;
    const cuts = referenceCuts(seconds * watch.sampleRateHz, watch.sampleRateHz);
    const taken = await this.visit(stream, cuts, stream.recent.seconds, mayLeave);
    return taken.length > 0 ? (this.lastVisit ?? null) : null;
  }

  private originOf({ clock, recent }: Stream): number {
    return clock.timeOf(recent.seconds).atMs - 1000 * recent.seconds;
  }

  private tuneHome(): void {
    this.tuner.link?.tune(this.watch.centreHz);
  }

  private async visit(
    stream: Stream,
    cuts: Cut[],
    quietSeconds: number,
    mayLeave: MayLeave,
  ): Promise<Taken[]> {
    const home = stream.recent.between(quietSeconds - HOME_SECONDS, quietSeconds);
    const isSteady =
      stream.clock.timeOf(stream.recent.seconds).uncertaintyMs <= GREATEST_UNCERTAINTY_MS;
    if (this.excursion || !this.homecoming.isProved || !isSteady || home.length === 0) return [];
    const excursion = (this.excursion = new Excursion({
      cuts,
      sampleRateHz: this.watch.sampleRateHz,
      originMs: this.originOf(stream),
      home,
      mayLeave,
      leave: () => this.tuner.link?.tune(Math.round(this.reference.frequencyHz)),
      comeBack: () => this.tuneHome(),
    }));
    const taken = await excursion.taken;
    if (this.excursion === excursion) this.excursion = undefined;
    if (taken.length === 0) return [];

    // The first cut may have been taken before the tuner had moved.
    const textures = taken.map(({ bytes }) => textureOf(bytes));
    this.homecoming.expect(textureOf(home), textures[textures.length - 1]);
    const best = Math.max(...textures.map(({ steadyShare }) => steadyShare));
    const share = Math.min(GREATEST_STEADY_SHARE, best);
    this.lastVisit = {
      isHeard: share >= BROADCAST_STEADY_SHARE,
      signalToNoiseDb: Math.max(-10, Math.round(10 * Math.log10(share / (1 - share)))),
    };
    return taken;
  }
}
