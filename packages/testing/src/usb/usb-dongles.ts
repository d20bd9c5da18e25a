import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { projectRoot } from '../prerequisites.ts';
import { scratchFolder } from '../scratch.ts';

/** For `describeNeeding`: Debian's rtl-sdr, gcc and libusb-1.0-0-dev. */
export const USB_NEEDS = ['rtl_sdr', 'cc'];
export const USB_BURST_RATE_HZ = 48_000;

const MODELS = {
  generic: { manufacturer: 'Realtek', product: 'RTL2838UHIDIR' },
  'blog-v4': { manufacturer: 'RTLSDRBlog', product: 'Blog V4', r828d: '' },
};

export interface DongleOptions {
  model?: keyof typeof MODELS;
  serial?: string;
  /** `forbidden` is a missing udev rule; with `tuner-fault` the tuner answers only to its name. */
  fault?: 'forbidden' | 'tuner-fault';
}

/** One dongle, which a test can disturb while a driver reads it. */
export class UsbDongle {
  private bursts = 0;

  constructor(
    private readonly folder: string,
    private readonly options: DongleOptions,
  ) {}

  plugIn(): this {
    const { model = 'generic', serial = '00000001', fault } = this.options;
    mkdirSync(this.folder, { recursive: true });
    // The serial comes last: it is what puts the dongle on the bus.
    const files = { ...MODELS[model], ...(fault && { [fault]: '' }), serial };
    for (const [name, content] of Object.entries(files)) this.write(name, content);
    return this;
  }

  unplug(): void {
    rmSync(join(this.folder, 'serial'));
  }

  /** The antenna's noise over the receiver's own: 6 dB at first, -100 with no antenna. */
  setAntennaNoise(decibels: number): void {
    this.write('antenna-db', `${decibels}`);
  }

  /**
   * Puts baseband I/Q pairs of amplitude 1, at `USB_BURST_RATE_HZ`, on the air, at about 50 dB-Hz.
   * Only a driver that is already reading, and is tuned there, hears them.
   */
  transmit(samples: Float32Array, frequencyHz: number): void {
    this.write('burst', new Uint8Array(samples.buffer, samples.byteOffset, samples.byteLength));
    this.write('burst-hz', `${frequencyHz}`);
    this.write('burst-serial', `${++this.bursts}`);
  }

  /** What the registers came to at the last samples. Throws until some were read. */
  tuning(): { centreHz: number; rateHz: number; gainDb: number } {
    return JSON.parse(readFileSync(join(this.folder, 'tuning'), 'utf8')) as never;
  }

  private write(name: string, content: string | Uint8Array): void {
    writeFileSync(join(this.folder, `${name}.new`), content);
    renameSync(join(this.folder, `${name}.new`), join(this.folder, name));
  }
}

/** A bus of dongles for the real `rtl_sdr`, `rtl_tcp` and their kin, when run with `env`. */
export class UsbDongles {
  readonly library: string;
  readonly env: Record<string, string>;
  private ports = 0;

  constructor(readonly folder = scratchFolder()) {
    mkdirSync(folder, { recursive: true });
    this.library = join(folder, 'libusb-1.0.so.0');
    this.env = { LD_LIBRARY_PATH: folder, USB_STAND_IN: folder };
    const flags = ['-O2', '-shared', '-fPIC', '-Wl,-soname,libusb-1.0.so.0'];
    execFileSync('cc', [...flags, '-o', this.library, 'libusb.c', 'dongle.c', '-lm'], {
      cwd: join(projectRoot, 'packages/testing/src/usb'),
    });
  }

  plugIn(options: DongleOptions = {}): UsbDongle {
    return new UsbDongle(join(this.folder, `${this.ports++}`), options).plugIn();
  }

  dispose(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}
