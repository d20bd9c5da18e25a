'use client';

import { Button, Group, Stack, Text, Title } from '@mantine/core';
import { formatPosition } from '@veille406/beacon';
import { ArrowLeft, Printer } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useSession } from '../../shared/access/session.ts';
import { BearingsPanel } from './bearings/bearings-panel.tsx';
import { FlagNotices } from '../../shared/incident/caveats.tsx';
import { useIdentity } from '../../shared/incident/identity.ts';
import { incidentPath } from '../../shared/incident/standing.ts';
import { FlagTags, IncidentTag, IntegrityTag, StateTag } from '../../shared/incident/tags.tsx';
import { closingWording, incidentWording, outcomeNames } from '../../shared/incident/wording.ts';
import { useFormats, useWording } from '../../shared/language/language.ts';
import { MapPanel } from '../../shared/map/map-view.tsx';
import { Letter, stationTitle } from '../../shared/station/health.tsx';
import { useNow } from '../../shared/time/clock.ts';
import { Time } from '../../shared/time/time.tsx';
import { DataTable } from '../../shared/ui/data-table.tsx';
import { Facts, Hint, Page, Panel } from '../../shared/ui/layout.tsx';
import { Tag } from '../../shared/ui/tag.tsx';
import { common } from '../../shared/ui/wording.ts';
import { AddressedIncident, type IncidentFile } from './addressed-incident.tsx';
import { IdentityPanel } from './identity-panel.tsx';
import { AuditTrail } from './journal.tsx';
import { PositionPanel } from './position-panel.tsx';
import { useRhythmFacts } from './timeline.tsx';
import { fileWording } from './wording.ts';

const wording = { ...common, ...incidentWording, ...closingWording, ...fileWording };

function Summary({ incident }: IncidentFile): ReactNode {
  const t = useWording(wording);
  const outcome = useWording(outcomeNames);
  const { headline, summary, decoded } = useIdentity(incident);
  const [firstHeard, ...rhythm] = useRhythmFacts(incident);
  const { acknowledgement, closure } = incident;
  const tags = (
    <Group gap={6}>
      <IncidentTag incident={incident} />
      <StateTag incident={incident} />
      {decoded && <IntegrityTag integrity={incident.integrity} />}
      <FlagTags flags={incident.flags} />
    </Group>
  );
  return (
    <Panel title={t('summary')}>
      <FlagNotices flags={incident.flags} />
      <Facts
        facts={[
          [t('class'), tags],
          [t('beacon'), `${headline} · ${summary}`],
          [t('hexId'), decoded && <span className="mono">{incident.hexId}</span>],
          [t('frame'), decoded && <span className="mono">{decoded.frame}</span>],
          firstHeard,
          [t('lastHeard'), <Time at={incident.lastHeardAt} dated />],
          ...rhythm,
          [
            t('handling'),
            acknowledgement && (
              <>
                {t('takenBy', { name: acknowledgement.by })}, <Time at={acknowledgement.at} dated />
              </>
            ),
          ],
          [
            t('outcome'),
            closure && (
              <>
                {t('closedBy', { name: closure.by, outcome: outcome(closure.outcome) })},{' '}
                <Time at={closure.at} dated />
              </>
            ),
          ],
        ]}
      />
    </Panel>
  );
}

function Listeners({ incident, stations }: IncidentFile): ReactNode {
  const t = useWording(wording);
  const formats = useFormats();
  const rows = incident.heardBy.map((hearing) => ({
    ...hearing,
    station: stations.find(({ id }) => id === hearing.stationId),
  }));
  return (
    <Panel title={t('heardBy')}>
      <DataTable
        rows={rows}
        rowKey={({ stationId }) => stationId}
        columns={[
          {
            title: t('station'),
            place: 'lead',
            cell: ({ letter, station, stationId, old }) => (
              <>
                <Letter letter={letter} /> {station ? stationTitle(station) : stationId}{' '}
                {old && <Tag tone="caution">{t('beforeSilence')}</Tag>}
              </>
            ),
          },
          {
            title: t('position'),
            cell: ({ station }) =>
              station?.position && (
                <Text inherit textWrap="nowrap">
                  {formatPosition(station.position, 'decimal')}
                </Text>
              ),
          },
          {
            title: 'C/N0',
            cell: ({ cn0DbHz }) => formats.strength(cn0DbHz),
          },
          { title: t('receptions'), labelled: true, cell: ({ receptionCount }) => receptionCount },
          {
            title: t('lastHeard'),
            cell: ({ lastHeardAt }) => <Time at={lastHeardAt} stacked />,
          },
        ]}
      />
    </Panel>
  );
}

function Report(file: IncidentFile): ReactNode {
  const { incident, stations } = file;
  const t = useWording(wording);
  const { name } = useSession();
  const now = useNow(60);
  return (
    // As wide as the page prints, so that the map's picture fits it.
    <Stack maw="186mm" w="100%" mx="auto" gap="sm">
      <Group justify="space-between" className="screen-only">
        <Button
          component={Link}
          href={incidentPath(incident)}
          variant="default"
          leftSection={<ArrowLeft size={16} />}
        >
          {t('back')}
        </Button>
        <Button leftSection={<Printer size={16} />} onClick={() => print()}>
          {t('print')}
        </Button>
      </Group>
      <div>
        <Title order={1}>{t('reportTitle')}</Title>
        <Text size="sm">
          Veille406 · {t('reportBy', { name })} · <Time at={now} dated />
        </Text>
        <Hint>{t('disclaimer')}</Hint>
      </div>
      <Summary {...file} />
      {!incident.flags.includes('practice') && (
        <>
          <PositionPanel {...file} />
          <MapPanel stations={stations} incidents={[incident]} focusIds={[incident.id]} />
          <IdentityPanel incident={incident} />
          <Listeners {...file} />
        </>
      )}
      {incident.bearings.length > 0 && <BearingsPanel incident={incident} readOnly />}
      <Panel title={t('journal')}>
        <AuditTrail entries={incident.audit} dated />
      </Panel>
    </Stack>
  );
}

export function ReportPage(): ReactNode {
  const t = useWording(wording);
  return (
    <Page title={t('reportTitle')} bare>
      <AddressedIncident view={Report} />
    </Page>
  );
}
