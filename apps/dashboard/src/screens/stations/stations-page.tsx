'use client';

import { Anchor, Group } from '@mantine/core';
import { describeFault, type Station } from '@veille406/contracts';
import { RadioTower } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useMay } from '../../shared/access/session.ts';
import { useApi } from '../../shared/api/hooks.ts';
import { useLanguage, useWording } from '../../shared/language/language.ts';
import { MapPanel } from '../../shared/map/map-view.tsx';
import { Ago } from '../../shared/time/time.tsx';
import { DataTable } from '../../shared/ui/data-table.tsx';
import { DialogButton } from '../../shared/ui/dialogs.tsx';
import { Empty, Hint, Page, Panel } from '../../shared/ui/layout.tsx';
import { Loaded } from '../../shared/ui/loaded.tsx';
import { common } from '../../shared/ui/wording.ts';
import { HealthTag, Letter, stationPath, stationTitle } from '../../shared/station/health.tsx';
import { StationForm } from './station-form.tsx';
import { StationMenu } from './station-menu.tsx';
import { TimingPanel } from './timing-panel.tsx';
import { stationWording } from './wording.ts';

const wording = { ...common, ...stationWording };

function StationTable({ stations }: { stations: Station[] }): ReactNode {
  const t = useWording(wording);
  const language = useLanguage();
  const mayManage = useMay('updateStation');
  return (
    <DataTable
      rows={stations}
      rowKey={({ id }) => id}
      columns={[
        {
          title: t('station'),
          place: 'lead',
          cell: (station) => (
            <Group gap={8} wrap="nowrap">
              <Letter letter={station.letter} />
              <Anchor
                component={Link}
                href={stationPath(station)}
                prefetch={false}
                inherit
                fw={600}
              >
                {stationTitle(station)}
              </Anchor>
            </Group>
          ),
        },
        {
          title: t('health'),
          cell: ({ health, faults }) => (
            <>
              <HealthTag health={health} />
              {faults?.[0] && <Hint>{describeFault(faults[0], language).cause}</Hint>}
            </>
          ),
        },
        {
          title: t('lastSeen'),
          labelled: true,
          cell: ({ lastSeenAt }) => lastSeenAt && <Ago at={lastSeenAt} />,
        },
        {
          title: t('lastFrame'),
          labelled: true,
          cell: ({ lastReceptionAt }) => lastReceptionAt && <Ago at={lastReceptionAt} />,
        },
        {
          title: t('clock'),
          labelled: true,
          cell: ({ status }) => status?.timeSource && t(`clock-${status.timeSource}`),
        },
        mayManage && {
          title: t('actions'),
          place: 'end',
          cell: (station) => <StationMenu station={station} />,
        },
      ]}
    />
  );
}

export function StationsPage(): ReactNode {
  const t = useWording(wording);
  const mayEnrol = useMay('enrolStation');
  const query = useApi('listStations', {});
  const stations = query.data?.items ?? [];
  const placed = stations.filter(({ position, health }) => position && health !== 'revoked');
  return (
    <Page
      title={t('stations')}
      intro={t('intro')}
      actions={
        mayEnrol && (
          <DialogButton label={t('enrol')}>
            <StationForm others={stations} />
          </DialogButton>
        )
      }
    >
      <Panel>
        <Loaded query={query}>
          {({ items }) =>
            items.length > 0 ? (
              <StationTable stations={items} />
            ) : (
              <Empty icon={RadioTower} title={t('none')} hint={t('noneHint')} />
            )
          }
        </Loaded>
      </Panel>
      <TimingPanel stations={stations} />
      {placed.length > 0 && <MapPanel stations={placed} incidents={[]} focusIds={[]} />}
    </Page>
  );
}
