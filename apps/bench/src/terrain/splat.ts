// Levels from a model that shares nothing with ours: Longley-Rice, as Debian's `splat` computes it.
import type { Position } from '@veille406/beacon';
import { BEACON_METRES, type Antenna } from '@veille406/locating';
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Ground, refraction, 406 MHz, a temperate climate, vertical, and the median of places and of time. */
const PARAMETERS = [15, 0.005, 301, 406, 5, 1, 0.5, 0.5];

export class Splat {
  constructor(
    private readonly folder: string,
    tileName: string,
    hgt: Uint8Array,
  ) {
    writeFileSync(join(folder, tileName), hgt);
    writeFileSync(join(folder, 'station.lrp'), `${PARAMETERS.join('\n')}\n`);
    this.run('srtm2sdf', '-d', '/dev/null', tileName);
  }

  /** NaN for the rare path on which splat never ends. */
  lossDb(antenna: Antenna, beacon: Position): number {
    this.place('station', antenna, antenna.mastMetres);
    this.place('beacon', beacon, BEACON_METRES);
    if (!this.run('splat', '-t', 'station', '-r', 'beacon', '-metric', '-olditm')) return NaN;
    const report = readFileSync(join(this.folder, 'station-to-beacon.txt'), 'latin1');
    return Number(/Longley-Rice path loss: ([\d.]+)/.exec(report)?.[1]);
  }

  /** It counts longitude westwards. */
  private place(name: string, { latitude, longitude }: Position, metres: number): void {
    writeFileSync(
      join(this.folder, `${name}.qth`),
      `${name}\n${latitude}\n${360 - longitude}\n${metres}m\n`,
    );
  }

  private run(program: string, ...args: string[]): boolean {
    return (
      spawnSync(program, args, { cwd: this.folder, stdio: 'ignore', timeout: 15_000 }).status === 0
    );
  }
}
