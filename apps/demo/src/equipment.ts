// Stands where a station's hardware would: equipment.js radio|finder|homing|dish STATION CURTAIN_FILE.
// The curtain file appears once every station is listening, and holds the time when the scenario starts.
import type { Position } from '@veille406/beacon';
import { Random, SimulatedAirband, SimulatedStation } from '@veille406/simulator';
import { existsSync, readFileSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  EXTRA_STATIONS,
  HOMERS,
  HOMING_RATE_HZ,
  RELAYED_BEACONS,
  type ExtraStationId,
} from './extras.ts';
import {
  BEACONS,
  RATE_HZ,
  STATIONS,
  transmissions,
  type Beacon,
  type StationId,
} from './scenario.ts';

const STEP_SECONDS = 0.1;
const FINDER_ERROR_DEGREES = 2;
/** A finder answers in mid-burst. */
const FINDER_DELAY_SECONDS = 0.3;
/** A Doppler finder works on FM audio, and needs more signal than the coherent receiver. */
const FINDER_THRESHOLD_DB_HZ = 35;

const [role, station, curtainFile] = process.argv.slice(2) as [
  keyof typeof ROLES,
  StationId | ExtraStationId,
  string,
];
const site = { ...STATIONS, ...EXTRA_STATIONS }[station];
const seed = site.letter.charCodeAt(0);

/** Paces the steps by the wall clock, giving the scenario's time at the start of each. */
async function* steps(): AsyncGenerator<number> {
  const bootMs = Date.now();
  let curtainMs = Infinity;
  for (let step = 0; ; step++) {
    const stepMs = bootMs + step * STEP_SECONDS * 1000;
    await sleep(Math.max(0, stepMs + STEP_SECONDS * 1000 - Date.now()));
    if (curtainMs === Infinity && existsSync(curtainFile))
      curtainMs = Number(readFileSync(curtainFile, 'utf8'));
    yield (stepMs - curtainMs) / 1000;
  }
}

async function* radio(beacons: Beacon<string>[]): AsyncGenerator<Uint8Array> {
  const format = { signal: 'iq', encoding: 's16', channels: 2, sampleRateHz: RATE_HZ } as const;
  const receiver = new SimulatedStation({ format, seed });
  for await (const now of steps()) {
    for (const burst of transmissions(beacons, station, now, now + STEP_SECONDS)) {
      receiver.schedule({
        ...burst,
        startSeconds: receiver.elapsedSeconds + burst.startSeconds - now,
      });
    }
    yield receiver.read(STEP_SECONDS);
  }
}

async function* homing(): AsyncGenerator<Uint8Array> {
  const format = {
    signal: 'iq',
    encoding: 's16',
    channels: 2,
    sampleRateHz: HOMING_RATE_HZ,
  } as const;
  const air = new SimulatedAirband({ format, seed });
  for await (const now of steps()) {
    // This radio starts after the curtain, so it knows the scenario's time from its first step.
    for (const { firstSeconds, transmitter, cn0DbHz } of air.elapsedSeconds === 0 ? HOMERS : []) {
      const level = cn0DbHz[station as ExtraStationId];
      if (level) air.transmit({ ...transmitter, cn0DbHz: level, startSeconds: firstSeconds - now });
    }
    yield air.read(STEP_SECONDS);
  }
}

/** On a flat map, which over 70 km is well within the finder's own error. */
function bearingDegrees(from: Position, to: Position): number {
  const east = (to.longitude - from.longitude) * Math.cos((from.latitude * Math.PI) / 180);
  return (Math.atan2(east, to.latitude - from.latitude) * 180) / Math.PI;
}

async function* finder(): AsyncGenerator<string> {
  const random = new Random(seed);
  for await (const now of steps()) {
    const since = now - FINDER_DELAY_SECONDS;
    for (const { from, cn0DbHz } of transmissions(BEACONS, station, since, since + STEP_SECONDS)) {
      if (cn0DbHz < FINDER_THRESHOLD_DB_HZ) continue;
      const read = bearingDegrees(site.position, from) + FINDER_ERROR_DEGREES * random.gaussian();
      yield `%${String(Math.round(read + 360) % 360).padStart(3, '0')}/7\r\n`;
    }
  }
}

const ROLES = { radio: () => radio(BEACONS), dish: () => radio(RELAYED_BEACONS), homing, finder };

// The agent closing its end of the pipe is how this ends.
await pipeline(ROLES[role](), process.stdout).catch((error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});
