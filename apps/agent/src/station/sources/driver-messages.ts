// rtl_sdr and arecord go on giving samples after a setting has failed, and say so only on their
// standard error. The words are those of rtl-sdr 0.6 to 2.0, and of alsa-utils in the C locale.
import { commandFeed, type LaunchOptions } from '../feeds/command.ts';
import type { Feed, Trouble } from '../feeds/feed.ts';

export interface ListedDongle {
  index: number;
  /** Maker and model. */
  product: string;
  serial: string;
}

interface Complaint extends Trouble {
  /** The samples are worthless, and only opening the device again may help. */
  isFatal?: boolean;
}

/** "PLL not locked" is not here: a sound R820T says it while it calibrates its filter. */
const NOT_TUNED = /Failed to set (center freq|sample rate|ppm error)|No supported tuner found/;
const GAIN_NOT_SET = /Failed to (set tuner gain|enable manual gain)/;

export function listedDongle(line: string): ListedDongle | undefined {
  const [, index, product, serial] = /^\s*(\d+):\s+(.*), SN: ?(.*)$/.exec(line) ?? [];
  return index ? { index: +index, product, serial: serial.trim() } : undefined;
}

/** Reads the lines of one run of a driver. */
class DriverMessages {
  private readonly products = new Map<number, string>();
  private usedIndex = 0;
  private knowsV4 = false;

  read(line: string): Complaint | undefined {
    const dongle = listedDongle(line);
    if (dongle && this.products.size < 256) this.products.set(dongle.index, dongle.product);
    this.usedIndex = Number(/^Using device (\d+)/.exec(line)?.[1] ?? this.usedIndex);
    this.knowsV4 ||= line.includes('Blog V4 Detected');

    // A driver that does not know the V4 assumes a 16 MHz crystal for its 28.8, and sees no fault.
    const isOpen = /^(Sampling at|Tuned to|Reading samples)/.test(line) || NOT_TUNED.test(line);
    if (isOpen && !this.knowsV4 && /Blog V4$/.test(this.products.get(this.usedIndex) ?? '')) {
      const detail = 'RTL-SDR Blog V4, rtl-sdr < 2.0';
      return { code: 'dongle-driver-too-old', detail, isFatal: true };
    }
    if (NOT_TUNED.test(line)) return { code: 'dongle-not-tuned', detail: line, isFatal: true };
    if (GAIN_NOT_SET.test(line)) return { code: 'dongle-gain-not-set', detail: line };

    const [, askedHz, gotHz] =
      /rate is not accurate \(requested = (\d+)Hz, got = (\d+)Hz/.exec(line) ?? [];
    if (!gotHz) return undefined;
    return { code: 'sound-card-wrong-rate', detail: `${gotHz} Hz ≠ ${askedHz} Hz`, rateHz: +gotHz };
  }
}

/** A program's samples, with an ear on what it says of them. */
export function driverFeed(command: string[], options: LaunchOptions = {}): Feed {
  return (sink) => {
    const messages = new DriverMessages();
    const onLine = (line: string): void => {
      const complaint = messages.read(line);
      if (complaint?.isFatal) sink.ended(complaint.detail, complaint.code);
      else if (complaint) sink.troubled(complaint);
    };
    return commandFeed(command, { ...options, onLine })(sink);
  };
}
