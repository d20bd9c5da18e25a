import { Button, Group } from '@mantine/core';
import { Siren } from 'lucide-react';
import Link from 'next/link';
import { usePathname } from 'next/navigation';
import { useEffect, useState, type ReactNode } from 'react';
import { useOpenDistress } from '../../shared/incident/open-distress.ts';
import { standingOf } from '../../shared/incident/standing.ts';
import { useWording } from '../../shared/language/language.ts';
import { Banner } from '../banners.tsx';
import { useAlarmTitle } from '../../shared/ui/document-title.ts';
import { soundSiren, useSoundAllowed } from './siren.ts';
import { alarmWording } from './wording.ts';

/** Sounds on every page until each alert is acknowledged, by anyone, or silenced here. */
export function Alarm(): ReactNode {
  const t = useWording(alarmWording);
  const onWatch = usePathname() === '/';
  const soundAllowed = useSoundAllowed();
  const open = useOpenDistress().data ?? [];
  const alertIds = open.filter((one) => standingOf(one) === 'alert').map(({ id }) => id);
  const count = alertIds.length;

  // Silence holds for the alerts of the moment only: a new one, or one that comes back, sounds.
  const [silencedIds, setSilencedIds] = useState<string[]>([]);
  const stillSilenced = silencedIds.filter((id) => alertIds.includes(id));
  if (stillSilenced.length < silencedIds.length) setSilencedIds(stillSilenced);
  const ringing = count > stillSilenced.length;

  useEffect(() => (ringing ? soundSiren(true) : undefined), [ringing]);
  useAlarmTitle(count > 0 ? t('title', { count }) : '');

  if (count === 0) return null;
  const actions = (
    <Group gap={6} wrap="nowrap" flex="none">
      {ringing && soundAllowed && (
        <Button size="xs" variant="outline" color="white" onClick={() => setSilencedIds(alertIds)}>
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
    <Banner tone="danger" icon={Siren} action={actions}>
      <strong>{t('waiting', { count })}</strong>
    </Banner>
  );
}
