import { Button, Group } from '@mantine/core';
import { BellRing, Siren } from 'lucide-react';
import Link from 'next/link';
import { usePathname } from 'next/navigation';
import { useEffect, useState, type ReactNode } from 'react';
import { useApi } from '../../shared/api/hooks.ts';
import { useOpenDistress, useOtherAlarms } from '../../shared/incident/open-distress.ts';
import { useWording } from '../../shared/language/language.ts';
import { Banner } from '../banners.tsx';
import { useAlarmTitle } from '../../shared/ui/document-title.ts';
import { callsAmong } from './calls.ts';
import { soundSiren, useSoundAllowed } from './siren.ts';
import { alarmWording } from './wording.ts';

const LOOKS = {
  alert: { tone: 'danger', icon: Siren },
  suspect: { tone: 'danger', icon: Siren },
  practice: { tone: 'drill', icon: BellRing },
} as const;

/** Sounds on every page until each alert is acknowledged, by anyone, or silenced here. */
export function Alarm(): ReactNode {
  const t = useWording(alarmWording);
  const onWatch = usePathname() === '/';
  const soundAllowed = useSoundAllowed();
  const open = [...(useOpenDistress().data ?? []), ...(useOtherAlarms().data ?? [])];
  const calls = callsAmong(open, useApi('getInfo', {}).data?.restoredAt);
  const keys = calls?.soundingKeys ?? [];

  // Silence holds for the alerts of the moment only: a new one, or one that comes back, sounds.
  const [silencedKeys, setSilencedKeys] = useState<string[]>([]);
  const stillSilenced = silencedKeys.filter((key) => keys.includes(key));
  if (stillSilenced.length < silencedKeys.length) setSilencedKeys(stillSilenced);
  const ringing = keys.length > stillSilenced.length;

  useEffect(() => (ringing ? soundSiren(true) : undefined), [ringing]);
  useAlarmTitle(calls ? t(`${calls.kind}Title`, { count: calls.count }) : '');

  if (!calls) return null;
  const actions = (
    <Group gap={6} wrap="nowrap" flex="none">
      {ringing && soundAllowed && (
        <Button size="xs" variant="outline" color="white" onClick={() => setSilencedKeys(keys)}>
          {t('silence')}
        </Button>
      )}
      {!onWatch && (
        <Button component={Link} href="/" size="xs" variant="white" color="red">
          {t('see')}
        </Button>
      )}
    </Group>
  );
  return (
    <Banner {...LOOKS[calls.kind]} action={actions}>
      <strong>{t(`${calls.kind}Waiting`, { count: calls.count })}</strong>
    </Banner>
  );
}
