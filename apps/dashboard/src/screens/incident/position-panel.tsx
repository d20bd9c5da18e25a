import { ActionIcon, Group, NativeSelect, Text } from '@mantine/core';
import { describeNoPosition, formatPosition, type Position } from '@veille406/beacon';
import type { IncidentDetail, Station } from '@veille406/contracts';
import { Crosshair, LocateFixed } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useIdentity } from '../../shared/incident/identity.ts';
import { hasBursts, isUnheard } from '../../shared/incident/standing.ts';
import {
  estimateOf,
  groundAt,
  LikelyArea,
  placeOf,
  PositionWarnings,
} from '../../shared/incident/whereabouts.tsx';
import { incidentWording } from '../../shared/incident/wording.ts';
import { useFormats, useLanguage, useWording } from '../../shared/language/language.ts';
import { courseTo } from '../../shared/position/geodesy.ts';
import { useMyPosition } from '../../shared/position/my-position.ts';
import { NavigationMenu, useWrittenPosition } from '../../shared/position/written-position.tsx';
import { stationTitle } from '../../shared/station/health.tsx';
import { Time } from '../../shared/time/time.tsx';
import { Facts, Hint, Panel } from '../../shared/ui/layout.tsx';
import { Notice } from '../../shared/ui/tag.tsx';
import { common } from '../../shared/ui/wording.ts';
import { ArrivalTimesPanel } from './timing/arrival-times-panel.tsx';
import { fileWording } from './wording.ts';

const wording = { ...common, ...incidentWording, ...fileWording };

/** No station's id can be this. */
const FROM_ME = '@me';

function CourseFrom({ target, stations }: { target: Position; stations: Station[] }): ReactNode {
  const t = useWording(wording);
  const formats = useFormats();
  const mine = useMyPosition();
  const sites = stations
    .flatMap((station) =>
      station.position ? [{ ...station, ...courseTo(station.position, target) }] : [],
    )
    .sort((one, other) => one.metres - other.metres);
  const [choice, setChoice] = useState<string>();
  const from = choice ?? sites.at(0)?.id ?? FROM_ME;
  const course =
    from === FROM_ME
      ? mine.found && courseTo(mine.found, target)
      : sites.find(({ id }) => id === from);
  return (
    <div className="screen-only">
      <Group align="flex-end" gap="xs">
        <NativeSelect
          label={t('from')}
          flex="1 1 11rem"
          value={from}
          data={[
            { value: FROM_ME, label: t('me') },
            ...sites.map((site) => ({
              value: site.id,
              label: `${site.letter} · ${stationTitle(site)}`,
            })),
          ]}
          onChange={({ target: { value } }) => {
            setChoice(value);
            if (value === FROM_ME) mine.locate();
          }}
        />
        <Group h={36} gap={6} wrap="nowrap" role="status">
          {course && (
            <Text fw={650}>
              {t('course', {
                bearing: formats.bearing(course.degrees),
                distance: formats.distance(course.metres),
              })}
            </Text>
          )}
          {from === FROM_ME && (
            <ActionIcon
              variant="default"
              size={36}
              aria-label={t('locate')}
              title={t('locate')}
              loading={mine.searching}
              onClick={mine.locate}
            >
              <LocateFixed size={17} />
            </ActionIcon>
          )}
        </Group>
      </Group>
      {from === FROM_ME && mine.problem && <Hint>{mine.problem}</Hint>}
    </div>
  );
}

interface PositionProps {
  incident: IncidentDetail;
  stations: Station[];
}

function BestPosition({ incident, stations }: PositionProps): ReactNode {
  const t = useWording(wording);
  const formats = useFormats();
  const language = useLanguage();
  const { decoded } = useIdentity(incident);
  const place = placeOf(incident);
  const written = useWrittenPosition(place?.position ?? null);
  if (!place) {
    return (
      <Panel title={t('position')}>
        <div>
          <Text fw={600}>{t(isUnheard(incident) ? 'noPositionKnown' : 'noPosition')}</Text>
          {hasBursts(incident) && (
            <Hint>{decoded ? describeNoPosition(decoded, language) : t('unreadable')}</Hint>
          )}
        </div>
        <LikelyArea incident={incident} />
        {incident.roughArea && !incident.likelyArea && !incident.fix?.arrivalTimes?.band && (
          <Notice tone="caution">{t('roughArea')}</Notice>
        )}
      </Panel>
    );
  }
  const { position, uncertaintyMetres, estimated, old } = place;
  const otherPosition = estimated && estimateOf(incident)?.otherPosition;
  const groundMetres = groundAt(incident, place);
  const detail = estimated || place.source === 'reported' ? null : incident.positionDetail;
  return (
    <Panel
      title={t(old ? 'oldPosition' : place.source === 'reported' ? 'reportedPosition' : 'position')}
      aside={<NavigationMenu position={position} />}
    >
      {estimated && <Notice icon={Crosshair}>{t('estimated')}</Notice>}
      {otherPosition && (
        <Notice tone="caution">
          {t('otherSolution', { position: formatPosition(otherPosition, 'decimal') })}
        </Notice>
      )}
      {old && (
        <Notice tone="caution">
          <strong>{t('oldPositionDetail')}</strong>
        </Notice>
      )}
      {old && incident.roughArea && !incident.likelyArea && <Hint>{t('roughArea')}</Hint>}
      {detail?.newerIgnored && !old && (
        <Notice tone="caution">{t(`newer-${detail.newerIgnored}`)}</Notice>
      )}
      <Facts
        facts={[
          ...written,
          [
            t('uncertainty'),
            uncertaintyMetres !== null && (
              <Group gap="2px 8px">
                {t('within', { distance: formats.distance(uncertaintyMetres) })}
                <PositionWarnings incident={{ positionDetail: detail }} />
              </Group>
            ),
          ],
          [t('groundAltitude'), groundMetres !== null && `${formats.number(groundMetres)} m`],
          [t('sentAt'), detail && <Time at={detail.time} dated />],
        ]}
      />
      <CourseFrom target={position} stations={stations} />
    </Panel>
  );
}

export function PositionPanel(props: PositionProps): ReactNode {
  return (
    <>
      <BestPosition {...props} />
      <ArrivalTimesPanel {...props} />
    </>
  );
}
