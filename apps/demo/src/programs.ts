import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';

export const HUB = fileURLToPath(
  new URL('../../aggregator/dist/veille406-hub.js', import.meta.url),
);
export const AGENT = fileURLToPath(new URL('../../agent/dist/veille406.js', import.meta.url));
export const EQUIPMENT = fileURLToPath(new URL('equipment.js', import.meta.url));
export const DONGLES = fileURLToPath(new URL('dongles.js', import.meta.url));

/** Makes a program stop itself when the demo is killed too brutally to stop it. */
const FOLLOW_PARENT = `data:text/javascript,setInterval(() => process.ppid === ${process.pid} || process.kill(process.pid), 2000).unref()`;

const LOG_TAIL_CHARACTERS = 4000;

/** Of the user's settings only the map's are kept: no real database, broker or webhook is reached. */
function demoEnvironment(): NodeJS.ProcessEnv {
  const isRealSetting = /^(DATABASE_URL|MQTT_URL|VEILLE406_(?!MAPBOX_|TILES_|PMTILES|TERRAIN$))/;
  const kept = Object.entries(process.env).filter(([name]) => !isRealSetting.test(name));
  return { ...Object.fromEntries(kept), VEILLE406_SIMULATION: '1' };
}

export interface ProgramOptions {
  folder?: string;
  settings?: Record<string, string>;
  /** Passes its log on to the terminal. */
  showLog?: boolean;
}

export interface Program {
  /** Rejects, with the end of its log, if it ends without printing one. */
  firstLine(): Promise<string>;
  onLine(listener: (line: string) => void): void;
  stop(): Promise<void>;
  /** Settles when it has ended, with what to tell the user if it should not have. */
  ended: Promise<Error>;
}

/** The processes that the demo has started. */
export class Programs {
  private readonly running = new Map<ChildProcess, Promise<unknown>>();
  private stopping = false;

  start(path: string, args: string[], options: ProgramOptions = {}): Program {
    if (this.stopping) throw new Error('The demo is stopping');
    const nodeFlags = ['--enable-source-maps', '--import', FOLLOW_PARENT];
    const child = spawn(process.execPath, [...nodeFlags, path, ...args], {
      cwd: options.folder,
      env: { ...demoEnvironment(), ...options.settings },
      stdio: ['ignore', 'pipe', 'pipe'],
      // Out of the terminal's group: Ctrl-C reaches the demo alone, which stops them in order.
      detached: true,
    });
    let log = '';
    child.stderr.on(
      'data',
      (text: Buffer) => (log = (log + text.toString()).slice(-LOG_TAIL_CHARACTERS)),
    );
    if (options.showLog) child.stderr.pipe(process.stderr, { end: false });
    const lines = createInterface(child.stdout);
    const line = once(lines, 'line');
    const ended = once(child, 'close').then(() => {
      this.running.delete(child);
      return new Error(`${path} ${args[0]} stopped:\n${log}`);
    });
    this.running.set(child, ended);
    const failure = async (): Promise<never> => Promise.reject(await ended);
    return {
      ended,
      firstLine: async () => (await Promise.race([line, failure()]))[0] as string,
      onLine: (listener) => lines.on('line', listener),
      stop: async () => {
        child.kill();
        await ended;
      },
    };
  }

  /** Last started first, so that the stations go before their hub. */
  async stopAll(): Promise<void> {
    this.stopping = true;
    for (const [child, ended] of [...this.running].reverse()) {
      child.kill();
      await ended;
    }
  }
}
