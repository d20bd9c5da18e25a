// A homing report, for the display, the journal and the hooks.
import { classOf } from '../homing/reports.ts';
import type { HomingReception } from '../receptions/reception.ts';

export function summariseHoming({ message, homing }: HomingReception): string {
  const { perSecond, lowHz, highHz, direction } = homing.sweep;
  const kind = classOf(homing);
  // Under a minute it is only a test so far.
  const name = { distress: 'DISTRESS', exercise: 'exercise', test: homing.ended ? 'test' : '' }[
    kind
  ];
  return [
    `${message.time.slice(0, 19).replace('T', ' ')}Z`,
    name,
    'homing signal',
    `${((message.frequencyHz ?? homing.channelHz) / 1e6).toFixed(4)} MHz`,
    `${homing.ended ? 'ended after' : 'for'} ${Math.round(homing.durationSeconds)} s`,
    message.cn0DbHz && `${Math.round(message.cn0DbHz)} dB-Hz`,
    `${perSecond.toFixed(2)}/s ${direction} ${lowHz}-${highHz} Hz`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function toHomingLine({ message, homing }: HomingReception, stationId: string): string {
  const { id, letter, time, timeSource, source, frequencyHz, cn0DbHz } = message;
  const heard = { id, letter, time, timeSource, source, frequencyHz, cn0DbHz };
  return `${JSON.stringify({ stationId, kind: 'homing', classification: classOf(homing), ...heard, ...homing })}\n`;
}
