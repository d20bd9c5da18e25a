import { runToEnd } from '../feeds/command.ts';
import { listedDongle, type ListedDongle } from './driver-messages.ts';

const LIST_TIME_LIMIT_MS = 5000;
/** Longer than any serial number, so that it is neither the start nor the end of one. */
const NO_SUCH_SERIAL = 'veille406-only-lists-the-dongles';
const MOST_DONGLES = 32;

/** Every dongle that is plugged in, busy or not. None is opened for reading. */
export async function listDongles(): Promise<ListedDongle[]> {
  const dongles: ListedDongle[] = [];
  const onLine = (line: string): void => {
    const dongle = listedDongle(line);
    if (dongle && dongles.length < MOST_DONGLES) dongles.push(dongle);
  };
  await runToEnd(['rtl_sdr', '-d', NO_SUCH_SERIAL], LIST_TIME_LIMIT_MS, { onLine });
  return dongles;
}

/** The driver reads `-d` as C reads a number, so "00000001" and "0x1" are both index 1. */
function looksLikeIndex(device: string): boolean {
  return (/^0[0-7]+$/.test(device) ? parseInt(device, 8) : Number(device)) < MOST_DONGLES;
}

/** What to give the driver's `-d` for this dongle. Throws if no dongle has its serial number. */
export async function deviceArgument(device: number | string): Promise<string> {
  if (typeof device === 'number' || !looksLikeIndex(device)) return `${device}`;
  const dongles = await listDongles();
  const wanted = dongles.find(({ serial }) => serial === device);
  if (wanted) return `${wanted.index}`;
  // With no dongle the driver will say why itself; and "1" may well mean an index.
  if (dongles.length === 0 || `${Number(device)}` === device) return device;
  const serials = dongles.map(({ serial }) => serial);
  throw new Error(
    serials.every((serial) => /^[ -~]+$/.test(serial))
      ? `No matching devices found: the serial numbers are ${serials.join(', ')}`
      : 'a serial number cannot be read: is the udev rule installed?',
  );
}
