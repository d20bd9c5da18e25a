import { readFileSync } from 'node:fs';
import { rounded } from '../base/numbers.ts';

/** The processor's, on a Raspberry Pi and most other Linux machines. */
export function readTemperatureCelsius(): number | undefined {
  try {
    return rounded(
      parseInt(readFileSync('/sys/class/thermal/thermal_zone0/temp', 'utf8')) / 1e3,
      1,
    );
  } catch {
    return undefined;
  }
}
