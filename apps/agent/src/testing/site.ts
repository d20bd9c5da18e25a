import { encodeFrame } from '@veille406/beacon';
import { wavHeader, type StreamFormat } from '@veille406/modem';
import { SimulatedStation, type Burst } from '@veille406/simulator';
import { runAgent, Running, scratchFolder, waitFor } from '@veille406/testing';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { StandInHub, type Serve } from './stand-in-hub.ts';

/** A synthetic frame. */
export const DISTRESS = encodeFrame({ position: { latitude: 45.25, longitude: 5.75 } });
export const AUDIO: StreamFormat = {
  signal: 'audio',
  encoding: 's16',
  channels: 1,
  sampleRateHz: 48_000,
};
export const DONGLE: StreamFormat = {
  signal: 'iq',
  encoding: 'u8',
  channels: 2,
  sampleRateHz: 240_000,
};

/** Noise with bursts in it, by default strong ones of `DISTRESS`. */
export function samples(
  format: StreamFormat,
  seconds: number,
  ...bursts: Partial<Burst>[]
): Uint8Array {
  const radio = new SimulatedStation({ format, seed: 406 });
  for (const burst of bursts)
    radio.schedule({ frame: DISTRESS, startSeconds: 0.5, cn0DbHz: 60, ...burst });
  return radio.read(seconds);
}

export function wav(format: StreamFormat, bytes: Uint8Array): Buffer {
  return Buffer.concat([wavHeader(format, bytes.length), bytes]);
}

/** A folder in which the built `veille406` runs, with all that a test starts around it. */
export class Site {
  readonly folder = scratchFolder();
  readonly dataFolder = join(this.folder, 'veille406-data', 'col');
  /** Added to the agent's environment. */
  env: Record<string, string> = {};
  private readonly cleanUps: (() => unknown)[] = [];

  path(name: string): string {
    return join(this.folder, name);
  }

  write(name: string, content: string | Uint8Array): string {
    writeFileSync(this.path(name), content, { mode: 0o755 });
    return this.path(name);
  }

  read(name: string): string {
    return existsSync(this.path(name)) ? readFileSync(this.path(name), 'utf8') : '';
  }

  /** Puts a shell script on the agent's PATH. It notes its arguments in NAME.calls. */
  program(name: string, script: string): void {
    this.write(name, `#!/bin/sh\ncd '${this.folder}'\necho "$@" >>${name}.calls\n${script}\n`);
  }

  /** A command that plays these bytes in real time, over and over. */
  player(bytes: Uint8Array, bytesPerSecond: number): string[] {
    const script = `const bytes = fs.readFileSync(process.argv[1]), start = Date.now();
      let sent = 0;
      setInterval(() => {
        while (sent < (Date.now() - start) * ${bytesPerSecond / 1000}) {
          const part = bytes.subarray(sent % bytes.length).subarray(0, 4801);
          process.stdout.write(part);
          sent += part.length;
        }
      }, 50);`;
    const path = this.write(`samples-${bytes.length}`, bytes);
    return [process.execPath, '-e', script, path];
  }

  async hub(serve?: Serve, port?: number): Promise<StandInHub> {
    const hub = await StandInHub.start(serve, port);
    this.atEnd(() => hub.stop());
    return hub;
  }

  run(command: string, config: object, ...args: string[]): Running {
    const path = this.write('station.json', JSON.stringify({ id: 'col', letter: 'A', ...config }));
    const env = { PATH: `${this.folder}${delimiter}${process.env.PATH}`, LC_ALL: 'C', ...this.env };
    const agent = runAgent([command, '--config', path, ...args], env);
    this.atEnd(() => agent.stop());
    return agent;
  }

  /** Two joined pseudo-terminals: what is written to `far` comes out of `device`. */
  async serialCable(
    name: string,
  ): Promise<{ device: string; far: string; unplug(): Promise<unknown> }> {
    const [device, far] = [this.path(name), this.path(`${name}.far`)];
    const socat = new Running(
      'socat',
      [device, far].map((link) => `pty,raw,echo=0,link=${link}`),
    );
    this.atEnd(() => socat.stop());
    await waitFor('the pseudo-terminals', () => existsSync(device) && existsSync(far));
    return { device, far, unplug: () => socat.stop() };
  }

  atEnd(cleanUp: () => unknown): void {
    this.cleanUps.unshift(cleanUp);
  }

  every(periodMs: number, act: () => void): void {
    const timer = setInterval(act, periodMs);
    this.atEnd(() => clearInterval(timer));
  }

  async dispose(): Promise<void> {
    for (const cleanUp of this.cleanUps) await cleanUp();
    rmSync(this.folder, { recursive: true, force: true });
  }
}

/** These tests mostly wait on real time, so those of a file run side by side. */
export function onSite(title: string, test: (site: Site) => Promise<void>): void {
  it.concurrent(title, async () => {
    const site = new Site();
    try {
      await test(site);
    } finally {
      await site.dispose();
    }
  });
}

export function jsonLines(text: string): Record<string, unknown>[] {
  return text
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
}
