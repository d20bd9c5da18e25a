import { className, describeIdentity, formatPosition, type Position } from '@veille406/beacon';
import { describeEstimateSource, type Hearing, type Station } from '@veille406/contracts';
import { Clock, Crosshair, MapPin, RadioTower } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import type { Marker as MarkerComponent } from 'react-map-gl/maplibre';
import { useIdentity } from '../incident/identity.ts';
import { incidentPath, isLiveDistress, standingOf } from '../incident/standing.ts';
import { CLASS_LOOKS, useIncidentLook } from '../incident/tags.tsx';
import { estimateOf, placeOf, type SeenIncident } from '../incident/whereabouts.tsx';
import { useFormats, useLanguage, useWording } from '../language/language.ts';
import { HEALTH_LOOKS, healthNames, stationPath, stationTitle } from '../station/health.tsx';
import { Tag } from '../ui/tag.tsx';
import { fieldPins } from './field-markers.tsx';
import classes from './map.module.css';
import {
  isDimmed,
  isShown,
  presentBearings,
  roughOutlineOf,
  subjectsOf,
  type Pin,
  type Scene,
} from './scene.ts';
import { mapWording } from './wording.ts';

/** With more on the map, their names would hide it. */
const MOST_CAPTIONS = 12;

/** What tells this beacon from the others on the map. */
function useShortName(incident: SeenIncident): string {
  const language = useLanguage();
  const { decoded, headline } = useIdentity(incident);
  return (
    incident.label ??
    ((decoded && (describeIdentity(decoded, language).split(', ')[0] || decoded.hexId)) || headline)
  );
}

function BeaconMarker(props: {
  incident: SeenIncident;
  position: Position;
  captioned: boolean;
}): ReactNode {
  const { incident, position, captioned } = props;
  const t = useWording(mapWording);
  const { tone, icon: Icon, name } = useIncidentLook(incident);
  const beacon = useShortName(incident);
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
      {captioned && (
        <span className={classes.caption}>
          {old ? t('oldPosition') : name}
          <small>{beacon}</small>
        </span>
      )}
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

type Guess = 'estimate' | 'otherSolution' | 'reported';

/** Where the beacon is thought to be. It has the beacon's colour, and never its solid disc. */
function EstimateMarker(props: {
  incident: SeenIncident;
  position: Position;
  source: Guess;
  captioned: boolean;
}): ReactNode {
  const { incident, source, captioned } = props;
  const t = useWording(mapWording);
  const { tone, name } = useIncidentLook(incident);
  const beacon = useShortName(incident);
  const position = formatPosition(props.position, 'decimal');
  const from = describeEstimateSource(estimateOf(incident)?.source ?? 'bearings', useLanguage());
  const label = t(`${source}At`, {
    hexId: incident.hexId || beacon,
    name: beacon,
    position,
    source: from,
  });
  const Icon = source === 'reported' ? MapPin : Crosshair;
  return (
    <Link
      href={incidentPath(incident)}
      prefetch={false}
      className={`${classes.marker} ${classes.estimate}`}
      aria-label={label}
      title={label}
      data-tone={tone}
    >
      <Icon size={22} strokeWidth={2.4} />
      {captioned && (
        <span className={classes.caption}>
          {source === 'otherSolution' ? t(source) : `${name} · ${t(source)}`}
          <small>{beacon}</small>
        </span>
      )}
    </Link>
  );
}

function TriedMarker(): ReactNode {
  const label = useWording(mapWording)('tried');
  return (
    <div
      role="img"
      className={`${classes.marker} ${classes.station}`}
      aria-label={label}
      data-tone="info"
    >
      <span>
        <RadioTower size={14} />
      </span>
      <span className={classes.caption}>{label}</span>
    </div>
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
    dimmed = false,
  ): ReactNode => (
    <Marker key={key} latitude={latitude} longitude={longitude} style={{ zIndex }}>
      <div className={classes.pinned} data-rank={zIndex} data-dimmed={dimmed || undefined}>
        {child}
      </div>
    </Marker>
  );

  return [
    scene.pin && pin('pin', scene.pin.position, 4, <PinMarker {...scene.pin} />),
    scene.tried && pin('tried', scene.tried, 4, <TriedMarker />),
    scene.spot && pin('spot', scene.spot, 3, <div className={classes.origin} />),
    ...fieldPins(scene).map(({ key, position, marker }) => pin(key, position, 3, marker)),
    ...(isShown(scene, 'stations') ? stations : []).map((station) => {
      const hearing = heard?.heardBy.find(
        ({ stationId, old, relayed }) => stationId === station.id && !old && !relayed,
      );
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
      const { id, position, reportedPosition } = incident;
      const isSubject = subjects.includes(incident);
      const dimmed = isDimmed(scene, incident);
      const captioned = uncrowded || isSubject || isLiveDistress(incident);
      const zIndex =
        dimmed || !isLiveDistress(incident) ? 1 + Number(isSubject) * 3 : 4 + Number(isSubject);
      const rough = isSubject && isShown(scene, 'rough') && roughOutlineOf(incident);
      const southEdge =
        rough && [...rough].sort((one, other) => one.latitude - other.latitude).at(0);
      const bearings = isSubject && isShown(scene, 'bearings') ? presentBearings(incident) : [];
      const guess = (source: Guess, at?: Position | null): ReactNode =>
        at &&
        pin(
          `${source} ${id}`,
          at,
          zIndex,
          <EstimateMarker
            incident={incident}
            position={at}
            source={source}
            captioned={
              captioned &&
              placeOf(incident)?.source === (source === 'otherSolution' ? 'estimate' : source)
            }
          />,
          dimmed,
        );
      return [
        southEdge && pin(`rough ${id}`, southEdge, 0, <Tag tone="caution">{t('roughLabel')}</Tag>),
        ...bearings.map((bearing) =>
          pin(
            bearing.id,
            bearing.position,
            0,
            <div className={classes.origin} title={bearing.by} />,
          ),
        ),
        guess('reported', reportedPosition),
        guess('estimate', estimateOf(incident)?.position),
        guess('otherSolution', estimateOf(incident)?.otherPosition),
        position &&
          pin(
            id,
            position,
            incident.positionDetail?.old ? 1 : zIndex,
            <BeaconMarker incident={incident} position={position} captioned={captioned} />,
            dimmed,
          ),
      ];
    }),
  ];
}
