import type { Language } from '@veille406/beacon';
import type { SourceStatus, StationFault, StatusMessage } from '../mqtt/status.ts';
import { STATION_FAULTS, UNKNOWN_FAULT } from './catalogue.ts';
import type { FaultCode, FaultEffect, FaultEntry } from './catalogue.ts';

const MAX_CLIPPED_FRACTION = 0.05;
/** An 8-bit converter's own rounding is near -50 dB: noise must be well above it. */
export const LOWEST_DONGLE_DBFS = -42;
/** A Raspberry Pi slows down from here on. */
const MAX_TEMPERATURE_CELSIUS = 80;
const WORST_FIRST: FaultEffect[] = ['deaf', 'degraded', 'none'];

/** Words that a failing device or program may use. The first match wins. */
const FAILURES: [RegExp, FaultCode][] = [
  [/rtl_\w+ is not installed/, 'rtl-sdr-missing'],
  [/arecord is not installed/, 'arecord-missing'],
  [/serialport package/, 'serialport-missing'],
  [/is not installed/, 'program-missing'],
  [/No (supported|matching) devices/i, 'dongle-not-found'],
  [/usb_claim_interface|kernel driver is active|Detaching kernel driver/i, 'dongle-busy'],
  [/usb_open error|udev/i, 'dongle-forbidden'],
  [/cb transfer status|Failed to submit transfer|Library error/, 'dongle-usb-error'],
  [/arecord.*busy/i, 'sound-card-busy'],
  [/arecord/, 'sound-card-failed'],
  [/Permission denied.*cannot open/i, 'serial-forbidden'],
  [/Cannot lock port|busy/i, 'serial-busy'],
  [/No such file.*cannot open|disconnected/i, 'serial-not-found'],
  [/EADDRINUSE/, 'port-in-use'],
  [/ECONNREFUSED|does not answer|ENOTFOUND|UNREACH|not an rtl_tcp/, 'server-unreachable'],
];

function entryOf(code: string): FaultEntry {
  return Object.hasOwn(STATION_FAULTS, code) ? STATION_FAULTS[code as FaultCode] : UNKNOWN_FAULT;
}

export function effectOf({ code }: StationFault): FaultEffect {
  return entryOf(code).effect;
}

/** Two sentences for a person. The fault's `source` and `detail` are shown beside them as they are. */
export function describeFault(
  { code }: Pick<StationFault, 'code'>,
  language: Language,
): { cause: string; remedy: string } {
  const { cause, remedy } = entryOf(code);
  const column = language === 'fr' ? 1 : 0;
  return { cause: cause[column], remedy: remedy[column] };
}

/** The fault that a device's or a program's last words tell of. */
export function faultInWords(words = ''): FaultCode {
  return FAILURES.find(([pattern]) => pattern.test(words))?.[1] ?? 'source-failed';
}

function faultOfSource(source: SourceStatus): FaultCode | undefined {
  const { state, type, detail, clippedFraction = 0, levelDbfs = 0 } = source;
  if (state === 'failed' || state === 'ended') return faultInWords(detail);
  if (state === 'starting') return 'source-starting';
  if (state === 'flat') return 'source-flat';
  if (state === 'stalled') return type === 'udp' ? 'udp-silent' : 'source-stalled';
  if (clippedFraction > MAX_CLIPPED_FRACTION) return 'level-too-high';
  return type.startsWith('rtl-') && levelDbfs < LOWEST_DONGLE_DBFS ? 'level-too-low' : undefined;
}

/** The faults that a heartbeat names, and those that its figures show. The worst comes first. */
export function faultsOf(status: StatusMessage): StationFault[] {
  const { sources, timeSource, temperatureCelsius = 0 } = status;
  const faults = [...(status.faults ?? [])];
  const add = (fault: StationFault & { code: FaultCode }): void => {
    const isTold = (other: StationFault): boolean =>
      other.source === fault.source &&
      (other.code === fault.code || (effectOf(other) === 'deaf' && effectOf(fault) === 'deaf'));
    if (!faults.some(isTold)) faults.push(fault);
  };
  for (const source of sources ?? []) {
    const code = faultOfSource(source);
    const detail = source.state === 'failed' ? source.detail : undefined;
    if (code) add({ code, source: source.name, ...(detail && { detail }) });
  }
  if (sources?.length === 0) add({ code: 'no-source' });
  if (timeSource === 'none') add({ code: 'no-good-time' });
  if (temperatureCelsius >= MAX_TEMPERATURE_CELSIUS)
    add({ code: 'too-hot', detail: `${Math.round(temperatureCelsius)} °C` });
  return worstFirst(faults);
}

export function worstFirst(faults: StationFault[]): StationFault[] {
  const rank = (fault: StationFault): number => WORST_FIRST.indexOf(effectOf(fault));
  return [...faults].sort((a, b) => rank(a) - rank(b));
}
