// Stands where `rtl_tcp` would, on loopback, and follows retunes in real time. Like the real one,
// it takes one client, answers no command, and sends nothing until it has a whole block.
import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';

/** The simulator's `SimulatedDongle` is one. Its times are those of `airSeconds`. */
export interface TunableRadio {
  /** The time of the next sample. */
  readonly seconds: number;
  start(atSeconds: number, rateHz: number): void;
  tune(frequencyHz: number, atSeconds: number): void;
  read(count: number): Uint8Array;
}

/** librtlsdr's default, which `rtl_tcp` has no flag to change: 0.55 s at 240 kS/s. */
const BLOCK_SAMPLES = 131_072;
/** Samples are made a little at a time, so that a command never waits for a whole block. */
const SLICE_SAMPLES = 4096;
const TICK_MS = 10;
/** On a starved machine the samples come late, and the rest of the test still gets its turn. */
const MOST_SLICES_A_TICK = 16;
/** "RTL0", an R820T, and its 29 gains. */
const HEADER = Buffer.from('52544c30000000050000001d', 'hex');
const COMMAND_BYTES = 5;
const SET = { frequency: 1, sampleRate: 2 };

/** The clock that all the servers of this process share. */
export function airSeconds(): number {
  return performance.now() / 1000;
}

export class RtlTcpServer {
  /** Every frequency that was asked for, obeyed or not. */
  readonly tunings: { frequencyHz: number; atSeconds: number }[] = [];
  /** Replace it to make a tuner that fails, which the real server never tells its client. */
  obeys: (frequencyHz: number) => boolean = () => true;
  connections = 0;
  private client: Socket | undefined;
  private readonly server = createServer((socket) => this.serve(socket));

  private constructor(private readonly radio: TunableRadio) {}

  static async start(radio: TunableRadio, port = 0): Promise<RtlTcpServer> {
    const server = new RtlTcpServer(radio);
    await once(server.server.listen(port, '127.0.0.1'), 'listening');
    return server;
  }

  /** For the `address` of an `rtl-tcp` source. */
  get address(): string {
    return `127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  /** Drops the client. The dongle stays on its frequency. */
  hangUp(): void {
    this.client?.destroy();
  }

  stop(): void {
    this.hangUp();
    this.server.close();
  }

  private serve(socket: Socket): void {
    this.hangUp();
    this.client = socket.setNoDelay();
    this.connections += 1;
    let rateHz = 0;
    let slices: Uint8Array[] = [];
    let unread = Buffer.alloc(0);
    const timer = setInterval(() => {
      const nowSeconds = airSeconds();
      for (let made = 0; made < MOST_SLICES_A_TICK; made++) {
        if (rateHz === 0 || this.radio.seconds + SLICE_SAMPLES / rateHz > nowSeconds) return;
        slices.push(this.radio.read(SLICE_SAMPLES));
        if (slices.length * SLICE_SAMPLES < BLOCK_SAMPLES) continue;
        socket.write(Buffer.concat(slices));
        slices = [];
      }
    }, TICK_MS);
    socket.on('data', (bytes: Buffer) => {
      unread = Buffer.concat([unread, bytes]);
      for (; unread.length >= COMMAND_BYTES; unread = unread.subarray(COMMAND_BYTES)) {
        const value = unread.readUInt32BE(1);
        if (unread[0] === SET.sampleRate) this.radio.start(airSeconds(), (rateHz = value));
        if (unread[0] === SET.frequency) this.tune(value);
      }
    });
    socket.on('error', () => undefined);
    socket.on('close', () => clearInterval(timer));
    socket.write(HEADER);
  }

  private tune(frequencyHz: number): void {
    const atSeconds = airSeconds();
    this.tunings.push({ frequencyHz, atSeconds });
    if (this.obeys(frequencyHz)) this.radio.tune(frequencyHz, atSeconds);
  }
}
