'use client';

import { Button, Group, Stack, VisuallyHidden } from '@mantine/core';
import { useQueries } from '@tanstack/react-query';
import type { Incident } from '@veille406/contracts';
import { ChevronRight, Scan } from 'lucide-react';
import Link from 'next/link';
import { useRef, useState, type ReactNode } from 'react';
import { queryFor, useApi } from '../../shared/api/hooks.ts';
import { useLink } from '../../shared/api/live.tsx';
import { OpenByHandButton } from '../../shared/incident/hand-report.tsx';
import { CloseManyButton } from '../../shared/incident/close-many.tsx';
import { IncidentCard } from '../../shared/incident/incident-card.tsx';
import { useOpenDistress, useOtherAlarms } from '../../shared/incident/open-distress.ts';
import {
  awaitsAcknowledgement,
  incidentPath,
  isLiveDistress,
  standingOf,
} from '../../shared/incident/standing.ts';
import type { SeenIncident } from '../../shared/incident/whereabouts.tsx';
import { incidentWording } from '../../shared/incident/wording.ts';
import { useWording } from '../../shared/language/language.ts';
import { MapView } from '../../shared/map/map-view.tsx';
import { TeamTally } from '../../shared/team/team-panel.tsx';
import { usePageTitle } from '../../shared/ui/document-title.ts';
import { Failure, Loaded } from '../../shared/ui/loaded.tsx';
import { AllQuiet } from './all-quiet.tsx';
import { ChainPanel, needsAttention } from './chain-panel.tsx';
import { IncidentRow } from './incident-row.tsx';
import { NetworkPanel } from './network-panel.tsx';
import { useSteadyOrder } from './steady-order.ts';
import { Tests, useRecentTests } from './tests.tsx';
import classes from './watch.module.css';
import { watchWording } from './wording.ts';

const wording = { ...incidentWording, ...watchWording };

/** Further alerts are rows, so that a flood stays readable. */
const FULL_CARDS = 3;
const TESTS_WITH_TRACK = 2;
/** A hub that cannot write can send no event, so the chain is asked for. */
const CHAIN_EVERY_MS = 3000;

/** Adds track and bearings when they come; the list's own fields never wait for them. */
function useDetailed(incidents: Incident[]): SeenIncident[] {
  const details = useQueries({
    queries: incidents.map(({ id }) => queryFor('getIncident', { params: { id } })),
  });
  return incidents.map((incident, index) => ({ ...details[index].data, ...incident }));
}

export function WatchPage(): ReactNode {
  const t = useWording(wording);
  usePageTitle(t('watch'));
  const link = useLink();
  const distress = useOpenDistress();
  const others = useOtherAlarms();
  const chainQuery = useApi('getChain', {}, { everyMs: CHAIN_EVERY_MS });
  const network = useApi('listStations', {});
  const tests = useRecentTests();
  const mapBox = useRef<HTMLDivElement>(null);

  const stations = network.data?.items.filter(({ health }) => health !== 'revoked') ?? [];
  const open = useSteadyOrder([...(distress.data ?? []), ...(others.data ?? [])]);
  const live = open.filter(isLiveDistress);
  const featured = useDetailed(
    open
      .filter(
        (one) =>
          isLiveDistress(one) || awaitsAcknowledgement(one) || standingOf(one) === 'practice',
      )
      .slice(0, FULL_CARDS),
  );
  const rows = open.filter(({ id }) => !featured.some((one) => one.id === id));
  const isQuiet = live.length === 0 && !featured.some(awaitsAcknowledgement);
  const isStale = link.state === 'lost' || distress.isError || chainQuery.isError;
  const chain = isStale ? undefined : chainQuery.data;
  const quiet = tests.incidents ?? [];
  const tracked = useDetailed(quiet.slice(0, TESTS_WITH_TRACK));

  // A choice lapses when the alerts change: a new one must not be left outside the view.
  const liveIds = live
    .map(({ id }) => id)
    .sort()
    .join();
  const [choice, setChoice] = useState({ id: '', among: '' });
  const chosen = featured.filter(({ id }) => id === choice.id && choice.among === liveIds);
  const showOnMap = (id: string): void => {
    setChoice({ id: chosen.at(0)?.id === id ? '' : id, among: liveIds });
    mapBox.current?.scrollIntoView({ block: 'nearest' });
  };

  return (
    <div className={classes.watch}>
      <VisuallyHidden component="h1">{t('watch')}</VisuallyHidden>
      <div className={classes.list}>
        <Stack component="section" gap="sm" aria-label={t('openDistress')}>
          <Loaded query={distress}>
            {() =>
              isQuiet
                ? (isStale || chain) && <AllQuiet chain={chain} />
                : link.state === 'live' && <Failure error={distress.error} />
            }
          </Loaded>
          {featured.map((incident) => (
            <IncidentCard
              key={incident.id}
              incident={incident}
              headingOrder={2}
              next={<TeamTally incident={incident} />}
            >
              <Group gap="xs" grow preventGrowOverflow={false}>
                {live.length > 1 && isLiveDistress(incident) && (
                  <Button
                    variant={chosen.includes(incident) ? 'light' : 'default'}
                    aria-pressed={chosen.includes(incident)}
                    leftSection={<Scan size={16} />}
                    onClick={() => showOnMap(incident.id)}
                  >
                    {t('showOnMap')}
                  </Button>
                )}
                <Button
                  component={Link}
                  href={incidentPath(incident)}
                  variant="default"
                  rightSection={<ChevronRight size={16} />}
                >
                  {t('details')}
                </Button>
              </Group>
            </IncidentCard>
          ))}
          {rows.map((incident) => (
            <IncidentRow key={incident.id} incident={incident} />
          ))}
          <Group gap="xs" grow preventGrowOverflow={false}>
            <OpenByHandButton />
            {open.length > 1 && <CloseManyButton incidents={async () => open} />}
          </Group>
        </Stack>
        {chain && needsAttention(chain) && <ChainPanel chain={chain} />}
        <Stack className={classes.rest}>
          <NetworkPanel stations={stations} />
          {chain && !needsAttention(chain) && <ChainPanel chain={chain} />}
          <Tests tests={tests} />
        </Stack>
      </div>
      <div className={classes.map} ref={mapBox}>
        {!distress.isPending && (
          <MapView
            stations={stations}
            incidents={[...featured, ...rows, ...tracked, ...quiet.slice(tracked.length)]}
            focusIds={(chosen.length > 0 ? chosen : live).map(({ id }) => id)}
          />
        )}
      </div>
    </div>
  );
}
