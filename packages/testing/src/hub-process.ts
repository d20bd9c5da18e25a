import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { HUB_PROGRAM, outputOf, Running, type Environment } from './processes.ts';
import { freePort } from './ports.ts';
import { scratchFolder } from './scratch.ts';
import { waitFor } from './waiting.ts';

const ANSWER_WITHIN_MS = 60_000;

export interface StationFile {
  path: string;
  config: { id: string; letter: string; mqtt: { url: string; username: string; password: string } };
}

export interface HubOptions {
  env?: Environment;
  /** The built program of this checkout, unless another is named. */
  program?: string;
}

/** The real `veille406-hub` in a process of its own, on free ports and scratch data. */
export class HubProcess {
  readonly folder = scratchFolder();
  readonly dataFolder = join(this.folder, 'data');
  readonly url: string;
  running?: Running;
  private adminToken?: Promise<string>;

  private constructor(
    readonly port: number,
    readonly mqttPort: number,
    private readonly options: HubOptions,
  ) {
    this.url = `http://127.0.0.1:${port}`;
  }

  static async prepare(options: HubOptions = {}): Promise<HubProcess> {
    return new HubProcess(await freePort(), await freePort(), options);
  }

  static async start(options: HubOptions = {}): Promise<HubProcess> {
    const hub = await HubProcess.prepare(options);
    await hub.launch();
    return hub;
  }

  /** Starts it, or starts it again, on the same ports and data. */
  async launch(): Promise<void> {
    const running = this.command(
      'start',
      '--port',
      `${this.port}`,
      '--mqtt-port',
      `${this.mqttPort}`,
    );
    this.running = running;
    const settled = async (): Promise<boolean> =>
      !running.alive || (await fetch(`${this.url}/healthz`)).ok;
    await waitFor('the hub to be ready', settled, 90_000);
    if (!running.alive) throw new Error(`The hub did not start:\n${running.stderr}`);
  }

  command(...args: string[]): Running {
    const { program = HUB_PROGRAM, env } = this.options;
    return new Running(process.execPath, [program, ...args, '--data', this.dataFolder], {
      VEILLE406_TILES_URL: 'off',
      ...env,
    });
  }

  /** Enrols a station at the running hub, and writes its config, with `extra` merged in, in a folder of its own. */
  async addStation(id: string, letter: string, extra: object = {}): Promise<StationFile> {
    const enrolment = await this.api<StationFile['config']>('/stations', { id, letter });
    const config = { ...enrolment, ...extra };
    mkdirSync(join(this.folder, id));
    const path = join(this.folder, id, 'station.json');
    writeFileSync(path, JSON.stringify(config));
    return { path, config };
  }

  async addToken(name: string, role: string): Promise<string> {
    return (await outputOf(this.command('token', 'add', name, '--role', role))).trim();
  }

  /** Calls `/api/v1` + `path` as an admin; anything but success throws. */
  async api<T>(path: string, body?: object, method = body ? 'POST' : 'GET'): Promise<T> {
    this.adminToken ??= this.addToken('tests', 'admin');
    const response = await fetch(`${this.url}/api/v1${path}`, {
      method,
      headers: {
        authorization: `Bearer ${await this.adminToken}`,
        ...(body && { 'content-type': 'application/json' }),
      },
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(ANSWER_WITHIN_MS),
    });
    const answer = await response.text();
    if (!response.ok) throw new Error(`${method} ${path}: ${response.status} ${answer}`);
    return (answer ? JSON.parse(answer) : undefined) as T;
  }

  /** Stops it and deletes its data. After a kill -9, `launch` first, or PostgreSQL stays up. */
  async dispose(): Promise<void> {
    await this.running?.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }
}
