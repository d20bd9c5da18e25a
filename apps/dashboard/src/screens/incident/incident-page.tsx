'use client';

import { Button, Group, SimpleGrid, Stack } from '@mantine/core';
import { Archive, Map as MapIcon, Printer } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useMay } from '../../shared/access/session.ts';
import { urlOf } from '../../shared/api/client.ts';
import { AddBearingButton, BearingsPanel } from './bearings/bearings-panel.tsx';
import { FramePanel } from '../../shared/frame/frame-panel.tsx';
import { AmendButton } from '../../shared/incident/hand-report.tsx';
import { useIdentity } from '../../shared/incident/identity.ts';
import { IncidentCard } from '../../shared/incident/incident-card.tsx';
import { hasBursts, searchMapPath } from '../../shared/incident/standing.ts';
import { estimateOf, placeOf } from '../../shared/incident/whereabouts.tsx';
import { incidentWording } from '../../shared/incident/wording.ts';
import { useWording } from '../../shared/language/language.ts';
import { MapPanel } from '../../shared/map/map-view.tsx';
import { DeliveryLog } from '../../shared/deliveries/delivery-log.tsx';
import { BeaconHistoryPanel } from '../../shared/team/beacon-history.tsx';
import { NavigateButton } from '../../shared/team/navigate-button.tsx';
import { CentrePanel } from '../../shared/team/rescue-centre.tsx';
import { TeamPanel } from '../../shared/team/team-panel.tsx';
import { openDialog } from '../../shared/ui/dialogs.tsx';
import { ExportMenu } from '../../shared/ui/export-menu.tsx';
import { Columns, Page, Panel } from '../../shared/ui/layout.tsx';
import { AddressedIncident, type IncidentFile } from './addressed-incident.tsx';
import { CloseForm } from './close-form.tsx';
import { IdentityPanel } from './identity-panel.tsx';
import classes from './incident-page.module.css';
import { Journal } from './journal.tsx';
import { PositionPanel } from './position-panel.tsx';
import { SharingNotice } from './search-map/sharing-notice.tsx';
import { Timeline } from './timeline.tsx';
import { fileWording } from './wording.ts';

const wording = { ...incidentWording, ...fileWording };

function Actions({ incident }: Pick<IncidentFile, 'incident'>): ReactNode {
  const t = useWording(wording);
  const mayClose = useMay('closeIncident');
  const { id } = incident;
  const isOpen = incident.state !== 'closed';
  return (
    <SimpleGrid cols={{ base: 2, sm: 3 }} spacing={8}>
      {isOpen && !incident.flags.includes('practice') && <AddBearingButton incidentId={id} />}
      {isOpen && !incident.flags.includes('practice') && <AmendButton incident={incident} />}
      <Button
        component={Link}
        href={`/report/?id=${id}`}
        variant="default"
        leftSection={<Printer size={16} />}
      >
        {t('report')}
      </Button>
      <ExportMenu
        urlFor={(format) => urlOf('exportIncident', { params: { id }, query: { format } })}
      />
      {isOpen && mayClose && (
        <Button
          variant="default"
          leftSection={<Archive size={16} />}
          onClick={() => openDialog(t('closeIncident'), <CloseForm incident={incident} />)}
        >
          {t('closeShort')}
        </Button>
      )}
    </SimpleGrid>
  );
}

function WayThere({ incident }: Pick<IncidentFile, 'incident'>): ReactNode {
  const t = useWording(wording);
  return (
    <>
      <Group gap={8} grow preventGrowOverflow={false}>
        <NavigateButton incident={{ ...incident, estimate: estimateOf(incident) }} />
        <Button
          component={Link}
          href={searchMapPath(incident)}
          variant="light"
          size="md"
          leftSection={<MapIcon size={18} />}
        >
          {t('searchMap')}
        </Button>
      </Group>
      <SharingNotice incident={incident} />
    </>
  );
}

function IncidentView({ incident, stations }: IncidentFile): ReactNode {
  const t = useWording(wording);
  const { decoded } = useIdentity(incident);
  const needsBearings = placeOf(incident)?.source !== 'beacon' && incident.state !== 'closed';
  // A practice has no beacon, so nothing to place, name or time.
  const hasBeacon = !incident.flags.includes('practice');
  const isHeard = hasBursts(incident);
  return (
    <>
      <div className={classes.top}>
        <div className={classes.column}>
          <IncidentCard
            incident={incident}
            headingOrder={1}
            next={hasBeacon && <WayThere incident={incident} />}
          />
          <TeamPanel incident={incident} />
          <Journal incident={incident} />
        </div>
        <div className={classes.column}>
          {hasBeacon && (
            <div className={classes.later}>
              <MapPanel stations={stations} incidents={[incident]} focusIds={[incident.id]} />
            </div>
          )}
          <Actions incident={incident} />
          {hasBeacon && <CentrePanel incident={incident} />}
          {hasBeacon && (
            <Stack className={classes.later}>
              <PositionPanel incident={incident} stations={stations} />
              <BeaconHistoryPanel incident={incident} />
            </Stack>
          )}
        </div>
      </div>
      {hasBeacon && (needsBearings || incident.bearings.length > 0) && (
        <BearingsPanel incident={incident} />
      )}
      {isHeard && <Timeline incident={incident} stations={stations} />}
      <Columns>
        <IdentityPanel incident={incident} />
        <Panel title={t('deliveries')}>
          <DeliveryLog incidentId={incident.id} whenEmpty={t('noDeliveries')} />
        </Panel>
      </Columns>
      {decoded && isHeard && <FramePanel decoded={decoded} />}
    </>
  );
}

export function IncidentPage(): ReactNode {
  const t = useWording(wording);
  return (
    <Page title={t('incident')} bare>
      <AddressedIncident view={IncidentView} />
    </Page>
  );
}
