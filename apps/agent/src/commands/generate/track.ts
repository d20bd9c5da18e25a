import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { decodeText, type Position } from '@veille406/beacon';
import { codeOf, InputError, messageOf } from '../../base/errors.ts';
import { DAY_MS, parseNmea } from '../../nmea/nmea.ts';

export interface Fix {
  position?: Position;
  altitudeMetres?: number;
}

interface TimedFix extends Fix {
  /** Since the log's first fix. */
  seconds: number;
}

const MAX_LOG_BYTES = 64 * 2 ** 20;

/** The fixes of a GPS log, from its first. One with no position marks where the fix was lost. */
export function parseTrack(text: string): TimedFix[] {
  const track: TimedFix[] = [];
  let lastMs: number | undefined;
  for (const line of text.split(/[\r\n]+/)) {
    const report = parseNmea(line);
    const last = track.at(-1);
    if (report?.hasFix === false && last?.position) track.push({ seconds: last.seconds + 1 });
    if (!report?.position) continue;

    const ms = report.timeOfDayMs ?? report.utcMs ?? lastMs ?? 0;
    // GGA has no date, so only the time of day counts; it wraps at midnight.
    const stepMs = (((ms - (lastMs ?? ms)) % DAY_MS) + DAY_MS) % DAY_MS;
    if (stepMs > DAY_MS / 2) continue;
    const lastFix = track.findLast(({ position }) => position);
    track.push({
      seconds: (lastFix?.seconds ?? 0) + stepMs / 1000,
      position: report.position,
      altitudeMetres: report.altitudeMetres ?? lastFix?.altitudeMetres,
    });
    lastMs = ms;
  }
  return track;
}

/** For each burst, what the GPS last said. After the log's end the beacon stays put. */
export function fixesAt(track: TimedFix[], count: number, periodSeconds: number): Fix[] {
  let index = 0;
  return Array.from({ length: count }, (_, burst) => {
    while (track[index + 1]?.seconds <= burst * periodSeconds) index++;
    return track[index];
  });
}

async function readLog(path: string): Promise<Buffer> {
  if (path !== '-' && (await stat(path)).isCharacterDevice()) {
    throw new Error('it is a device, which never ends; save its output to a file first');
  }
  const chunks: Buffer[] = [];
  let sizeBytes = 0;
  for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
    sizeBytes += chunk.length;
    if (sizeBytes > MAX_LOG_BYTES) throw new Error(`it is over ${MAX_LOG_BYTES / 2 ** 20} MiB`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export async function readTrack(path: string): Promise<TimedFix[]> {
  const bytes = await readLog(path).catch((error: unknown) => {
    const cause = codeOf(error) === 'ENOENT' ? 'no such file' : messageOf(error);
    throw new InputError(`Cannot read ${path}: ${cause}.`);
  });
  const track = parseTrack(decodeText(bytes));
  if (track.length === 0) {
    throw new InputError(
      `${path} has no NMEA GGA or RMC sentence with a fix and a right checksum.`,
    );
  }
  return track;
}
