'use client';

import { Anchor, Button, Group, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { MOST_CLOSED_AT_ONCE, type Incident, type IncidentFilter } from '@veille406/contracts';
import { Inbox, SearchX } from 'lucide-react';
import dynamic from 'next/dynamic';
import Link from 'next/link';
import { useSearchParams } from 'next/navigation';
import { useState, type ReactNode } from 'react';
import { call, urlOf } from '../../shared/api/client.ts';
import { useApi, usePages } from '../../shared/api/hooks.ts';
import { CloseManyButton } from '../../shared/incident/close-many.tsx';
import { useIdentity } from '../../shared/incident/identity.ts';
import { OPEN_STATES } from '../../shared/incident/open-distress.ts';
import { incidentPath } from '../../shared/incident/standing.ts';
import { FlagTags, IncidentTag, StateTag } from '../../shared/incident/tags.tsx';
import { incidentWording, outcomeNames } from '../../shared/incident/wording.ts';
import { useLanguage, useWording } from '../../shared/language/language.ts';
import { Letter } from '../../shared/station/health.tsx';
import { useNow } from '../../shared/time/clock.ts';
import { Time } from '../../shared/time/time.tsx';
import { DataTable } from '../../shared/ui/data-table.tsx';
import { ExportMenu } from '../../shared/ui/export-menu.tsx';
import { Empty, Hint, Page, Panel } from '../../shared/ui/layout.tsx';
import { Loaded, LoadMore } from '../../shared/ui/loaded.tsx';
import { common } from '../../shared/ui/wording.ts';
import { FilterBar } from './filter-bar.tsx';
import { filtersIn, queryOf, type Filters } from './filters.ts';
import { historyWording } from './wording.ts';

const ActivityChart = dynamic(() => import('./activity-chart.tsx'), { ssr: false });

const wording = { ...common, ...incidentWording, ...historyWording };

function Beacon({ incident }: { incident: Incident }): ReactNode {
  const { headline, summary, decoded } = useIdentity(incident);
  const language = useLanguage();
  return (
    <>
      <Anchor component={Link} href={incidentPath(incident)} prefetch={false} inherit fw={600}>
        {incident.label ?? headline}
      </Anchor>
      <Text size="xs" c="dimmed">
        {decoded ? <span className="mono">{incident.hexId}</span> : summary}
        {decoded?.countryName && ` · ${decoded.countryName[language]}`}
      </Text>
    </>
  );
}

function IncidentTable({ incidents }: { incidents: Incident[] }): ReactNode {
  const t = useWording(wording);
  const outcome = useWording(outcomeNames);
  const state = (incident: Incident): ReactNode => (
    <Group gap="2px 6px">
      <StateTag incident={incident} />
      <FlagTags flags={incident.flags} />
      {incident.closure && <Hint>{outcome(incident.closure.outcome)}</Hint>}
    </Group>
  );
  return (
    <DataTable
      rows={incidents}
      rowKey={({ id }) => id}
      columns={[
        { title: t('beacon'), place: 'lead', cell: (incident) => <Beacon incident={incident} /> },
        { title: t('class'), cell: (incident) => <IncidentTag incident={incident} /> },
        { title: t('state'), cell: state },
        {
          title: t('heardBy'),
          cell: ({ heardBy }) => (
            <Group gap={3}>
              {heardBy.map(({ stationId, letter }) => (
                <Letter key={stationId} letter={letter} />
              ))}
            </Group>
          ),
        },
        { title: t('bursts'), labelled: true, cell: ({ burstCount }) => burstCount },
        {
          title: t('lastHeard'),
          place: 'wide',
          cell: ({ lastHeardAt }) => <Time at={lastHeardAt} stacked />,
        },
      ]}
    />
  );
}

async function openAmong(filter: IncidentFilter): Promise<Incident[]> {
  const state = OPEN_STATES.filter((open) => !filter.state?.length || filter.state.includes(open));
  if (state.length === 0) return [];
  const query = { ...filter, state, limit: MOST_CLOSED_AT_ONCE };
  return (await call('listIncidents', { query })).items;
}

export function HistoryPage(): ReactNode {
  const t = useWording(wording);
  const address = useSearchParams();
  const [filters, setFilters] = useState(() => filtersIn(address));
  const [settled] = useDebouncedValue(filters, 250);
  const query = queryOf(settled);
  const pages = usePages('listIncidents', { query: { ...query, limit: 50 } });
  const counts = useApi('getActivity', { query }, { keepPrevious: true }).data?.items ?? [];
  const today = useNow(86_400);

  const change = (next: Filters): void => {
    setFilters(next);
    const set = Object.entries(next).filter(([, value]) => value);
    history.replaceState(
      null,
      '',
      set.length > 0 ? `?${new URLSearchParams(set)}` : location.pathname,
    );
  };
  const empty = Object.values(settled).some(Boolean) ? (
    <Empty icon={SearchX} title={t('noMatch')}>
      <Button variant="default" onClick={() => change(filtersIn(new URLSearchParams()))}>
        {t('clear')}
      </Button>
    </Empty>
  ) : (
    <Empty icon={Inbox} title={t('none')} hint={t('noneHint')} />
  );

  return (
    <Page
      title={t('history')}
      intro={t('intro')}
      actions={
        <>
          <CloseManyButton incidents={() => openAmong(query)} />
          <ExportMenu
            urlFor={(format) => urlOf('exportIncidents', { query: { ...query, format } })}
          />
        </>
      }
    >
      <FilterBar filters={filters} onChange={change} />

      {counts.length > 0 && (
        <ActivityChart
          counts={counts}
          endMs={Math.min(today, query.to ? Date.parse(query.to) : today)}
        />
      )}

      <Panel>
        <Loaded query={pages}>
          {(incidents) => (incidents.length > 0 ? <IncidentTable incidents={incidents} /> : empty)}
        </Loaded>
        <LoadMore pages={pages} />
      </Panel>
    </Page>
  );
}
