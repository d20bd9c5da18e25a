import { Button, type ButtonProps } from '@mantine/core';
import { useOs } from '@mantine/hooks';
import { whereabouts } from '@veille406/contracts';
import { Navigation } from 'lucide-react';
import type { ReactNode } from 'react';
import { useWording } from '../language/language.ts';
import { teamWording } from './wording.ts';

type Props = { incident: Parameters<typeof whereabouts>[0] } & ButtonProps;

/** One tap to this device's own navigation. An old position is no place to go. */
export function NavigateButton({ incident, ...look }: Props): ReactNode {
  const t = useWording(teamWording);
  const system = useOs();
  const known = whereabouts(incident);
  if (!known || known.source === 'old') return null;
  const { latitude, longitude } = known.position;
  const pair = `${latitude.toFixed(5)},${longitude.toFixed(5)}`;
  const links: Record<string, string | undefined> = {
    android: `geo:${pair}?q=${pair}`,
    ios: `https://maps.apple.com/?daddr=${pair}`,
  };
  const labels = {
    beacon: 'navigate',
    estimate: 'navigateToEstimate',
    reported: 'navigateToReported',
  } as const;
  return (
    <Button
      component="a"
      href={links[system] ?? `https://www.google.com/maps/dir/?api=1&destination=${pair}`}
      target={system === 'android' ? undefined : '_blank'}
      rel="noreferrer"
      size="md"
      className="screen-only"
      leftSection={<Navigation size={18} />}
      {...look}
    >
      {t(labels[known.source])}
    </Button>
  );
}
