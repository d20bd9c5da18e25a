import { className, formatPosition, type Position } from '@veille406/beacon';
import type { Hearing, Station } from '@veille406/contracts';
import { Clock, Crosshair } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import type { Marker as MarkerComponent } from 'react-map-gl/maplibre';
import { incidentPath, isLiveDistress, standingOf } from '../incident/standing.ts';
import { CLASS_LOOKS, useIncidentLook } from '../incident/tags.tsx';
import { placeOf, type SeenIncident } from '../incident/whereabouts.tsx';
import { useFormats, useLanguage, useWording } from '../language/language.ts';
import { HEALTH_LOOKS, healthNames, stationPath, stationTitle } from '../station/health.tsx';
import { Tag } from '../ui/tag.tsx';
import classes from './map.module.css';
import { presentBearings, subjectsOf, type Pin, type Scene } from './scene.ts';
import { mapWording } from './wording.ts';

/** With more on the map, their names would hide it. */
const MOST_CAPTIONS = 12;

function BeaconMarker(props: {
  incident: SeenIncident;
  position: Position;
  captioned: boolean;
}): ReactNode {
  const { incident, position, captioned } = props;
  const t = useWording(mapWording);
  const { tone, icon: Icon, name } = useIncidentLook(incident);
  const old = incident.positionDetail?.old;
  const large = captioned && isLiveDistress(incident) && !old;
  const label = t(old ? 'beaconWasAt' : 'beaconAt', {
    name,
    hexId: incident.hexId,
    position: formatPosition(position, 'decimal'),
  });
  return (
    <Link
      href={incidentPath(incident)}
      prefetch={false}
      className={classes.marker}
      aria-label={label}
      title={label}
      data-testid="beacon-marker"
      data-latitude={position.latitude}
      data-longitude={position.longitude}
      data-large={large || undefined}
      data-tone={old ? 'neutral' : tone}
      data-standing={old ? 'old' : standingOf(incident)}
    >
      {old ? <Clock size={13} /> : <Icon size={large ? 19 : 13} />}
      {captioned && <span className={classes.caption}>{old ? t('oldPosition') : name}</span>}
    </Link>
  );
}

function PinMarker({ hexId, classification, position }: Pin): ReactNode {
  const t = useWording(mapWording);
  const name = className(classification, useLanguage());
  const { tone, icon: Icon } = CLASS_LOOKS[classification];
  const label = t('beaconAt', { name, hexId, position: formatPosition(position, 'decimal') });
  return (
    <div role="img" className={classes.marker} aria-label={label} title={label} data-tone={tone}>
      <Icon size={13} />
      <span className={classes.caption}>{name}</span>
    </div>
  );
}

function EstimateMarker({
  incident,
  position,
}: {
  incident: SeenIncident;
  position: Position;
}): ReactNode {
  const t = useWording(mapWording);
  const label = t('estimateAt', {
    hexId: incident.hexId,
    position: formatPosition(position, 'decimal'),
  });
  return (
    <Link
      href={incidentPath(incident)}
      prefetch={false}
      className={`${classes.marker} ${classes.estimate}`}
      aria-label={label}
      title={label}
      data-tone="info"
    >
      <Crosshair size={20} strokeWidth={2.4} />
      <span className={classes.caption}>{t('estimate')}</span>
    </Link>
  );
}

function StationMarker(props: {
  station: Station;
  hearing?: Hearing;
  /** Names the beacon that is heard, when the map shows several. */
  heardId?: string;
  captioned: boolean;
}): ReactNode {
  const { station, hearing, heardId, captioned } = props;
  const t = useWording(mapWording);
  const healthName = useWording(healthNames);
  const formats = useFormats();
  const { tone, icon: Icon } = HEALTH_LOOKS[station.health];
  const name = stationTitle(station);
  const strength =
    hearing && (hearing.cn0DbHz === null ? t('hears') : `${formats.number(hearing.cn0DbHz)} dB-Hz`);
  const label = [
    t('stationAt', { letter: station.letter, name, health: healthName(station.health) }),
    strength,
  ]
    .filter(Boolean)
    .join(', ');
  const caption = strength ?? (captioned && name);
  return (
    <Link
      href={stationPath(station)}
      prefetch={false}
      className={`${classes.marker} ${classes.station}`}
      aria-label={label}
      title={label}
      data-tone={tone}
    >
      {station.letter}
      {station.health !== 'listening' && <Icon size={11} strokeWidth={2.5} />}
      {caption && (
        <span className={classes.caption}>
          {caption}
          {strength && heardId && <small className="mono">{heardId}</small>}
        </span>
      )}
    </Link>
  );
}

export function Markers({
  scene,
  Marker,
}: {
  scene: Scene;
  Marker: typeof MarkerComponent;
}): ReactNode {
  const { stations, incidents } = scene;
  const t = useWording(mapWording);
  const subjects = subjectsOf(scene);
  // Strengths can be told for one beacon only: among several, the one that has no place.
  const heard =
    subjects.length === 1 ? subjects[0] : subjects.find((one) => placeOf(one)?.old ?? true);
  const uncrowded = stations.length + incidents.length <= MOST_CAPTIONS;

  const pin = (
    key: string,
    { latitude, longitude }: Position,
    zIndex: number,
    child: ReactNode,
  ): ReactNode => (
    <Marker key={key} latitude={latitude} longitude={longitude} style={{ zIndex }}>
      {child}
    </Marker>
  );

  return [
    scene.pin && pin('pin', scene.pin.position, 4, <PinMarker {...scene.pin} />),
    ...stations.map((station) => {
      const hearing = heard?.heardBy.find(({ stationId, old }) => stationId === station.id && !old);
      const marker = (
        <StationMarker
          station={station}
          hearing={hearing}
          heardId={subjects.length > 1 ? heard?.hexId : undefined}
          captioned={!heard && stations.length <= MOST_CAPTIONS}
        />
      );
      return station.position && pin(`station ${station.id}`, station.position, 2, marker);
    }),
    ...incidents.flatMap((incident) => {
      const { id, position, fix } = incident;
      const live = isLiveDistress(incident);
      const rough = subjects.includes(incident) && incident.roughArea?.outline;
      const southEdge =
        rough && [...rough].sort((one, other) => one.latitude - other.latitude).at(0);
      return [
        southEdge && pin(`rough ${id}`, southEdge, 0, <Tag tone="caution">{t('roughLabel')}</Tag>),
        ...presentBearings(incident).map((bearing) =>
          pin(bearing.id, bearing.position, 0, <div className={classes.origin} />),
        ),
        fix?.status === 'fix' &&
          pin(
            `fix ${id}`,
            fix.position,
            3,
            <EstimateMarker incident={incident} position={fix.position} />,
          ),
        position &&
          pin(
            id,
            position,
            live ? 4 + Number(subjects.includes(incident)) : 1,
            <BeaconMarker
              incident={incident}
              position={position}
              captioned={uncrowded || subjects.includes(incident)}
            />,
          ),
      ];
    }),
  ];
}
