import { Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import {
  TIMING_REPORT_DAYS,
  type Station,
  type StationTiming,
  type TimingReport,
} from '@veille406/contracts';
import { FlaskConical } from 'lucide-react';
import type { ReactNode } from 'react';
import { queryFor } from '../../shared/api/hooks.ts';
import { useFormats, useWording } from '../../shared/language/language.ts';
import { stationTitle } from '../../shared/station/health.tsx';
import { Ago } from '../../shared/time/time.tsx';
import { DataTable } from '../../shared/ui/data-table.tsx';
import { Hint, Panel } from '../../shared/ui/layout.tsx';
import { Tag } from '../../shared/ui/tag.tsx';
import { timingOutcomes, timingWording } from './timing-wording.ts';

/** About a burst's period. */
const REFRESH_MS = 50_000;

function RealError({ trials, medianErrorMetres }: TimingReport): ReactNode {
  const t = useWording(timingWording);
  const formats = useFormats();
  if (medianErrorMetres === null) return <Hint>{t('noTrials')}</Hint>;
  const fixes = trials.filter(({ held }) => held !== null).length;
  return (
    <div>
      <Text fw={600}>{t('realError', { distance: formats.distance(medianErrorMetres) })}</Text>
      <Hint>
        {t('trials', {
          places: trials.length,
          fixes,
          held: trials.filter(({ held }) => held).length,
        })}
      </Hint>
    </div>
  );
}

function Delay({ delay }: Pick<StationTiming, 'delay'>): ReactNode {
  const t = useWording(timingWording);
  const formats = useFormats();
  if (!delay) return t('uncalibrated');
  return `${formats.number(delay.metres)}\u00a0±\u00a0${formats.number(delay.errorMetres)}\u00a0m, ${t('places', delay)}`;
}

function countOf(outcomes: StationTiming['outcomes']): number {
  return outcomes.reduce((sum, { count }) => sum + count, 0);
}

/** Nothing, unless one of these stations times bursts. For one alone, it says why some were left out. */
export function TimingPanel({ stations }: { stations: Station[] }): ReactNode {
  const t = useWording(timingWording);
  const outcomeName = useWording(timingOutcomes);
  const report = useQuery({ ...queryFor('getTiming', {}), refetchInterval: REFRESH_MS }).data;
  const rows = stations.flatMap((station) => {
    const timing = report?.stations.find(({ stationId }) => stationId === station.id);
    return timing ? { ...timing, name: stationTitle(station) } : [];
  });
  if (!report || rows.length === 0) return null;
  const leftOut =
    stations.length === 1 ? rows[0].outcomes.filter(({ outcome }) => outcome !== 'timed') : [];
  return (
    <Panel
      title={t('arrivalTimes')}
      aside={
        <Tag tone="caution" icon={FlaskConical}>
          {t('experimental')}
        </Tag>
      }
    >
      <RealError {...report} />
      <DataTable
        rows={rows}
        rowKey={({ stationId }) => stationId}
        columns={[
          { title: t('station'), place: 'lead', cell: ({ name }) => <strong>{name}</strong> },
          {
            title: t('used', { days: TIMING_REPORT_DAYS }),
            labelled: true,
            cell: ({ outcomes }) =>
              t('outOf', {
                count: countOf(outcomes.filter(({ outcome }) => outcome === 'timed')),
                total: countOf(outcomes),
              }),
          },
          {
            title: t('last'),
            labelled: true,
            cell: ({ lastAt, lastOutcome }) => (
              <>
                <Ago at={lastAt} />
                {lastOutcome !== 'timed' && <Hint>{outcomeName(lastOutcome)}</Hint>}
              </>
            ),
          },
          { title: t('delay'), labelled: true, cell: ({ delay }) => <Delay delay={delay} /> },
        ]}
      />
      {leftOut.length > 0 && (
        <div>
          <Text size="sm" fw={600}>
            {t('leftOut')}
          </Text>
          {leftOut.map(({ outcome, count }) => (
            <Hint key={outcome}>
              {count} × {outcomeName(outcome)}
            </Hint>
          ))}
        </div>
      )}
    </Panel>
  );
}
