import { Stack, Text, Title } from '@mantine/core';
import { formatPosition } from '@veille406/beacon';
import type { ReactNode } from 'react';
import { useFormats, useWording } from '../../../shared/language/language.ts';
import { Letter, stationTitle } from '../../../shared/station/health.tsx';
import { Time } from '../../../shared/time/time.tsx';
import { DataTable } from '../../../shared/ui/data-table.tsx';
import { Facts, Panel } from '../../../shared/ui/layout.tsx';
import { Tag } from '../../../shared/ui/tag.tsx';
import type { IncidentFile } from '../addressed-incident.tsx';
import { BearingsPanel } from '../bearings/bearings-panel.tsx';
import { IdentityPanel } from '../identity-panel.tsx';
import { AuditTrail } from '../journal.tsx';
import { useRhythmFacts } from '../timeline.tsx';
import { ArrivalTimesPanel } from '../timing/arrival-times-panel.tsx';
import { mainEntries } from './contents.ts';
import classes from './report.module.css';
import { reportWording } from './wording.ts';

function Listeners({ incident, stations }: IncidentFile): ReactNode {
  const t = useWording(reportWording);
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
            cell: ({ letter, station, stationId, old, relayed }) => (
              <>
                <Letter letter={letter} /> {station ? stationTitle(station) : stationId}{' '}
                {relayed && <Tag tone="info">{t('bySatellite')}</Tag>}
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

/** The machine's detail, on pages of its own. */
export function Annex(file: IncidentFile): ReactNode {
  const { incident } = file;
  const { frame, heardBy, bearings, audit } = incident;
  const t = useWording(reportWording);
  const rhythm = useRhythmFacts(incident);
  return (
    <Stack gap="sm" className={classes.annex}>
      <Title order={2} size="h1" mt="sm">
        {t('annex')}
      </Title>
      <IdentityPanel incident={incident} />
      {heardBy.length > 0 && (
        <>
          <Panel title={t('signal')}>
            <Facts
              facts={[[t('frame'), frame && <span className="mono">{frame}</span>], ...rhythm]}
            />
          </Panel>
          <Listeners {...file} />
        </>
      )}
      {bearings.length > 0 && <BearingsPanel incident={incident} readOnly />}
      <ArrivalTimesPanel {...file} />
      {mainEntries(audit).length < audit.length && (
        <Panel title={t('wholeLog')}>
          <AuditTrail entries={audit} dated />
        </Panel>
      )}
    </Stack>
  );
}
