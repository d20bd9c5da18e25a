import { Anchor } from '@mantine/core';
import type { Incident } from '@veille406/contracts';
import { Users } from 'lucide-react';
import type { ReactNode } from 'react';
import { useWording } from '../../../shared/language/language.ts';
import { Notice } from '../../../shared/ui/tag.tsx';
import { useSharing } from './sharing.ts';
import { searchMapWording } from './wording.ts';

/** Goes on sharing away from the map, and says that it does. */
export function SharingNotice({ incident }: { incident: Incident }): ReactNode {
  const t = useWording(searchMapWording);
  const { isOn, problem, toggle } = useSharing(incident);
  if (!isOn) return null;
  return (
    <Notice tone={problem ? 'caution' : 'info'} icon={Users}>
      {problem ?? t('sharing')}{' '}
      <Anchor component="button" inherit underline="always" c="inherit" onClick={toggle}>
        {t('stopSharing')}
      </Anchor>
    </Notice>
  );
}
