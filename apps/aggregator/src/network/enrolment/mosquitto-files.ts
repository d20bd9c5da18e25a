import { Injectable, type OnApplicationShutdown, type OnModuleInit } from '@nestjs/common';
import { stationTopic, TOPIC_ROOT, UPLINK_CHANNELS } from '@veille406/contracts';
import { chmodSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { HubConfig } from '../../platform/config/hub-config.ts';
import { UsageError } from '../../platform/config/usage-error.ts';
import { DatabaseSignals } from '../../platform/database/database-signals.ts';
import { replaceFile } from '../../platform/host/files.ts';
import { ENROLMENT_SIGNAL } from './enrolment.service.ts';
import { hashStationPassword } from './station-password.ts';
import { StationsRepository } from './stations.repository.ts';

const HEADING = '# Written by veille406-hub. Changes made here are lost.';

/** Mosquitto's `password_file` and `acl_file`, giving the same rights as the embedded broker does. */
@Injectable()
export class MosquittoFiles implements OnModuleInit, OnApplicationShutdown {
  private writing: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly config: HubConfig,
    private readonly stations: StationsRepository,
    private readonly signals: DatabaseSignals,
  ) {}

  async onModuleInit(): Promise<void> {
    const folder = this.config.settings.VEILLE406_MOSQUITTO_DIR;
    if (!folder) return;
    await this.write(folder);
    // One at a time, so that an older list never overwrites a newer.
    const rewrite = (): Promise<unknown> =>
      (this.writing = this.writing.catch(() => undefined).then(() => this.write(folder)));
    this.signals.listen(ENROLMENT_SIGNAL, rewrite, rewrite);
  }

  async onApplicationShutdown(): Promise<void> {
    await this.writing.catch(() => undefined);
  }

  async write(folder: string): Promise<void> {
    const hub = this.hubAccount();
    const stations = (await this.stations.listAdmitted()).filter(({ id }) => id !== hub.id);
    const passwords = [hub, ...stations].map(({ id, passwordHash }) => `${id}:${passwordHash}`);
    const rights = [
      `user ${hub.id}`,
      `topic readwrite ${TOPIC_ROOT}/#`,
      ...stations.flatMap(({ id }) => [
        `\nuser ${id}`,
        ...UPLINK_CHANNELS.map((channel) => `topic write ${stationTopic(id, channel)}`),
        `topic read ${stationTopic(id, 'receipts')}`,
      ]),
    ];
    try {
      mkdirSync(folder, { recursive: true });
      for (const [name, lines] of Object.entries({ acl: rights, passwords })) {
        replaceFile(join(folder, name), [HEADING, ...lines, ''].join('\n'));
        // Mosquitto is another user. The folder's own mode decides who else may look.
        chmodSync(join(folder, name), 0o644);
      }
    } catch (error) {
      throw new UsageError(`Cannot write Mosquitto's files: ${(error as Error).message}`);
    }
  }

  private hubAccount(): { id: string; passwordHash: string } {
    const { username, password } = new URL(this.config.settings.MQTT_URL ?? 'mqtt://none');
    if (!username || !password) {
      throw new UsageError(
        "Mosquitto's files need the hub's own account: set MQTT_URL to mqtt://NAME:PASSWORD@HOST.",
      );
    }
    return {
      id: decodeURIComponent(username),
      passwordHash: hashStationPassword(decodeURIComponent(password)),
    };
  }
}
