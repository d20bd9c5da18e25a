'use client';

import { Button, SimpleGrid } from '@mantine/core';
import { Archive, Printer } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useMay } from '../../shared/access/session.ts';
import { urlOf } from '../../shared/api/client.ts';
import { AddBearingButton, BearingsPanel } from './bearings/bearings-panel.tsx';
import { FramePanel } from '../../shared/frame/frame-panel.tsx';
import { useIdentity } from '../../shared/incident/identity.ts';
import { IncidentCard } from '../../shared/incident/incident-card.tsx';
import { incidentWording } from '../../shared/incident/wording.ts';
import { useWording } from '../../shared/language/language.ts';
import { MapPanel } from '../../shared/map/map-view.tsx';
import { DeliveryLog } from '../../shared/deliveries/delivery-log.tsx';
import { openDialog } from '../../shared/ui/dialogs.tsx';
import { ExportMenu } from '../../shared/ui/export-menu.tsx';
import { Columns, Page, Panel } from '../../shared/ui/layout.tsx';
import { AddressedIncident, type IncidentFile } from './addressed-incident.tsx';
import { CloseForm } from './close-form.tsx';
import { IdentityPanel } from './identity-panel.tsx';
import { Journal } from './journal.tsx';
import { PositionPanel } from './position-panel.tsx';
import { Timeline } from './timeline.tsx';
import { fileWording } from './wording.ts';

const wording = { ...incidentWording, ...fileWording };

function Actions({ incident }: Pick<IncidentFile, 'incident'>): ReactNode {
  const t = useWording(wording);
  const mayClose = useMay('closeIncident');
  const { id } = incident;
  const isOpen = incident.state !== 'closed';
  return (
    <SimpleGrid cols={2} spacing={8} mt="auto" pt={4}>
      {isOpen && !incident.flags.includes('practice') && <AddBearingButton incidentId={id} />}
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

function IncidentView({ incident, stations }: IncidentFile): ReactNode {
  const t = useWording(wording);
  const { decoded } = useIdentity(incident);
  const needsBearings = (incident.positionDetail?.old ?? true) && incident.state !== 'closed';
  // A practice has no beacon, so nothing to place, name or time.
  const hasBeacon = !incident.flags.includes('practice');
  return (
    <>
      <Columns>
        <IncidentCard incident={incident} headingOrder={1}>
          <Actions incident={incident} />
        </IncidentCard>
        {hasBeacon && (
          <>
            <MapPanel stations={stations} incidents={[incident]} focusIds={[incident.id]} />
            <PositionPanel incident={incident} stations={stations} />
            <IdentityPanel incident={incident} />
          </>
        )}
      </Columns>
      {hasBeacon && (needsBearings || incident.bearings.length > 0) && (
        <BearingsPanel incident={incident} />
      )}
      {hasBeacon && <Timeline incident={incident} stations={stations} />}
      <Columns>
        <Journal incident={incident} />
        <Panel title={t('deliveries')}>
          <DeliveryLog incidentId={incident.id} whenEmpty={t('noDeliveries')} />
        </Panel>
      </Columns>
      {decoded && <FramePanel decoded={decoded} />}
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
