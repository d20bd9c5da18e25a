import { useSessionStorage } from '@mantine/hooks';
import type { Incident } from '@veille406/contracts';
import { useEffect, useEffectEvent } from 'react';
import { useSession } from '../../../shared/access/session.ts';
import { call } from '../../../shared/api/client.ts';
import { useAction } from '../../../shared/api/hooks.ts';
import {
  useFollowedPosition,
  type FollowedPosition,
} from '../../../shared/position/my-position.ts';

const SEND_EVERY_MS = 10_000;

export interface Sharing extends FollowedPosition {
  isOn: boolean;
  toggle: () => void;
}

/**
 * Sends this device's position to the team, once asked to, for this person and incident only. The
 * choice lasts as long as the tab, so it follows from the incident's page to its map and back.
 */
export function useSharing({ id, state }: Incident, alsoFollow = false): Sharing {
  const key = `veille406-sharing ${id} ${useSession().name}`;
  const [isChosen, setChosen] = useSessionStorage({ key, defaultValue: false });
  const isOn = isChosen && state !== 'closed';
  const followed = useFollowedPosition(isOn || alsoFollow);
  const stop = useAction('stopSharingPosition');
  const isKnown = followed.found !== null && followed.problem === null;

  // A position is of use only now, so one that cannot be sent is not kept for later.
  const send = useEffectEvent((): void => {
    if (!followed.found || document.hidden) return;
    const { atMs, accuracyMetres, ...position } = followed.found;
    const body = { ...position, accuracyMetres: Math.min(accuracyMetres, 1e6) };
    call('sharePosition', { params: { id }, body }).catch(() => undefined);
  });
  useEffect(() => {
    if (!isOn || !isKnown) return;
    send();
    const timer = setInterval(send, SEND_EVERY_MS);
    return () => clearInterval(timer);
  }, [isOn, isKnown]);

  const toggle = (): void => {
    setChosen(!isOn);
    if (isOn) stop.mutate({ params: { id } });
  };
  return { ...followed, isOn, toggle };
}
