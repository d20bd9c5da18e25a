'use client';

import { ActionIcon, Button, Checkbox, Popover, Stack, Title, UnstyledButton } from '@mantine/core';
import type { Position } from '@veille406/beacon';
import {
  ArrowLeft,
  Compass,
  Layers,
  LocateFixed,
  Ruler,
  Users,
  type LucideIcon,
} from 'lucide-react';
import Link from 'next/link';
import { useState, type ComponentProps, type ReactNode } from 'react';
import { useMay, useSession } from '../../../shared/access/session.ts';
import { useApi } from '../../../shared/api/hooks.ts';
import { useIdentity } from '../../../shared/incident/identity.ts';
import { incidentPath } from '../../../shared/incident/standing.ts';
import { IncidentTag, StateTag } from '../../../shared/incident/tags.tsx';
import { placeOf } from '../../../shared/incident/whereabouts.tsx';
import { incidentWording } from '../../../shared/incident/wording.ts';
import { useWording } from '../../../shared/language/language.ts';
import { MapView } from '../../../shared/map/map-view.tsx';
import { MAP_LAYERS, type MapLayer } from '../../../shared/map/scene.ts';
import { openDialog } from '../../../shared/ui/dialogs.tsx';
import { usePageTitle } from '../../../shared/ui/document-title.ts';
import { AddressedIncident, type IncidentFile } from '../addressed-incident.tsx';
import { BearingForm } from '../bearings/bearing-form.tsx';
import { bearingWording } from '../bearings/wording.ts';
import { Course, Measure } from './readings.tsx';
import classes from './search-map.module.css';
import { useSharing } from './sharing.ts';
import { searchMapWording } from './wording.ts';

const wording = { ...incidentWording, addBearing: bearingWording.addBearing, ...searchMapWording };

/** Positions change too often to be live events. */
const TEAM_EVERY_MS = 5000;

function Tool({
  icon: Icon,
  children,
  ...button
}: { icon: LucideIcon } & ComponentProps<'button'>): ReactNode {
  return (
    <UnstyledButton {...button} className={classes.tool}>
      <Icon size={19} />
      {children}
    </UnstyledButton>
  );
}

function LayersTool({
  hidden,
  onChange,
}: {
  hidden: MapLayer[];
  onChange: (hidden: MapLayer[]) => void;
}): ReactNode {
  const t = useWording(wording);
  const allBut = (some: string[]): MapLayer[] =>
    MAP_LAYERS.filter((layer) => !some.includes(layer));
  return (
    <Popover position="top-end" shadow="md">
      <Popover.Target>
        <Tool icon={Layers}>{t('layers')}</Tool>
      </Popover.Target>
      <Popover.Dropdown>
        <Checkbox.Group value={allBut(hidden)} onChange={(shown) => onChange(allBut(shown))}>
          <Stack gap="sm">
            {MAP_LAYERS.map((layer) => (
              <Checkbox key={layer} value={layer} label={t(`layer-${layer}`)} size="md" />
            ))}
          </Stack>
        </Checkbox.Group>
      </Popover.Dropdown>
    </Popover>
  );
}

function SearchMap({ incident, stations }: IncidentFile): ReactNode {
  const t = useWording(wording);
  const { id } = incident;
  const { name } = useSession();
  const { headline } = useIdentity(incident);
  const isOpen = incident.state !== 'closed';
  const mayAddBearing = useMay('addBearing') && isOpen;
  const positions = useApi('getSearch', { params: { id } }, { everyMs: TEAM_EVERY_MS }).data
    ?.positions;
  const [isLocating, setLocating] = useState(false);
  const sharing = useSharing(incident, isLocating);
  const isFollowing = isLocating || sharing.isOn;
  const [tool, setTool] = useState<'measure' | 'bearing' | null>(null);
  const [measured, setMeasured] = useState<Position[]>([]);
  const [hidden, setHidden] = useState<MapLayer[]>([]);

  const take = (next: typeof tool): void => {
    setTool(next === tool ? null : next);
    setMeasured([]);
  };
  const addBearing = (from?: Position): void => {
    setTool(null);
    openDialog(t('addBearing'), <BearingForm incidentId={id} from={from} />);
  };
  const taps = {
    measure: (point: Position) => setMeasured([...measured, point]),
    bearing: addBearing,
  };
  const me = sharing.found;
  const field = {
    me,
    team: positions?.filter(({ by }) => by !== name || !me) ?? [],
    measured,
    hidden,
  };

  return (
    <div className={classes.page}>
      <div className={classes.heading}>
        <ActionIcon
          component={Link}
          href={incidentPath(incident)}
          variant="subtle"
          color="gray"
          size="lg"
          aria-label={t('back')}
        >
          <ArrowLeft size={20} />
        </ActionIcon>
        <Title order={1} fz="md" lineClamp={1} flex={1}>
          {incident.label ?? headline}
        </Title>
        <IncidentTag incident={incident} />
        <StateTag incident={incident} />
      </div>
      <div className={classes.map}>
        <MapView
          stations={stations}
          incidents={[incident]}
          focusIds={[id]}
          field={field}
          onTap={tool ? taps[tool] : undefined}
          closeUp
        />
      </div>
      <div className={classes.foot}>
        <div className={classes.reading}>
          {tool === 'measure' && <Measure points={measured} />}
          {tool === 'bearing' && (
            <>
              {t('bearingHint')}
              <Button
                variant="light"
                size="xs"
                flex="none"
                onClick={() => addBearing(me ?? undefined)}
              >
                {t('typeInstead')}
              </Button>
            </>
          )}
          {!tool && <Course place={placeOf(incident)} mine={sharing} isFollowing={isFollowing} />}
        </div>
        <div className={classes.tools}>
          <Tool
            icon={LocateFixed}
            aria-pressed={isFollowing}
            disabled={sharing.isOn}
            onClick={() => setLocating(!isLocating)}
          >
            {t('locate')}
          </Tool>
          {isOpen && (
            <Tool
              icon={Users}
              aria-pressed={sharing.isOn}
              title={t('shareMine')}
              onClick={sharing.toggle}
            >
              {t('share')}
            </Tool>
          )}
          <Tool icon={Ruler} aria-pressed={tool === 'measure'} onClick={() => take('measure')}>
            {t('measure')}
          </Tool>
          {mayAddBearing && (
            <Tool icon={Compass} aria-pressed={tool === 'bearing'} onClick={() => take('bearing')}>
              {t('bearing')}
            </Tool>
          )}
          <LayersTool hidden={hidden} onChange={setHidden} />
        </div>
      </div>
    </div>
  );
}

/** One incident's map, as large as the screen, for those who go and look for the beacon. */
export function SearchMapPage(): ReactNode {
  usePageTitle(useWording(wording)('searchMap'));
  return <AddressedIncident view={SearchMap} />;
}
