'use client';

import { Button, Group, Loader, Menu, Stack } from '@mantine/core';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { formatPosition, type Position } from '@veille406/beacon';
import { TERRAIN_ZOOMS, type CoverageChoice, type CoverageReport } from '@veille406/contracts';
import type { StationCoverage } from '@veille406/contracts';
import { Download } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { call, urlOf } from '../../shared/api/client.ts';
import { useApi } from '../../shared/api/hooks.ts';
import { useWording } from '../../shared/language/language.ts';
import { MapPanel } from '../../shared/map/map-view.tsx';
import { stationTitle } from '../../shared/station/health.tsx';
import { Choice } from '../../shared/ui/choice.tsx';
import { Hint, Page, Panel } from '../../shared/ui/layout.tsx';
import { Failure, Loaded } from '../../shared/ui/loaded.tsx';
import { Notice } from '../../shared/ui/tag.tsx';
import classes from './coverage.module.css';
import { Legend } from './legend.tsx';
import { PlacePanel } from './place-panel.tsx';
import { ProfilesPanel } from './profiles-panel.tsx';
import { StationsPanel } from './stations-panel.tsx';
import { FetchButton, NoTerrain, TerrainNotices } from './terrain-state.tsx';
import { coverageWording } from './wording.ts';

const MARGINS_DB = [0, 5, 10, 15, 20];
const REFRESH_MS = { busy: 2000, idle: 15_000 };
/** The hub works out the coverage of a station being tried before it answers. */
const ANSWER_WITHIN_MS = 120_000;

/** With the choice that it answers, so that the tiles and the legend always agree. */
type Report = CoverageReport & { choice: CoverageChoice };

function isBusy({ terrain, stations }: Report): boolean {
  return Boolean(terrain.download?.running) || stations.some(({ state }) => state === 'computing');
}

function tilesUrl({ choice, version }: Report): string {
  const first = urlOf('getCoverageTile', { params: { z: 0, x: 0, y: 0 }, query: choice });
  return `${location.origin}${first.replace('/0/0/0', '/{z}/{x}/{y}')}&v=${version}`;
}

function Exports({ choice }: { choice: CoverageChoice }): ReactNode {
  const t = useWording(coverageWording);
  return (
    <Menu position="bottom-end" shadow="md">
      <Menu.Target>
        <Button variant="default" leftSection={<Download size={16} />}>
          {t('export')}
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {(['kmz', 'geotiff'] as const).map((format) => (
          <Menu.Item
            key={format}
            component="a"
            href={urlOf('exportCoverage', { query: { ...choice, format } })}
            download
          >
            {t(format)}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

interface CoveredProps {
  report: Report;
  /** What the person has asked for, which `report` may not answer yet. */
  choice: CoverageChoice;
  choose: (choice: CoverageChoice) => void;
}

function Covered({ report, choice, choose }: CoveredProps): ReactNode {
  const t = useWording(coverageWording);
  const stations = useApi('listStations', {}).data?.items ?? [];
  const [spot, setSpot] = useState<Position | null>(null);
  const [typed, setTyped] = useState<Position | null>(null);
  const profiles = useApi('getProfiles', { query: spot ?? {} }, { enabled: spot !== null });
  const { marginDb, latitude, longitude } = choice;
  const tried = latitude === undefined || longitude === undefined ? null : { latitude, longitude };

  const nameOf = (stationId: string): string => {
    const station = stations.find(({ id }) => id === stationId);
    return station ? stationTitle(station) : stationId;
  };
  const namesOf = (test: (station: StationCoverage) => boolean): string =>
    report.stations
      .filter(test)
      .map(({ stationId }) => nameOf(stationId))
      .join(', ');
  const holes = namesOf(({ hearing }) => !hearing);
  const computing = namesOf(({ state }) => state === 'computing');
  const showTyped = (position: Position): void => {
    setSpot(position);
    setTyped(position);
  };
  const tryStation = (summit: Position): void => {
    setSpot(summit);
    choose({ marginDb, ...summit });
  };

  return (
    <>
      {holes && <Notice tone="caution">{t('holes', { stations: holes })}</Notice>}
      {computing && <Notice role="status">{t('stillComputing', { stations: computing })}</Notice>}
      <div className={classes.layout}>
        <div className={classes.map}>
          <MapPanel
            stations={stations}
            incidents={[]}
            focusIds={[]}
            overlay={{ url: tilesUrl(report), maxZoom: TERRAIN_ZOOMS.max }}
            spot={spot}
            lookAt={typed}
            tried={tried}
            onTap={setSpot}
          />
        </div>
        <Stack>
          <Panel>
            <Legend squareKm={report.squareKm} isTrying={report.choice.latitude !== undefined} />
            <Choice
              label={t('margin')}
              description={t('marginHint')}
              options={MARGINS_DB.map((one) => ({ value: String(one), label: `${one} dB` }))}
              value={String(marginDb)}
              onChange={(value) => choose({ ...choice, marginDb: Number(value) })}
            />
            {tried && (
              <Group gap="xs" role="status">
                {report.choice.latitude !== latitude && <Loader size="xs" />}
                <Hint>{t('trying', { position: formatPosition(tried, 'decimal') })}</Hint>
                <Button variant="default" onClick={() => choose({ marginDb })}>
                  {t('stopTrying')}
                </Button>
              </Group>
            )}
          </Panel>
          <PlacePanel spot={spot} profiles={profiles} onSpot={showTyped} onTry={tryStation} />
        </Stack>
      </div>
      {profiles.data && profiles.data.groundMetres !== null && (
        <ProfilesPanel
          paths={profiles.data.stations}
          stations={report.stations}
          marginDb={marginDb}
          nameOf={nameOf}
        />
      )}
      <StationsPanel stations={report.stations} nameOf={nameOf}>
        <FetchButton terrain={report.terrain} />
      </StationsPanel>
    </>
  );
}

export function CoveragePage(): ReactNode {
  const t = useWording(coverageWording);
  const [choice, choose] = useState<CoverageChoice>({ marginDb: 0 });
  const coverage = useQuery({
    queryKey: ['getCoverage', { query: choice }],
    queryFn: async (): Promise<Report> => ({
      ...(await call('getCoverage', { query: choice }, ANSWER_WITHIN_MS)),
      choice,
    }),
    placeholderData: keepPreviousData,
    refetchInterval: ({ state }) => REFRESH_MS[state.data && isBusy(state.data) ? 'busy' : 'idle'],
    refetchIntervalInBackground: false,
  });
  const { data } = coverage;
  return (
    <Page
      title={t('coverage')}
      intro={t('intro')}
      actions={data?.terrain.version && <Exports choice={data.choice} />}
    >
      <Loaded query={coverage}>
        {(report) => (
          <>
            <Failure error={coverage.error} />
            <TerrainNotices terrain={report.terrain} />
            {report.terrain.version ? (
              <Covered report={report} choice={choice} choose={choose} />
            ) : (
              <NoTerrain terrain={report.terrain} />
            )}
          </>
        )}
      </Loaded>
    </Page>
  );
}
