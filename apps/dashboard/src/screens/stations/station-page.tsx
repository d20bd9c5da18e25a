'use client';

import { Button, Group, Text, Title } from '@mantine/core';
import { formatPosition } from '@veille406/beacon';
import type { SourceStatus, Station } from '@veille406/contracts';
import { Check, SearchX, TriangleAlert } from 'lucide-react';
import dynamic from 'next/dynamic';
import Link from 'next/link';
import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { useMay } from '../../shared/access/session.ts';
import { useApi } from '../../shared/api/hooks.ts';
import { useFormats, useLanguage, useWording } from '../../shared/language/language.ts';
import { MapPanel } from '../../shared/map/map-view.tsx';
import { Ago, Time } from '../../shared/time/time.tsx';
import { DataTable } from '../../shared/ui/data-table.tsx';
import { Columns, Empty, Facts, Hint, Page, Panel } from '../../shared/ui/layout.tsx';
import { Loaded } from '../../shared/ui/loaded.tsx';
import { Notice, Tag } from '../../shared/ui/tag.tsx';
import { common } from '../../shared/ui/wording.ts';
import { HEALTH_LOOKS, HealthTag, Letter, stationTitle } from '../../shared/station/health.tsx';
import { Faults } from './faults.tsx';
import { LastFrames } from './last-frames.tsx';
import { StationMenu } from './station-menu.tsx';
import { TimingPanel } from './timing-panel.tsx';
import { healthMeanings, sourceStates, stationWording } from './wording.ts';

const SignalCharts = dynamic(() => import('./signal-charts.tsx'), { ssr: false });

const wording = { ...common, ...stationWording };

const listed = (...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(', ');

function HealthPanel({ station }: { station: Station }): ReactNode {
  const t = useWording(wording);
  const meaning = useWording(healthMeanings);
  const formats = useFormats();
  const { status, position, clockErrorMs, lastSeenAt, lastReceptionAt, lastSelfCheckAt } = station;
  const { gps, timeSource, spoolDepth, spoolDropped, temperatureCelsius, uptimeSeconds } =
    status ?? {};
  const clockError =
    clockErrorMs !== null &&
    t('clockError', { seconds: formats.number(Math.abs(clockErrorMs) / 1000, 1) });
  return (
    <Panel title={t('health')}>
      <Notice {...HEALTH_LOOKS[station.health]}>{meaning(station.health)}</Notice>
      <Faults faults={station.faults} />
      <Facts
        facts={[
          [t('id'), station.id],
          [t('lastSeen'), lastSeenAt ? <Time at={lastSeenAt} /> : t('never')],
          [t('lastFrame'), lastReceptionAt ? <Ago at={lastReceptionAt} /> : t('never')],
          [t('lastSelfCheck'), lastSelfCheckAt && <Ago at={lastSelfCheckAt} />],
          [
            t('position'),
            position &&
              listed(
                formatPosition(position, 'decimal'),
                position.altitudeMetres !== undefined &&
                  `${formats.number(position.altitudeMetres)} m`,
              ),
          ],
          [
            t('mast'),
            station.mastHeightMetres != null && `${formats.number(station.mastHeightMetres, 1)} m`,
          ],
          [
            t('gps'),
            gps &&
              listed(
                t(`gps-${gps.state}`),
                gps.satellites !== undefined && t('satellites', { count: gps.satellites }),
              ),
          ],
          [t('clock'), timeSource && listed(t(`clock-${timeSource}`), clockError)],
          [t('spool'), spoolDepth],
          [t('dropped'), spoolDropped || null],
          [
            t('temperature'),
            temperatureCelsius !== undefined && `${formats.number(temperatureCelsius)} °C`,
          ],
          [
            t('uptime'),
            status?.online && uptimeSeconds !== undefined && formats.duration(uptimeSeconds),
          ],
          [t('version'), status?.version],
        ]}
      />
    </Panel>
  );
}

/** What a source listens to, when that is not 406 MHz beacons directly. */
function Role({
  source: { role, channelsHz = [], bareCarriers = [] },
}: {
  source: SourceStatus;
}): ReactNode {
  const t = useWording(wording);
  const formats = useFormats();
  const language = useLanguage();
  const channels = channelsHz.map((hertz) => (hertz / 1e6).toLocaleString(language)).join(' + ');
  return (
    <>
      {role && (
        <Text size="sm">{listed(t(`role-${role}`), channels && `${channels}\u00a0MHz`)}</Text>
      )}
      {bareCarriers.map(({ frequencyHz, cn0DbHz }) => (
        <Hint key={frequencyHz}>
          {t('bareCarrier', {
            frequency: formats.frequency(frequencyHz),
            strength: formats.strength(cn0DbHz) ?? '',
          })}
        </Hint>
      ))}
    </>
  );
}

function SourcesPanel({ sources }: { sources: SourceStatus[] }): ReactNode {
  const t = useWording(wording);
  const stateName = useWording(sourceStates);
  const formats = useFormats();
  const measured = (value: number | undefined, unit = '', decimals = 0): string | null =>
    value === undefined ? null : `${formats.number(value, decimals)}\u00a0${unit}`;
  return (
    <Panel title={t('sources')}>
      <DataTable
        rows={sources}
        rowKey={({ name }) => name}
        columns={[
          {
            title: t('source'),
            place: 'lead',
            cell: (source) => (
              <>
                <Text inherit fw={600}>
                  {source.name}
                </Text>
                <Hint>{listed(source.type !== source.name && source.type, source.detail)}</Hint>
                <Role source={source} />
              </>
            ),
          },
          {
            title: t('state'),
            cell: ({ state }) => (
              <Tag
                tone={state === 'running' ? 'good' : 'caution'}
                icon={state === 'running' ? Check : TriangleAlert}
              >
                {stateName(state)}
              </Tag>
            ),
          },
          {
            title: t('level'),
            labelled: true,
            cell: ({ levelDbfs }) => measured(levelDbfs, 'dBFS'),
          },
          {
            title: t('noiseFloor'),
            labelled: true,
            cell: ({ noiseFloorDbfsPerHz }) => measured(noiseFloorDbfsPerHz, 'dBFS/Hz'),
          },
          {
            title: t('clipping'),
            labelled: true,
            cell: ({ clippedFraction }) =>
              measured(clippedFraction && 100 * clippedFraction, '%', 1),
          },
          {
            title: t('lostSamples'),
            labelled: true,
            cell: ({ lostSamples }) => measured(lostSamples),
          },
          { title: t('restarts'), labelled: true, cell: ({ restarts }) => measured(restarts) },
        ]}
      />
    </Panel>
  );
}

function StationView({ station }: { station: Station }): ReactNode {
  const mayManage = useMay('updateStation');
  // What an offline station last said of its sources is no longer true.
  const sources = (station.health !== 'offline' && station.status?.sources) || [];
  return (
    <>
      <Group gap="sm" wrap="nowrap">
        <Title order={1} miw={0}>
          <Letter letter={station.letter} /> {stationTitle(station)}
        </Title>
        <HealthTag health={station.health} />
        <Group ml="auto">{mayManage && <StationMenu station={station} />}</Group>
      </Group>
      {station.position ? (
        <Columns>
          <HealthPanel station={station} />
          <MapPanel stations={[station]} incidents={[]} focusIds={[]} />
        </Columns>
      ) : (
        <HealthPanel station={station} />
      )}
      {sources.length > 0 && <SourcesPanel sources={sources} />}
      <TimingPanel stations={[station]} />
      <Columns>
        <SignalCharts station={station} />
      </Columns>
      <LastFrames stationId={station.id} />
    </>
  );
}

export function StationPage(): ReactNode {
  const t = useWording(wording);
  const id = useSearchParams().get('id');
  const query = useApi('listStations', {});
  const station = query.data?.items.find((one) => one.id === id);
  return (
    <Page title={station ? stationTitle(station) : t('station')} bare>
      <Loaded query={query}>
        {() =>
          station ? (
            <StationView station={station} />
          ) : (
            <Empty icon={SearchX} title={t('missing')}>
              <Button component={Link} href="/stations/" variant="default">
                {t('stations')}
              </Button>
            </Empty>
          )
        }
      </Loaded>
    </Page>
  );
}
