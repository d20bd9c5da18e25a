import { once } from 'node:events';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { delimiter, dirname, join } from 'node:path';
import { findProgram, projectRoot } from './prerequisites.ts';
import { Running } from './processes.ts';
import { freePort } from './ports.ts';
import { scratchFolder } from './scratch.ts';
import { waitFor } from './waiting.ts';

const SHIPPED = join(projectRoot, 'infra/mosquitto');

/** The real Mosquitto on the configuration in infra/mosquitto, moved to scratch files and free ports. */
export class Mosquitto {
  readonly folder = scratchFolder();
  running?: Running;

  private constructor(readonly ports: { hub: number; webSocket: number; tls: number }) {
    mkdirSync(join(this.folder, 'config/conf.d'), { recursive: true });
    this.install('mosquitto.conf', 'config');
  }

  /** It starts only with `launch`, and listens once a hub with `hubEnv` has written its files. */
  static async prepare(): Promise<Mosquitto> {
    return new Mosquitto({
      hub: await freePort(),
      webSocket: await freePort(),
      tls: await freePort(),
    });
  }

  /** Makes a hub use this broker, and keep its passwords and ACL up to date. */
  get hubEnv(): Record<string, string> {
    return {
      MQTT_URL: `mqtt://veille406.hub:test-password@127.0.0.1:${this.ports.hub}`,
      VEILLE406_MOSQUITTO_DIR: join(this.folder, 'access'),
    };
  }

  addTls({ cert, key }: { cert: string; key: string }): void {
    mkdirSync(join(this.folder, 'tls'));
    writeFileSync(join(this.folder, 'tls/cert.pem'), cert);
    writeFileSync(join(this.folder, 'tls/key.pem'), key);
    this.install('tls.conf', 'config/conf.d');
  }

  /** Starts it, or starts it again. A station enrolled later is admitted within about a second. */
  async launch(): Promise<void> {
    const PATH = [process.env.PATH, dirname(findProgram('mosquitto') ?? '.')].join(delimiter);
    const running = new Running(
      'sh',
      [join(SHIPPED, 'run.sh'), join(this.folder, 'config/mosquitto.conf')],
      { PATH },
    );
    this.running = running;
    await waitFor('Mosquitto to listen', async () => {
      if (!running.alive) return true;
      const socket = connect(this.ports.hub, '127.0.0.1');
      return once(socket, 'connect').finally(() => socket.destroy());
    });
    if (!running.alive) throw new Error(`Mosquitto did not start:\n${running.stderr}`);
  }

  async dispose(): Promise<void> {
    await this.running?.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }

  private install(name: string, place: string): void {
    const config = readFileSync(join(SHIPPED, name), 'utf8')
      .replaceAll(' /mosquitto/', ` ${this.folder}/`)
      .replace('listener 1883', `listener ${this.ports.hub} 127.0.0.1`)
      .replace('listener 9001', `listener ${this.ports.webSocket} 127.0.0.1\nsocket_domain ipv4`)
      .replace('listener 8883', `listener ${this.ports.tls} 127.0.0.1`);
    writeFileSync(join(this.folder, place, name), config);
  }
}
