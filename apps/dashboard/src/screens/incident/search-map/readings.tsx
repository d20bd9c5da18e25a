import { Text } from '@mantine/core';
import type { Position } from '@veille406/beacon';
import type { ReactNode } from 'react';
import type { Place } from '../../../shared/incident/whereabouts.tsx';
import { incidentWording } from '../../../shared/incident/wording.ts';
import { useFormats, useWording } from '../../../shared/language/language.ts';
import { courseTo } from '../../../shared/position/geodesy.ts';
import type { FollowedPosition } from '../../../shared/position/my-position.ts';
import { useNow } from '../../../shared/time/clock.ts';
import { Hint } from '../../../shared/ui/layout.tsx';
import { common } from '../../../shared/ui/wording.ts';
import { searchMapWording } from './wording.ts';

const wording = { ...common, ...incidentWording, ...searchMapWording };

const OLD_FIX_SECONDS = 60;
const SOURCES = {
  beacon: 'beacon',
  estimate: 'estimatedPosition',
  reported: 'reportedPosition',
  old: 'oldPosition',
} as const;

export function Course(props: {
  place: Place | null;
  mine: FollowedPosition;
  isFollowing: boolean;
}): ReactNode {
  const {
    place,
    mine: { found, problem },
    isFollowing,
  } = props;
  const t = useWording(wording);
  const formats = useFormats();
  const ageSeconds = (useNow(10) - (found?.atMs ?? 0)) / 1000;
  const course = found && place && courseTo(found, place.position);
  const within = (metres: number): string => t('within', { distance: formats.distance(metres) });
  const target =
    place &&
    [
      t(SOURCES[place.source]),
      place.uncertaintyMetres !== null && !place.old && within(place.uncertaintyMetres),
    ]
      .filter(Boolean)
      .join(' ');
  const me = found
    ? ageSeconds > OLD_FIX_SECONDS
      ? t('myAge', { duration: formats.duration(ageSeconds) })
      : t('myAccuracy', { distance: formats.distance(found.accuracyMetres) })
    : isFollowing
      ? t('locating')
      : place && t('locateHint');
  return (
    <div>
      {(course || !place) && (
        <Text fw={700} fz="1.15rem" lh={1.3}>
          {course
            ? t('course', {
                distance: formats.distance(course.metres),
                bearing: formats.bearing(course.degrees),
              })
            : t('noPositionKnown')}
        </Text>
      )}
      <Hint>{[target, problem ?? me].filter(Boolean).join(' · ')}</Hint>
    </div>
  );
}

export function Measure({ points }: { points: Position[] }): ReactNode {
  const t = useWording(wording);
  const formats = useFormats();
  const legs = points.slice(1).map((point, index) => courseTo(points[index], point));
  const last = legs.at(-1);
  if (!last) return t('measureHint');
  const distance = formats.distance(legs.reduce((sum, { metres }) => sum + metres, 0));
  return <strong>{t('measured', { distance, bearing: formats.bearing(last.degrees) })}</strong>;
}
