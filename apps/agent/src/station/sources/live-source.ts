import type { SourceStatus, StationFault } from '@veille406/contracts';
import { bytesPerSecond } from '@veille406/modem';
import { messageOf } from '../../base/errors.ts';
import { BAND_MIDDLE_HZ } from '../config/devices.ts';
import type { ReferenceRadio, Stream } from '../excursions/reference-radio.ts';
import type { Feed, Trouble } from '../feeds/feed.ts';
import { Watchdog } from '../feeds/watchdog.ts';
import { printable, type Log } from '../../base/log.ts';
import { median } from '../../base/numbers.ts';
import { SampleClock } from '../time/sample-clock.ts';
import { steadyMs } from '../../base/steady.ts';
import { mixAndReceive, SELF_CHECK_SECONDS } from './mix-self-check.ts';
import { NoiseWatch, READING_SECONDS } from './noise-watch.ts';
import { RateWatch } from './rate-watch.ts';
import { sampleBytesOf } from './recent-samples.ts';
import { NO_SAMPLES } from './self-check.ts';
import type { Heard, OnHeard, Source } from './source.ts';
import { StreamDecoder, toFound, type Found, type StreamSetup } from './stream-decoder.ts';

const HALF_BAND_HZ = 50_000;
const STALL_SECONDS = 5;
const TROUBLE_SHOWN_MS = 600_000;
/** Enough that a strong burst nearby is not reported as clipping. */
const SHOWN_READINGS = 5;
/** Under the last bit of any converter: the input is muted, which must not be learned as usual. */
const DIGITAL_SILENCE_DBFS = -150;

export interface LiveSetup extends StreamSetup {
  type: string;
  feed: Feed;
  /** Silence between bursts is normal. */
  squelch: boolean;
  /** Where its usual noise is kept. */
  noiseFile: string;
  referenceRadio?: ReferenceRadio;
}

interface Run {
  decoder: StreamDecoder;
  clock: SampleClock;
  rate: RateWatch;
  readings: Partial<SourceStatus>[];
  nextReadingSeconds: number;
}

function offBand({ format, options, homing }: StreamSetup): Trouble | undefined {
  if (homing) return undefined;
  const tunedHz = options.watchHz ?? format.centreHz;
  // Left to choose, the receiver finds the band anywhere in a wide stream.
  const reachHz = format.signal === 'iq' && !options.watchHz ? format.sampleRateHz / 2 : 0;
  if (!tunedHz || Math.abs(tunedHz - BAND_MIDDLE_HZ) <= HALF_BAND_HZ + reachHz) return undefined;
  return { code: 'off-band', detail: `${tunedHz / 1e6} MHz` };
}

/** A radio that gives samples in real time, under a watchdog. */
export class LiveSource implements Source {
  readonly noise: NoiseWatch | undefined;
  private readonly watchdog: Watchdog;
  private onHeard: OnHeard | undefined;
  private run: Run | undefined;
  private leftover: Uint8Array | undefined;
  private readonly finishing = new Set<Promise<void>>();
  private lostSecondsBefore = 0;
  /** What the driver has complained of since it was last started. */
  private readonly complaints = new Map<string, Trouble>();
  private trouble: { text: string; atMs: number } | undefined;

  constructor(
    private setup: LiveSetup,
    private readonly log: Log,
  ) {
    const { name, feed, squelch, format } = setup;
    this.noise = squelch ? undefined : new NoiseWatch(setup.noiseFile);
    const checks = squelch
      ? {}
      : { stallSeconds: STALL_SECONDS, sampleBytes: sampleBytesOf(format) };
    this.watchdog = new Watchdog(
      { name: `source ${name}`, feed, log, ...checks },
      {
        data: (bytes, atMs) => this.take(bytes, atMs),
        // The receiver may be holding a burst back until more samples come.
        paused: () => {
          this.leftover = this.run?.decoder.leftover;
          this.endRun();
        },
        troubled: (trouble) => this.noteComplaint(trouble),
        closed: () => {
          this.leftover = undefined;
          this.endRun();
          this.complaints.clear();
          this.setup = setup;
        },
      },
    );
  }

  get name(): string {
    return this.setup.name;
  }

  get referenceRadio(): ReferenceRadio | undefined {
    return this.setup.referenceRadio;
  }

  get state(): SourceStatus['state'] {
    return this.watchdog.status.state;
  }

  start(onHeard: OnHeard): void {
    this.onHeard = onHeard;
    this.watchdog.start();
  }

  async stop(): Promise<void> {
    await this.watchdog.stop();
    await Promise.all([...this.finishing, this.noise?.close()]);
  }

  status(): SourceStatus {
    const { name, type, format } = this.setup;
    const { detail, ...watched } = this.watchdog.status;
    const lostSeconds = this.lostSecondsBefore + (this.run?.clock.lostSeconds ?? 0);
    return {
      name,
      type,
      ...watched,
      detail: detail ?? this.recentTrouble ?? [...this.complaints.values()][0]?.detail,
      ...this.signal(),
      ...this.setup.homing?.status(),
      lostSamples: Math.round(lostSeconds * format.sampleRateHz),
    };
  }

  faults(): StationFault[] {
    const { name: source, watchdog, run, recentTrouble } = this;
    if (this.state !== 'running') {
      const code = this.state === 'failed' ? watchdog.failure : undefined;
      return code ? [{ code, source, detail: watchdog.status.detail }] : [];
    }
    const trueHz = Math.round((run?.rate.ratio ?? 0) * this.setup.format.sampleRateHz);
    const troubles: (Trouble | undefined)[] = [
      ...this.complaints.values(),
      trueHz ? { code: 'wrong-sample-rate', detail: `≈ ${trueHz} Hz` } : undefined,
      recentTrouble ? { code: 'search-too-slow', detail: recentTrouble } : undefined,
      this.noise?.complaint,
      ...(this.referenceRadio?.troubles ?? []),
      offBand(this.setup),
    ];
    return troubles.flatMap((each) =>
      each ? { code: each.code, source, detail: each.detail } : [],
    );
  }

  async selfCheck(frame: string): Promise<Heard> {
    const { run, state } = this;
    if (state !== 'running') throw new Error(`the source is ${state}`);
    const startSeconds = (run?.decoder.recent.seconds ?? 0) - SELF_CHECK_SECONDS;
    if (!run || startSeconds < 0) throw new Error(NO_SAMPLES);
    const live = run.decoder.recent.between(startSeconds, Infinity);
    if (this.setup.homing) {
      const { offsetSeconds, ...found } = await this.setup.homing.selfCheck(live);
      return { ...found, ...run.clock.timeOf(startSeconds + offsetSeconds) };
    }
    const detection = await mixAndReceive(live, frame, this.setup);
    if (!detection) throw new Error('the synthetic burst was not decoded');
    const { offsetSeconds, ...found } = toFound(detection, this.setup);
    return { ...found, ...run.clock.timeOf(startSeconds + offsetSeconds) };
  }

  private get recentTrouble(): string | undefined {
    const { trouble } = this;
    return trouble && steadyMs() - trouble.atMs < TROUBLE_SHOWN_MS ? trouble.text : undefined;
  }

  private signal(): Partial<SourceStatus> {
    const readings = this.run?.readings ?? [];
    const clipped = readings.flatMap(({ clippedFraction }) => clippedFraction ?? []);
    return { ...readings.at(-1), ...(clipped.length > 0 && { clippedFraction: median(clipped) }) };
  }

  private take(bytes: Uint8Array, atMs: number): void {
    const run = (this.run ??= this.beginRun());
    const seconds = run.decoder.recent.seconds + bytes.length / bytesPerSecond(this.setup.format);
    run.clock.note(seconds, atMs);
    if (!this.setup.squelch) run.rate.note(seconds, atMs);
    run.decoder.push(this.referenceRadio?.pass(bytes, run.decoder.byteCount) ?? bytes);
    if (seconds >= run.nextReadingSeconds) this.takeReading(run);
  }

  private takeReading(run: Run): void {
    const reading = run.decoder.signal();
    run.nextReadingSeconds = run.decoder.recent.seconds + READING_SECONDS;
    run.readings = [...run.readings, reading].slice(-SHOWN_READINGS);
    // Audio has no spectrum, and its level between bursts is its noise.
    const noiseDb =
      this.setup.format.signal === 'iq' ? reading.noiseFloorDbfsPerHz : reading.levelDbfs;
    const isSilence = (reading.levelDbfs ?? -Infinity) < DIGITAL_SILENCE_DBFS;
    if (noiseDb !== undefined && !isSilence && this.state === 'running') this.noise?.take(noiseDb);
  }

  private beginRun(): Run {
    const clock = new SampleClock();
    const decoder = new StreamDecoder(
      this.setup,
      (found) => this.report(found, stream),
      (text) => this.noteTrouble(text),
    );
    const stream: Stream = { clock, recent: decoder.recent };
    this.referenceRadio?.follow(stream);
    if (this.leftover) decoder.push(this.leftover);
    return { decoder, clock, rate: new RateWatch(), readings: [], nextReadingSeconds: 1 };
  }

  private report(found: Found, stream: Stream): void {
    const { offsetSeconds, ...rest } = found;
    const heard: Heard = { ...rest, ...stream.clock.timeOf(offsetSeconds) };
    const { referenceRadio: radio } = this;
    if (radio) heard.measure = (mayLeave) => radio.measure(stream, found, mayLeave);
    this.onHeard?.(heard);
  }

  private endRun(): void {
    if (!this.run) return;
    this.referenceRadio?.follow();
    this.lostSecondsBefore += this.run.clock.lostSeconds;
    const finished = this.run.decoder
      .finish()
      .catch((error: unknown) => this.noteTrouble(messageOf(error)))
      .finally(() => this.finishing.delete(finished));
    this.finishing.add(finished);
    this.run = undefined;
  }

  private noteComplaint({ code, detail, rateHz }: Trouble): void {
    this.complaints.set(code, { code, detail: printable(detail).slice(0, 300) });
    if (!rateHz) return;
    this.endRun();
    this.setup = { ...this.setup, format: { ...this.setup.format, sampleRateHz: rateHz } };
  }

  private noteTrouble(text: string): void {
    this.trouble = { text: text.slice(0, 300), atMs: steadyMs() };
    this.log.warn(`source ${this.name}: ${text}`);
  }
}
