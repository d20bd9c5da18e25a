import { Group, Text } from '@mantine/core';
import type { Hearing, Incident } from '@veille406/contracts';
import type { ReactNode } from 'react';
import { useFormats, useWording } from '../language/language.ts';
import { Letter } from '../station/health.tsx';
import { useNow } from '../time/clock.ts';
import { isOnAir } from './standing.ts';
import { incidentWording } from './wording.ts';

/** The specification lets a burst come this much after its mean time. */
const BURST_SPREAD_SECONDS = 3;

/** Leaves out those that heard it only before its last long silence. */
export function strongestFirst(heardBy: Hearing[]): Hearing[] {
  return heardBy
    .filter(({ old }) => !old)
    .sort((one, other) => (other.cn0DbHz ?? 0) - (one.cn0DbHz ?? 0));
}

export function HeardBy({ heardBy }: { heardBy: Hearing[] }): ReactNode {
  const t = useWording(incidentWording);
  const formats = useFormats();
  const ranked = strongestFirst(heardBy);
  const earlier = heardBy.filter(({ old }) => old);
  const lastMeasured = ranked
    .filter(({ cn0DbHz, relayed }) => cn0DbHz !== null && !relayed)
    .at(-1)?.stationId;
  return (
    <Group gap="4px 10px">
      {ranked.map(({ stationId, letter, cn0DbHz, relayed }) => (
        <Group key={stationId} gap={5} wrap="nowrap" align="baseline" title={stationId}>
          <Letter letter={letter} />
          {relayed ? t('bySatellite') : cn0DbHz !== null && formats.number(cn0DbHz)}
          {stationId === lastMeasured && (
            <Text span size="xs" c="dimmed">
              dB-Hz
            </Text>
          )}
        </Group>
      ))}
      {earlier.length > 0 && (
        <Text span size="sm" c="dimmed">
          {t('earlier')} {earlier.map(({ letter }) => letter).join(', ')}
        </Text>
      )}
    </Group>
  );
}

export function nextDueOf(incident: Incident): string | null {
  return isOnAir(incident) ? incident.series.nextDueAt : null;
}

export function Countdown({ dueAt }: { dueAt: string }): ReactNode {
  const t = useWording(incidentWording);
  const formats = useFormats();
  const seconds = (Date.parse(dueAt) - useNow()) / 1000;
  const duration = formats.duration(Math.abs(seconds));
  const late = seconds < -BURST_SPREAD_SECONDS ? 'overdue' : 'dueNow';
  return (
    <span role="timer" style={{ fontVariantNumeric: 'tabular-nums' }}>
      {t(seconds >= 1 ? 'dueIn' : late, { duration })}
    </span>
  );
}
