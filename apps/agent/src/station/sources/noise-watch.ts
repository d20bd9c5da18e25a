// The self-check starts after the radio. What comes before it, the antenna and its cable, shows
// only in the noise: it falls without them, and rises under interference.
import type { FaultCode } from '@veille406/contracts';
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { mkdir, rename, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { median, rounded } from '../../base/numbers.ts';
import { TaskQueue } from '../../base/pacing.ts';

export const READING_SECONDS = 2;
/** Their median ignores a burst, or a passing car. */
const RECENT_READINGS = 7;
const LEARNING_READINGS = 30 / READING_SECONDS;
/** Slow enough that a cable that fills with water over a day is not taken for the usual. */
const MEMORY_READINGS = (7 * 86_400) / READING_SECONDS;
const SAVE_EVERY_READINGS = 3600 / READING_SECONDS;
// Chosen above what warming up and the hour of the day should do; not yet tried on a real site.
const FALL = { db: 4, readings: 10 / READING_SECONDS };
export const RISE = { db: 6, readings: 300 / READING_SECONDS };
const RECOVERY_MARGIN_DB = 1;

const usualNoise = z.object({ db: z.number(), readings: z.number().min(1) });
type UsualNoise = z.infer<typeof usualNoise>;

export interface NoiseReport {
  /** Absent while it is being learned. */
  usualDb?: number;
  nowDb?: number;
}

/** One file for each setting of a source: another gain or frequency has another usual noise. */
export function noiseFileOf(dataFolder: string, settings: object): string {
  const digest = createHash('sha256').update(JSON.stringify(settings)).digest('hex');
  return join(dataFolder, 'noise', `${digest.slice(0, 16)}.json`);
}

/** Learns one source's usual noise, and tells when the present one is far from it. */
export class NoiseWatch {
  private usual: UsualNoise | undefined;
  private recent: number[] = [];
  private fault: 'noise-fell' | 'noise-rose' | undefined;
  private lowReadings = 0;
  private highReadings = 0;
  private unsavedReadings = 0;
  private readonly disk = new TaskQueue();

  constructor(private readonly path: string) {
    try {
      this.usual = usualNoise.parse(JSON.parse(readFileSync(path, 'utf8')));
      // An antenna that is off at the start is told at once, so that `doctor` sees it.
      this.lowReadings = FALL.readings;
    } catch {
      // It is learned again.
    }
  }

  get report(): NoiseReport {
    return { usualDb: rounded(this.usual?.db, 1), nowDb: rounded(this.nowDb, 1) };
  }

  get complaint(): { code: FaultCode; detail: string } | undefined {
    if (!this.fault || !this.usual) return undefined;
    const changeDb = Math.round(this.nowDb - this.usual.db);
    return { code: this.fault, detail: `${changeDb > 0 ? '+' : ''}${changeDb} dB` };
  }

  /** Call it once every `READING_SECONDS` of samples. */
  take(db: number): void {
    this.recent = [...this.recent, db].slice(-LEARNING_READINGS);
    if (!this.usual) {
      if (this.recent.length === LEARNING_READINGS) this.acceptPresent();
      return;
    }
    const changeDb = this.nowDb - this.usual.db;
    const marginDb = this.fault ? RECOVERY_MARGIN_DB : 0;
    this.lowReadings = changeDb <= marginDb - FALL.db ? this.lowReadings + 1 : 0;
    this.highReadings = changeDb >= RISE.db - marginDb ? this.highReadings + 1 : 0;
    if (this.lowReadings >= FALL.readings) this.fault = 'noise-fell';
    else this.fault = this.highReadings >= RISE.readings ? 'noise-rose' : undefined;

    // A fault never becomes the usual by lasting.
    if (this.lowReadings + this.highReadings > 0) return;
    const readings = Math.min(MEMORY_READINGS, this.usual.readings + 1);
    this.usual = { db: this.usual.db + changeDb / readings, readings };
    if (++this.unsavedReadings >= SAVE_EVERY_READINGS) void this.save();
  }

  /** Takes the present noise as the usual one. */
  acceptPresent(): void {
    if (this.recent.length === 0) return;
    this.usual = { db: this.nowDb, readings: LEARNING_READINGS };
    this.fault = undefined;
    this.lowReadings = this.highReadings = 0;
    void this.save();
  }

  async close(): Promise<void> {
    await (this.unsavedReadings > 0 ? this.save() : this.disk.drained());
  }

  private get nowDb(): number {
    return median(this.recent.slice(-RECENT_READINGS));
  }

  private save(): Promise<void> {
    this.unsavedReadings = 0;
    const [draft, text] = [`${this.path}.draft`, JSON.stringify(this.usual)];
    return this.disk.add(async () => {
      try {
        await mkdir(dirname(this.path), { recursive: true });
        await writeFile(draft, text, { flush: true });
        await rename(draft, this.path);
      } catch {
        // The spool reports a failing disk, and the next hour tries again.
      }
    });
  }
}
