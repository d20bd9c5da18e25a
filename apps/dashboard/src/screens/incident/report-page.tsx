'use client';

import { Button, Checkbox, Group, Stack, Text, Title } from '@mantine/core';
import { useElementSize } from '@mantine/hooks';
import { whereabouts } from '@veille406/contracts';
import { ArrowLeft, Printer } from 'lucide-react';
import Link from 'next/link';
import { useState, type CSSProperties, type ReactNode } from 'react';
import { useSession } from '../../shared/access/session.ts';
import { incidentPath } from '../../shared/incident/standing.ts';
import { useWording } from '../../shared/language/language.ts';
import { MapPanel } from '../../shared/map/map-view.tsx';
import { useNow } from '../../shared/time/clock.ts';
import { Time } from '../../shared/time/time.tsx';
import { Hint, Page, Panel } from '../../shared/ui/layout.tsx';
import { AddressedIncident, type IncidentFile } from './addressed-incident.tsx';
import { AuditTrail } from './journal.tsx';
import { Annex } from './report/annex.tsx';
import { mainEntries, reportTimeMs } from './report/contents.ts';
import classes from './report/report.module.css';
import { Summary } from './report/summary.tsx';
import { reportWording } from './report/wording.ts';

const LEAST_REACH_METRES = 2000;

function Heading({ incident }: IncidentFile): ReactNode {
  const t = useWording(reportWording);
  const { name } = useSession();
  const nowMs = useNow();
  return (
    <div>
      <Title order={1}>{t('reportTitle')}</Title>
      <Text size="sm">
        Veille406 · {t('reportBy', { name })} · <Time at={reportTimeMs(incident, nowMs)} dated />
      </Text>
      <Hint>{t('disclaimer')}</Hint>
    </div>
  );
}

/** Close on the beacon, but wide enough to show the town by which the summary places it. */
function ReportMap({ incident, stations }: IncidentFile): ReactNode {
  const { ref, width } = useElementSize();
  return (
    <div
      ref={ref}
      className={classes.map}
      style={{ '--screen-width': `${width}px` } as CSSProperties}
    >
      <MapPanel
        stations={stations}
        incidents={[incident]}
        focusIds={[incident.id]}
        closeUp
        reachMetres={Math.max(LEAST_REACH_METRES, incident.place?.distanceMetres ?? 0)}
      />
    </div>
  );
}

function Report(file: IncidentFile): ReactNode {
  const { incident } = file;
  const t = useWording(reportWording);
  const [hasAnnex, setHasAnnex] = useState(false);
  const entries = mainEntries(incident.audit);
  const leftOut = incident.audit.length - entries.length;
  const hasMap =
    whereabouts(incident) !== null || incident.heardBy.length + incident.bearings.length > 0;
  return (
    <Stack className={classes.report} gap="sm">
      <Group justify="space-between" className="screen-only">
        <Button
          component={Link}
          href={incidentPath(incident)}
          variant="default"
          leftSection={<ArrowLeft size={16} />}
        >
          {t('back')}
        </Button>
        <Group>
          <Checkbox
            label={t('withAnnex')}
            checked={hasAnnex}
            onChange={({ target }) => setHasAnnex(target.checked)}
          />
          <Button leftSection={<Printer size={16} />} onClick={() => print()}>
            {t('print')}
          </Button>
        </Group>
      </Group>
      <Heading {...file} />
      <Summary incident={incident} />
      {hasMap && <ReportMap {...file} />}
      <Panel title={t('log')}>
        <AuditTrail entries={entries} dated />
        {leftOut > 0 && <Hint>{t('leftOut', { count: leftOut })}</Hint>}
      </Panel>
      {hasAnnex && <Annex {...file} />}
    </Stack>
  );
}

export function ReportPage(): ReactNode {
  const t = useWording(reportWording);
  return (
    <Page title={t('reportTitle')} bare>
      <AddressedIncident view={Report} />
    </Page>
  );
}
