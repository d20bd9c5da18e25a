import { Button, Tooltip } from '@mantine/core';
import { Volume2, VolumeX } from 'lucide-react';
import type { ReactNode } from 'react';
import { useWording } from '../../shared/language/language.ts';
import { soundSiren, useSoundAllowed } from './siren.ts';
import { alarmWording } from './wording.ts';

const MUTED = { bg: 'var(--caution-soft)', c: 'var(--caution-text)', bd: '1px solid' };

export function SoundButton(): ReactNode {
  const t = useWording(alarmWording);
  const allowed = useSoundAllowed();
  return (
    <Tooltip
      label={t(allowed ? 'readyHint' : 'mutedHint')}
      multiline
      maw={260}
      events={{ hover: true, focus: true, touch: false }}
    >
      <Button
        variant="default"
        size="xs"
        h={34}
        px={10}
        flex="none"
        leftSection={allowed ? <Volume2 size={16} /> : <VolumeX size={16} />}
        onClick={() => allowed && soundSiren(false)}
        {...(!allowed && MUTED)}
      >
        {t(allowed ? 'ready' : 'muted')}
      </Button>
    </Tooltip>
  );
}
