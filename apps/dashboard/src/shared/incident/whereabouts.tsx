import { Group, Stack, Text } from '@mantine/core';
import { formatPosition, type Position } from '@veille406/beacon';
import type { Incident, IncidentDetail } from '@veille406/contracts';
import { CircleHelp, Clock, Crosshair, MapPin, MapPinOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { useApi } from '../api/hooks.ts';
import { useFormats, useWording } from '../language/language.ts';
import { courseTo } from '../position/geodesy.ts';
import { stationTitle } from '../station/health.tsx';
import { Ago } from '../time/time.tsx';
import { Hint } from '../ui/layout.tsx';
import { Tag } from '../ui/tag.tsx';
import { strongestFirst } from './hearing.tsx';
import { incidentWording } from './wording.ts';

/** An incident from a list, or with its details once those have come. */
export type SeenIncident = Incident & Partial<IncidentDetail>;

export interface Place {
  position: Position;
  uncertaintyMetres: number | null;
  /** Worked out from bearings, and not sent by the beacon. */
  estimated: boolean;
  /** Sent before the beacon's last long silence. */
  old: boolean;
}

export function placeOf({ position, positionDetail, fix }: SeenIncident): Place | null {
  const old = positionDetail?.old ?? false;
  // Today's bearings say more than yesterday's position.
  if (position && !(old && fix?.status === 'fix')) {
    return {
      position,
      uncertaintyMetres: positionDetail?.uncertaintyMetres ?? null,
      estimated: false,
      old,
    };
  }
  if (fix?.status !== 'fix') return null;
  return {
    position: fix.position,
    uncertaintyMetres: fix.ellipse.semiMajorMetres,
    estimated: true,
    old: false,
  };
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
    const best = stations.find(({ id }) => id === strongestFirst(heardBy).at(0)?.stationId);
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

export function Whereabouts({ incident }: { incident: SeenIncident }): ReactNode {
  const t = useWording(incidentWording);
  const formats = useFormats();
  const known = placeOf(incident);
  const place = known?.old ? null : known;
  const { position, positionDetail } = incident;
  const landmark = useLandmark(incident, place?.position);
  const Icon = place ? (place.estimated ? Crosshair : MapPin) : MapPinOff;
  return (
    <Group gap={8} wrap="nowrap" align="flex-start">
      <Icon size={20} style={{ marginTop: 3 }} />
      <Stack gap={2} miw={0}>
        <Group gap="2px 8px" align="baseline">
          <Text fw={650} fz="1.1rem" lh={1.45}>
            {place
              ? formatPosition(place.position, 'decimal')
              : t(known ? 'noNewPosition' : 'noPosition')}
          </Text>
          {place?.uncertaintyMetres != null && (
            <Hint>{t('within', { distance: formats.distance(place.uncertaintyMetres) })}</Hint>
          )}
          {place?.estimated && <Tag tone="info">{t('fromBearings')}</Tag>}
          {!positionDetail?.old && <PositionWarnings incident={incident} />}
        </Group>
        {landmark && <Hint>{landmark}</Hint>}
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
