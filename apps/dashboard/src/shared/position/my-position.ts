import type { Position } from '@veille406/beacon';
import { useEffect, useState } from 'react';
import { useWording } from '../language/language.ts';
import { defineWording } from '../language/translate.ts';
import { hubNow } from '../time/clock.ts';

const wording = defineWording({
  insecure: [
    'A browser gives its position only to a site in HTTPS, and this one is not.',
    'Un navigateur ne donne sa position qu’à un site en HTTPS, ce que celui-ci n’est pas.',
  ],
  refused: [
    'This browser is not allowed to give its position.',
    'Ce navigateur n’est pas autorisé à donner sa position.',
  ],
  unknown: ['This device could not find its position.', 'Cet appareil n’a pas trouvé sa position.'],
});

export interface MyPosition {
  found: GeolocationCoordinates | null;
  searching: boolean;
  problem: string | null;
  locate: () => void;
}

/** Asks the device only when `locate` is called, and never takes a position that it kept. */
export function useMyPosition(onFound?: (position: GeolocationCoordinates) => void): MyPosition {
  const t = useWording(wording);
  const [found, setFound] = useState<GeolocationCoordinates | null>(null);
  const [searching, setSearching] = useState(false);
  const [problem, setProblem] = useState<keyof typeof wording | null>(null);

  const locate = (): void => {
    setFound(null);
    setProblem(isSecureContext ? null : 'insecure');
    if (!isSecureContext) return;
    setSearching(true);
    navigator.geolocation.getCurrentPosition(
      ({ coords }) => {
        setSearching(false);
        setFound(coords);
        onFound?.(coords);
      },
      (error) => {
        setSearching(false);
        setProblem(error.code === error.PERMISSION_DENIED ? 'refused' : 'unknown');
      },
      { enableHighAccuracy: true, maximumAge: 0, timeout: 30_000 },
    );
  };
  return { found, searching, problem: problem && t(problem), locate };
}

export interface FollowedPosition {
  found: (Position & { accuracyMetres: number; atMs: number }) | null;
  problem: string | null;
}

/** Follows the device for as long as `isWanted`. `atMs` is by the hub's clock. */
export function useFollowedPosition(isWanted: boolean): FollowedPosition {
  const t = useWording(wording);
  const [found, setFound] = useState<FollowedPosition['found']>(null);
  const [problem, setProblem] = useState<keyof typeof wording | null>(null);

  useEffect(() => {
    if (!isWanted || !isSecureContext) return;
    const watch = navigator.geolocation.watchPosition(
      ({ coords: { latitude, longitude, accuracy } }) => {
        setProblem(null);
        setFound({ latitude, longitude, accuracyMetres: accuracy, atMs: hubNow() });
      },
      (error) => setProblem(error.code === error.PERMISSION_DENIED ? 'refused' : 'unknown'),
      { enableHighAccuracy: true, maximumAge: 0 },
    );
    return () => {
      navigator.geolocation.clearWatch(watch);
      setFound(null);
      setProblem(null);
    };
  }, [isWanted]);

  if (isWanted && !isSecureContext) return { found: null, problem: t('insecure') };
  return { found, problem: problem && t(problem) };
}
