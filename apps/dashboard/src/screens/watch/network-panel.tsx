import { Anchor, Text } from '@mantine/core';
import type { Station } from '@veille406/contracts';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useWording } from '../../shared/language/language.ts';
import {
  canHear,
  HealthTag,
  Letter,
  stationPath,
  stationTitle,
} from '../../shared/station/health.tsx';
import { Hint, Panel } from '../../shared/ui/layout.tsx';
import classes from './watch.module.css';
import { watchWording } from './wording.ts';

const STATIONS_SHOWN = 6;

export function NetworkPanel({ stations }: { stations: Station[] }): ReactNode {
  const t = useWording(watchWording);
  if (stations.length === 0) return null;
  const isWell = (station: Station): number => Number(station.health === 'listening');
  const troubleFirst = [...stations].sort(
    (one, other) => isWell(one) - isWell(other) || one.letter.localeCompare(other.letter),
  );
  const count = t('listening', {
    hearing: stations.filter(canHear).length,
    total: stations.length,
  });
  return (
    <Panel title={t('network')} aside={<Hint>{count}</Hint>}>
      <div>
        {troubleFirst.slice(0, STATIONS_SHOWN).map((station) => (
          <Link
            key={station.id}
            href={stationPath(station)}
            prefetch={false}
            className={classes.station}
          >
            <Letter letter={station.letter} />
            <Text span size="sm" fw={500} flex={1} truncate>
              {stationTitle(station)}
            </Text>
            <HealthTag health={station.health} />
          </Link>
        ))}
      </div>
      {stations.length > STATIONS_SHOWN && (
        <Anchor component={Link} href="/stations/" size="sm">
          {t('allStations')}
        </Anchor>
      )}
    </Panel>
  );
}
