import { Group, Text } from '@mantine/core';
import type { Burst, IncidentDetail, Reception, Station } from '@veille406/contracts';
import { SatelliteDish } from 'lucide-react';
import { Fragment, type CSSProperties, type ReactNode } from 'react';
import { Countdown, nextDueOf } from '../../shared/incident/hearing.tsx';
import { incidentWording } from '../../shared/incident/wording.ts';
import { utcTime } from '../../shared/language/formats.ts';
import { useFormats, useWording } from '../../shared/language/language.ts';
import { Letter, stationTitle } from '../../shared/station/health.tsx';
import { Time } from '../../shared/time/time.tsx';
import { Hint, Panel, type Fact } from '../../shared/ui/layout.tsx';
import { common } from '../../shared/ui/wording.ts';
import classes from './timeline.module.css';
import { fileWording } from './wording.ts';

const wording = { ...common, ...incidentWording, ...fileWording };

/** From below one station's threshold to a beacon next door. */
const SCALE_DB_HZ = { empty: 22, full: 65 };

const isCombined = (reception: Reception): boolean => reception.combinedFrom !== null;

function Unheard(): ReactNode {
  const t = useWording(wording);
  return (
    <div className={classes.level} data-unheard>
      <span role="img" aria-label={t('notHeard')}>
        ·
      </span>
    </div>
  );
}

function Level({ burst, stationId }: { burst: Burst; stationId: string }): ReactNode {
  const t = useWording(wording);
  const formats = useFormats();
  const reception = burst.receptions
    .filter((one) => one.stationId === stationId && !isCombined(one))
    .sort(
      (one, other) =>
        Number(one.relayed) - Number(other.relayed) || (other.cn0DbHz ?? 0) - (one.cn0DbHz ?? 0),
    )
    .at(0);
  if (!reception) return <Unheard />;
  const { cn0DbHz, integrity, relayed } = reception;
  const share =
    cn0DbHz === null ? 0 : (cn0DbHz - SCALE_DB_HZ.empty) / (SCALE_DB_HZ.full - SCALE_DB_HZ.empty);
  const doubtful = integrity === 'unverified';
  return (
    <div
      className={classes.level}
      data-tone={doubtful ? 'caution' : 'info'}
      style={{ '--strength': `${Math.round(100 * Math.max(0, share))}%` } as CSSProperties}
    >
      {relayed && <SatelliteDish size={12} role="img" aria-label={t('bySatellite')} />}
      {cn0DbHz === null ? '✓' : formats.number(cn0DbHz)}
      {doubtful && '?'}
    </div>
  );
}

function Combination({ burst }: { burst: Burst }): ReactNode {
  const t = useWording(wording);
  const count = burst.receptions.find(isCombined)?.combinedFrom?.length;
  if (!count) return null;
  return (
    <div className={classes.level} data-tone="good" title={t('combinedFrom', { count })}>
      Σ {count}
    </div>
  );
}

/** Stations down, bursts across, and a column wherever the rhythm called for one that nobody heard. */
function Grid({ incident, stations }: TimelineProps): ReactNode {
  const t = useWording(wording);
  const { bursts } = incident;
  const receptions = bursts.flatMap((burst) => burst.receptions);
  const letters = new Map(
    [...incident.heardBy, ...receptions].map(({ stationId, letter }) => [stationId, letter]),
  );
  const rows = [...letters]
    .sort(([, one], [, other]) => one.localeCompare(other))
    .map(([id, letter]) => {
      const station = stations.find((one) => one.id === id);
      return {
        title: (
          <>
            <Letter letter={letter} /> {station ? stationTitle(station) : id}
          </>
        ),
        cell: (burst: Burst): ReactNode => <Level burst={burst} stationId={id} />,
      };
    });
  if (receptions.some(isCombined)) {
    rows.push({
      title: (
        <>
          <Letter letter="Σ" /> {t('combined')}
        </>
      ),
      cell: (burst) => <Combination burst={burst} />,
    });
  }
  return (
    <div className={classes.strip} role="group" aria-label={t('timelineHint')} tabIndex={0}>
      <table className={classes.timeline}>
        <thead>
          <tr>
            <th scope="col">UTC</th>
            {bursts.map(({ time, missedBefore }) => (
              <Fragment key={time}>
                {missedBefore > 0 && (
                  <th scope="col" aria-label={t('missedBursts')}>
                    …
                  </th>
                )}
                <th scope="col">{utcTime(time)}</th>
              </Fragment>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ title, cell }, index) => (
            <tr key={index}>
              <th scope="row">{title}</th>
              {bursts.map((burst) => (
                <Fragment key={burst.time}>
                  {burst.missedBefore > 0 && index === 0 && (
                    <td rowSpan={rows.length} className={classes.gap}>
                      {t('missed', { count: burst.missedBefore })}
                    </td>
                  )}
                  <td>{cell(burst)}</td>
                </Fragment>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function useRhythmFacts(incident: IncidentDetail): Fact[] {
  const t = useWording(wording);
  const formats = useFormats();
  const { series, frequencyHz } = incident;
  return [
    [t('firstHeard'), <Time at={incident.firstHeardAt} dated />],
    [
      t('heardAnewAt'),
      incident.flags.includes('heard-anew') && <Time at={incident.activeSince} dated />,
    ],
    [t('bursts'), formats.number(incident.burstCount)],
    [t('missedBursts'), formats.number(series.missedBursts)],
    [t('receptions'), formats.number(incident.receptionCount)],
    [t('period'), series.periodSeconds && `${formats.number(series.periodSeconds, 1)} s`],
    [t('frequency'), frequencyHz && formats.frequency(frequencyHz)],
  ];
}

interface TimelineProps {
  incident: IncidentDetail;
  stations: Station[];
}

export function Timeline({ incident, stations }: TimelineProps): ReactNode {
  const t = useWording(wording);
  const dueAt = nextDueOf(incident);
  const facts: Fact[] = [
    ...useRhythmFacts(incident),
    [t('nextBurst'), dueAt && <Countdown dueAt={dueAt} />],
  ];
  const { bursts } = incident;
  const receptions = bursts.flatMap((burst) => burst.receptions);
  const hints = [
    t('timelineHint'),
    receptions.some(({ integrity }) => integrity === 'unverified') && t('doubtfulHint'),
    receptions.some(isCombined) && t('combinedHint'),
    bursts.length < incident.burstCount &&
      t('latestBursts', { shown: bursts.length, total: incident.burstCount }),
  ];
  return (
    <Panel title={t('bursts')}>
      <Group gap="8px 32px">
        {facts
          .filter(([, value]) => Boolean(value))
          .map(([label, value]) => (
            <div key={label}>
              <Text size="xs" c="dimmed">
                {label}
              </Text>
              <Text size="sm" fw={600}>
                {value}
              </Text>
            </div>
          ))}
      </Group>
      <Grid incident={incident} stations={stations} />
      <Hint>{hints.filter(Boolean).join(' ')}</Hint>
    </Panel>
  );
}
