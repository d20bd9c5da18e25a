import { API_ROOT, type Enrolment, type Station } from '@veille406/contracts';
import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  DISH_STATION,
  EXTRA_STATIONS,
  HOMERS,
  HOMING_HZ,
  HOMING_RATE_HZ,
  METEOSAT_HZ,
  TIMING_REFERENCE,
  type ExtraStationId,
} from './extras.ts';
import {
  AGENT,
  DONGLES,
  EQUIPMENT,
  HUB,
  type Program,
  type ProgramOptions,
  type Programs,
} from './programs.ts';
import { writeRelief } from './relief.ts';
import {
  CENTRE_HZ,
  RATE_HZ,
  SECOND_GENERATION_STATION,
  STATIONS,
  type StationId,
} from './scenario.ts';

const CURTAIN_DELAY_MS = 300;
const RELIEF_DELAY_MS = 4000;
const EXTRAS_DELAY_MS = 8000;
const STATIONS_WITHIN_MS = 60_000;

/** A real hub and real agents, with simulated equipment. */
export class Network {
  private readonly curtainFile: string;
  private readonly stations: Program[] = [];
  private hub?: Program;
  private addresses = { url: '', port: 0, mqttPort: 0 };
  private token = '';

  constructor(
    private readonly programs: Programs,
    private readonly folder: string,
    private readonly hubOptions: ProgramOptions = {},
  ) {
    this.curtainFile = join(folder, 'curtain');
  }

  get hubUrl(): string {
    return this.addresses.url;
  }

  async startHub(port: number): Promise<void> {
    this.addresses.port = port;
    await this.restartHub();
    this.token = await this.hubCommand('token', 'add', 'simulation', '--role', 'admin').firstLine();
  }

  /** On the same ports and data, so that the stations and the browser find it again. */
  async restartHub(): Promise<void> {
    await this.hub?.stop();
    const { port, mqttPort } = this.addresses;
    this.hub = this.hubCommand('start', `--port=${port}`, `--mqtt-port=${mqttPort}`, '--json');
    this.addresses = JSON.parse(await this.hub.firstLine()) as typeof this.addresses;
  }

  signInLink(): Promise<string> {
    return this.hubCommand('user', 'link', 'demo', '--role', 'admin', '--sign-in').firstLine();
  }

  /** The beacons wait for the stations, so that a slow machine does not miss the first burst. */
  async startStations(): Promise<void> {
    for (const id of Object.keys(STATIONS) as StationId[]) {
      await this.startStation(id, STATIONS[id], this.mainSettings(id));
    }
    const deadline = Date.now() + STATIONS_WITHIN_MS;
    while (!(await this.allListening())) {
      if (Date.now() > deadline) throw new Error('The stations did not come on the air');
      await Promise.race([sleep(100), this.failure()]);
    }
    writeFileSync(`${this.curtainFile}.new`, String(Date.now() + CURTAIN_DELAY_MS));
    renameSync(`${this.curtainFile}.new`, this.curtainFile);
  }

  /** Unless the user has real elevation data. It waits, so as not to slow the first alert. */
  async addRelief(): Promise<void> {
    if (process.env.VEILLE406_TERRAIN) return;
    await sleep(RELIEF_DELAY_MS);
    await writeRelief(join(this.folder, 'hub', 'terrain'));
  }

  /** They too wait for the first alert. */
  async addExtraStations(): Promise<void> {
    await sleep(EXTRAS_DELAY_MS);
    const dongles = this.programs.start(DONGLES, [this.curtainFile]);
    const addresses = JSON.parse(await dongles.firstLine()) as Record<ExtraStationId, string>;
    for (const id of Object.keys(EXTRA_STATIONS) as ExtraStationId[]) {
      await this.startStation(id, EXTRA_STATIONS[id], this.extraSettings(id, addresses[id]));
    }
  }

  /** Rejects when the hub or a station stops. */
  async failure(): Promise<never> {
    const services = this.hub ? [this.hub, ...this.stations] : this.stations;
    throw await Promise.race(services.map(({ ended }) => ended));
  }

  private equipment(role: string, id: string): string[] {
    return [process.execPath, EQUIPMENT, role, id, this.curtainFile];
  }

  private mainSettings(id: StationId): object {
    const radio = {
      type: 'command',
      name: 'radio',
      command: this.equipment('radio', id),
      format: 'cs16',
      rateHz: RATE_HZ,
      centreHz: CENTRE_HZ,
      secondGeneration: id === SECOND_GENERATION_STATION,
    };
    return {
      sources: [radio],
      directionFinder: { command: this.equipment('finder', id), heading: 0 },
    };
  }

  private extraSettings(id: ExtraStationId, address: string): object {
    const stream = (name: string): object => ({
      type: 'command',
      name,
      command: this.equipment(name, id),
      format: 'cs16',
      secondGeneration: false,
    });
    const sources: object[] = [
      {
        type: 'rtl-tcp',
        name: 'radio',
        address,
        secondGeneration: false,
        timingReference: TIMING_REFERENCE,
      },
    ];
    if (HOMERS.some(({ cn0DbHz }) => id in cn0DbHz)) {
      sources.push({ ...stream('homing'), rateHz: HOMING_RATE_HZ, centreHz: HOMING_HZ });
    }
    if (id === DISH_STATION) {
      sources.push({
        ...stream('dish'),
        rateHz: RATE_HZ,
        centreHz: METEOSAT_HZ,
        satellite: 'meteosat',
      });
    }
    return { sources, position: EXTRA_STATIONS[id].position };
  }

  private async startStation(id: string, site: object, settings: object): Promise<void> {
    const config = {
      ...(await this.api<Enrolment>('/stations', { id, ...site })),
      ...settings,
      systemClock: 'trusted',
      heartbeatSeconds: 15,
      captureMegabytes: 0,
    };
    const file = join(this.folder, `${id}.json`);
    writeFileSync(file, JSON.stringify(config), { mode: 0o600 });
    this.stations.push(this.programs.start(AGENT, ['listen', '--config', file]));
  }

  private async allListening(): Promise<boolean> {
    const { items } = await this.api<{ items: Station[] }>('/stations');
    return items.every(({ status }) => status?.sources?.[0].state === 'running');
  }

  private hubCommand(...args: string[]): Program {
    return this.programs.start(HUB, [...args, '--data', join(this.folder, 'hub')], this.hubOptions);
  }

  private async api<T>(path: string, body?: object): Promise<T> {
    const response = await fetch(this.hubUrl + API_ROOT + path, {
      method: body ? 'POST' : 'GET',
      headers: { authorization: `Bearer ${this.token}`, 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`The hub refused ${path}: ${await response.text()}`);
    return (await response.json()) as T;
  }
}
