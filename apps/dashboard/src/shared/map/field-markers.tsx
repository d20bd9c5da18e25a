import type { Position } from '@veille406/beacon';
import type { SharedPosition } from '@veille406/contracts';
import { User } from 'lucide-react';
import type { ReactNode } from 'react';
import { useWording } from '../language/language.ts';
import { useNow } from '../time/clock.ts';
import { Ago } from '../time/time.tsx';
import classes from './map.module.css';
import { isShown, type Scene } from './scene.ts';
import { mapWording } from './wording.ts';

/** A phone that has lost its link, or gone to sleep, leaves its last position behind. */
const STALE_MS = 90_000;

function PersonMarker({ by, at }: SharedPosition): ReactNode {
  const isStale = useNow(10) - Date.parse(at) > STALE_MS;
  return (
    <div
      className={classes.marker}
      data-tone={isStale ? 'neutral' : 'good'}
      data-testid="person-marker"
    >
      <User size={14} />
      <span className={classes.caption}>
        {by}
        {isStale && (
          <small>
            <Ago at={at} />
          </small>
        )}
      </span>
    </div>
  );
}

function MyMarker(): ReactNode {
  const t = useWording(mapWording);
  return (
    <div
      role="img"
      aria-label={t('me')}
      title={t('me')}
      className={`${classes.marker} ${classes.me}`}
      data-tone="info"
    />
  );
}

export function fieldPins(scene: Scene): { key: string; position: Position; marker: ReactNode }[] {
  if (!scene.field) return [];
  const { me, team, measured } = scene.field;
  return [
    ...measured.map((position, index) => ({
      key: `measured ${index}`,
      position,
      marker: <div className={classes.origin} />,
    })),
    ...(isShown(scene, 'team') ? team : []).map((person) => ({
      key: `person ${person.by}`,
      position: person,
      marker: <PersonMarker {...person} />,
    })),
    ...(me ? [{ key: 'me', position: me, marker: <MyMarker /> }] : []),
  ];
}
