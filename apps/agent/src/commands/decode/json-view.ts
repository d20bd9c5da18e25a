import { fieldTable, fourLines } from '@veille406/beacon';
import { SOFT_BIT_SCALE, type UnreadableBurst } from '@veille406/modem';
import type { DecodeFlags } from './command.ts';
import type { Finding, HomingFinding, Unreadable } from './finding.ts';

function rounded(value: number | null | undefined, decimals: number): number | null {
  return value == null ? null : Number(value.toFixed(decimals));
}

function timeAndSignal(burst: Omit<UnreadableBurst, 'cause'>, frequencyHz?: number): object {
  return {
    offsetSeconds: rounded(burst.offsetSeconds, 5),
    durationSeconds: rounded(burst.durationSeconds, 4),
    frequencyHz: rounded(frequencyHz, 1),
    frequencyOffsetHz: rounded(burst.frequencyOffsetHz, 1),
    cn0DbHz: rounded(burst.cn0DbHz, 1),
  };
}

function measuresOf({ detection, frequencyHz }: Finding): object | undefined {
  if (!detection) return undefined;
  return {
    syncInDoubt: detection.syncInDoubt,
    ...timeAndSignal(detection, frequencyHz),
    bitsPerSecond: rounded(detection.bitsPerSecond, 2),
    softBits: Array.from(detection.softBits, (value) => value / SOFT_BIT_SCALE),
  };
}

export function jsonView(finding: Finding, flags: DecodeFlags): string {
  const { decoded, file, line, checksumHolds } = finding;
  const object = {
    ...decoded,
    file,
    line,
    checksumHolds,
    ...measuresOf(finding),
    fields: flags.fields ? fieldTable(decoded, flags.language) : undefined,
    fourLines: flags.fourLines ? fourLines(decoded) : undefined,
  };
  return `${JSON.stringify(object)}\n`;
}

export function homingJson({ signal, file, frequencyHz }: HomingFinding): string {
  const { fromSeconds, toSeconds, sweep } = signal;
  const times = {
    offsetSeconds: rounded(fromSeconds, 2) ?? 0,
    durationSeconds: rounded(toSeconds - fromSeconds, 2) ?? 0,
  };
  const object = {
    kind: 'homing',
    file,
    ...timeAndSignal({ ...signal, ...times }, frequencyHz),
    channelHz: signal.channelHz ?? null,
    heardSeconds: rounded(signal.heardSeconds, 2),
    sweep: {
      perSecond: rounded(sweep.perSecond, 3),
      lowHz: Math.round(sweep.lowHz),
      highHz: Math.round(sweep.highHz),
      direction: sweep.direction,
    },
    pauses: signal.pauses.map((pause) => ({
      offsetSeconds: rounded(pause.fromSeconds, 2),
      durationSeconds: rounded(pause.toSeconds - pause.fromSeconds, 2),
    })),
  };
  return `${JSON.stringify(object)}\n`;
}

export function unreadableJson({ burst, file, frequencyHz }: Unreadable): string {
  return `${JSON.stringify({ unreadable: burst.cause, file, ...timeAndSignal(burst, frequencyHz) })}\n`;
}
