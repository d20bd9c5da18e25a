import { Group, Stack, Text } from '@mantine/core';
import { formatPosition, type Position } from '@veille406/beacon';
import { describeEstimateSource, describePlace, estimateFrom } from '@veille406/contracts';
import { WORTH_SAYING_AIRBORNE, WORTH_SAYING_NO_DATA } from '@veille406/contracts';
import { whereabouts, type Whereabouts as Known } from '@veille406/contracts';
import type { Estimate, Incident, IncidentDetail, ProbabilityMapView } from '@veille406/contracts';
import { CircleHelp, Clock, Crosshair, MapPin, MapPinOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { useApi } from '../api/hooks.ts';
import { useFormats, useLanguage, useWording } from '../language/language.ts';
import { courseTo, travel } from '../position/geodesy.ts';
import { stationTitle } from '../station/health.tsx';
import { Ago } from '../time/time.tsx';
import { Hint } from '../ui/layout.tsx';
import { Tag } from '../ui/tag.tsx';
import { strongestFirst } from './hearing.tsx';
import { isUnheard } from './standing.ts';
import { incidentWording } from './wording.ts';

/** An incident from a list, or with its details once those have come. */
export type SeenIncident = Incident &
  Partial<IncidentDetail> & { likely?: ProbabilityMapView | null };

const TOWNS_NAMED = 3;

export interface Place extends Known {
  /** Worked out by the hub, and not sent by the beacon. */
  estimated: boolean;
  /** Sent before the beacon's last long silence. */
  old: boolean;
}

/** The estimate as the evidence now stands; until the details come, the last one announced. */
export function estimateOf({ estimate, fix, lastHeardAt }: SeenIncident): Estimate | null {
  if (fix === undefined) return estimate;
  return fix?.status === 'fix' ? { ...estimateFrom(fix), at: lastHeardAt } : null;
}

export function placeOf(incident: SeenIncident): Place | null {
  const known = whereabouts({ ...incident, estimate: estimateOf(incident) });
  return known && { ...known, estimated: known.source === 'estimate', old: known.source === 'old' };
}

/** The hub names the town for the position that it last announced, and bearings may have moved it. */
export function useTown(incident: Incident, place: Place | null): string | undefined {
  const language = useLanguage();
  const announced = whereabouts(incident);
  if (!incident.place || !announced || !place) return undefined;
  const { town, distanceMetres, bearingDegrees } = incident.place;
  const centre = travel(announced.position, distanceMetres, bearingDegrees + 180);
  const { metres, degrees } = courseTo(centre, place.position);
  const way = { town, distanceMetres: metres, bearingDegrees: degrees };
  return describePlace(way, place.uncertaintyMetres, language);
}

export function PositionWarnings({
  incident,
}: {
  incident: Pick<Incident, 'positionDetail'>;
}): ReactNode {
  const t = useWording(incidentWording);
  const detail = incident.positionDetail;
  return (
    <>
      {detail && detail.integrity !== 'verified' && (
        <Tag tone="caution" icon={CircleHelp}>
          {t(detail.integrity === 'partial' ? 'coarse' : 'doubtfulPosition')}
        </Tag>
      )}
      {detail?.old && (
        <Tag tone="caution" icon={Clock} solid>
          {t('oldPosition')}
        </Tag>
      )}
      {detail?.newerIgnored && !detail.old && (
        <Tag tone="caution" icon={Clock}>
          {t('olderPosition')}
        </Tag>
      )}
    </>
  );
}

/** Coordinates say little to someone half awake; the nearest station is a place that they know. */
function useLandmark({ heardBy }: Incident, position: Position | undefined): string | undefined {
  const t = useWording(incidentWording);
  const formats = useFormats();
  const stations = useApi('listStations', {}).data?.items ?? [];
  if (!position) {
    const best = stations.find(
      ({ id }) => id === strongestFirst(heardBy).find(({ relayed }) => !relayed)?.stationId,
    );
    return best && t('strongestAt', { station: stationTitle(best) });
  }
  const nearest = stations
    .flatMap((station) =>
      station.position ? [{ station, ...courseTo(station.position, position) }] : [],
    )
    .sort((one, other) => one.metres - other.metres)
    .at(0);
  return (
    nearest &&
    t('fromStation', {
      distance: formats.distance(nearest.metres),
      station: stationTitle(nearest.station),
      bearing: formats.bearing(nearest.degrees),
    })
  );
}

export function EstimateCaveats({ estimate }: { estimate: Estimate | null }): ReactNode {
  const t = useWording(incidentWording);
  const language = useLanguage();
  if (!estimate) return null;
  const { source, otherPosition } = estimate;
  return (
    <>
      <Text size="sm" fw={600}>
        {t('estimatedFrom', { source: describeEstimateSource(source, language) })}
      </Text>
      {otherPosition && (
        <Text size="sm">
          {t('otherSolution', { position: formatPosition(otherPosition, 'decimal') })}
        </Text>
      )}
    </>
  );
}

/** Worked out from the levels heard over the relief: an estimate, and worded as one. */
export function LikelyArea({ incident: { likelyArea } }: { incident: Incident }): ReactNode {
  const t = useWording(incidentWording);
  if (!likelyArea) return null;
  const { towns, squareKm, airborneProbability, shareWithoutData = 0 } = likelyArea;
  const names = towns
    .slice(0, TOWNS_NAMED)
    .map(({ name }) => name)
    .join(', ');
  return (
    <Text size="sm">
      {names && <strong>{t('likelyTowns', { towns: names })} </strong>}
      {t('likelyArea', { squareKm: Math.ceil(squareKm) })}{' '}
      {shareWithoutData > WORTH_SAYING_NO_DATA && `${t('reliefMissing')} `}
      {airborneProbability >= WORTH_SAYING_AIRBORNE && t('mayBeAirborne')}
    </Text>
  );
}

/** The hub gives it for the position that it last announced. */
export function groundAt(incident: Incident, place: Place | null): number | null {
  const announced = whereabouts(incident);
  const isThere = place && announced && courseTo(place.position, announced.position).metres < 50;
  return isThere ? incident.groundMetres : null;
}

export function Whereabouts({ incident }: { incident: SeenIncident }): ReactNode {
  const t = useWording(incidentWording);
  const formats = useFormats();
  const known = placeOf(incident);
  const place = known?.old ? null : known;
  const { position, positionDetail } = incident;
  const landmark = useLandmark(incident, place?.position);
  const town = useTown(incident, place);
  const groundMetres = groundAt(incident, place);
  const nowhere = known ? 'noNewPosition' : isUnheard(incident) ? 'noPositionKnown' : 'noPosition';
  const Icon = place ? (place.estimated ? Crosshair : MapPin) : MapPinOff;
  return (
    <Group gap={8} wrap="nowrap" align="flex-start">
      <Icon size={20} style={{ marginTop: 3 }} />
      <Stack gap={2} miw={0}>
        {town && (
          <Text fw={650} fz="1.1rem" lh={1.45}>
            {town[0].toUpperCase() + town.slice(1)}
          </Text>
        )}
        <Group gap="2px 8px" align="baseline">
          <Text fw={town ? 500 : 650} fz={town ? 'md' : '1.1rem'} lh={1.45}>
            {place ? formatPosition(place.position, 'decimal') : t(nowhere)}
          </Text>
          {place?.uncertaintyMetres != null && (
            <Hint>{t('within', { distance: formats.distance(place.uncertaintyMetres) })}</Hint>
          )}
          {groundMetres !== null && (
            <Hint>{t('ground', { metres: Math.round(groundMetres) })}</Hint>
          )}
          {place?.source === 'reported' && <Tag tone="info">{t('reportedPosition')}</Tag>}
          {place?.source === 'beacon' && <PositionWarnings incident={incident} />}
        </Group>
        {place?.estimated && <EstimateCaveats estimate={estimateOf(incident)} />}
        {!place && <LikelyArea incident={incident} />}
        {landmark && !town && <Hint>{landmark}</Hint>}
        {position && positionDetail?.old && (
          <Group gap="2px 8px">
            <PositionWarnings incident={incident} />
            <Hint>
              {formatPosition(position, 'decimal')}, <Ago at={positionDetail.time} />
            </Hint>
          </Group>
        )}
      </Stack>
    </Group>
  );
}
