// Stands where four rtl_tcp servers would: dongles.js CURTAIN_FILE. They share one process, and so
// one true clock. It prints their addresses as a line of JSON.
import { Air, SimulatedDongle } from '@veille406/simulator';
import { airSeconds, RtlTcpServer } from '@veille406/testing';
import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { EXTRA_STATIONS, TIMED_BEACON, TIMING_REFERENCE, type ExtraStationId } from './extras.ts';
import { frameOf } from './scenario.ts';

/** A burst is put on the air this long before it starts. */
const NOTICE_SECONDS = 1;

const curtainSeconds =
  airSeconds() + (Number(readFileSync(process.argv[2], 'utf8')) - Date.now()) / 1000;
const air = new Air();
air.broadcast({ ...TIMING_REFERENCE, paths: { cn0DbHz: 74 } });

const addresses: Record<string, string> = {};
for (const [seed, [name, { position }]] of Object.entries(EXTRA_STATIONS).entries()) {
  const dongle = new SimulatedDongle(air, { name, position, seed, clockPpm: 1.1 * seed - 1.5 });
  addresses[name] = (await RtlTcpServer.start(dongle)).address;
}
console.log(JSON.stringify(addresses));

const { firstSeconds, gapSeconds, placeAt, frequencyHz, cn0DbHz } = TIMED_BEACON;
for (let n = 0, start = firstSeconds; ; start += gapSeconds(n++)) {
  await sleep(1000 * Math.max(0, curtainSeconds + start - NOTICE_SECONDS - airSeconds()));
  air.transmit({
    frame: frameOf(TIMED_BEACON, start),
    startSeconds: curtainSeconds + start,
    frequencyHz,
    position: { ...placeAt(start), altitudeMetres: 1500 },
    paths: (name) => ({ cn0DbHz: cn0DbHz[name as ExtraStationId] ?? 0 }),
  });
}
