import { readFileSync } from 'node:fs';
import { rounded } from '../base/numbers.ts';
import { steadyMs } from '../base/steady.ts';

const READ_EVERY_MS = 60_000;

/** The processor's, on a Raspberry Pi and most other Linux machines. */
function readTemperatureCelsius(): number | undefined {
  try {
    return rounded(
      parseInt(readFileSync('/sys/class/thermal/thermal_zone0/temp', 'utf8')) / 1e3,
      1,
    );
  } catch {
    return undefined;
  }
}

/** Faults are looked at each second, and a temperature near its limit must not flicker as fast. */
export class Thermometer {
  private last: { celsius?: number; atMs: number } = { atMs: -Infinity };

  get celsius(): number | undefined {
    if (steadyMs() - this.last.atMs > READ_EVERY_MS) {
      this.last = { celsius: readTemperatureCelsius(), atMs: steadyMs() };
    }
    return this.last.celsius;
  }
}
