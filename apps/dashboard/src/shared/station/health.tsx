import type { Station, StationHealth } from '@veille406/contracts';
import { Ban, CircleDashed, Ear, EarOff, TriangleAlert, Unplug } from 'lucide-react';
import type { ReactNode } from 'react';
import { useWording } from '../language/language.ts';
import { defineWording } from '../language/translate.ts';
import { Tag, type Look } from '../ui/tag.tsx';
import classes from './station.module.css';

export const healthNames = defineWording({
  listening: ['Listening', 'À l’écoute'],
  degraded: ['Degraded', 'Dégradée'],
  deaf: ['Deaf', 'Sourde'],
  offline: ['Offline', 'Hors ligne'],
  'never-seen': ['Never seen', 'Jamais vue'],
  revoked: ['Revoked', 'Révoquée'],
});

/** No fault of a station is red: red means a distress. */
export const HEALTH_LOOKS: Record<StationHealth, Look> = {
  listening: { tone: 'good', icon: Ear },
  degraded: { tone: 'caution', icon: TriangleAlert },
  deaf: { tone: 'caution', icon: EarOff },
  offline: { tone: 'neutral', icon: Unplug },
  'never-seen': { tone: 'neutral', icon: CircleDashed },
  revoked: { tone: 'neutral', icon: Ban },
};

export function canHear({ health }: Station): boolean {
  return health === 'listening' || health === 'degraded';
}

export function stationTitle({ id, name }: Station): string {
  return name || id;
}

export function stationPath({ id }: { id: string }): string {
  return `/station/?id=${id}`;
}

export function HealthTag({ health }: { health: StationHealth }): ReactNode {
  const t = useWording(healthNames);
  return (
    <Tag {...HEALTH_LOOKS[health]} solid={health === 'deaf' || health === 'offline'}>
      {t(health)}
    </Tag>
  );
}

export function Letter({ letter }: { letter: string }): ReactNode {
  return <span className={classes.letter}>{letter}</span>;
}
