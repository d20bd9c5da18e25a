import { Button } from '@mantine/core';
import Link from 'next/link';
import { useSyncExternalStore, type ReactNode } from 'react';
import { hasStatus } from '../../shared/api/client.ts';
import { useWording } from '../../shared/language/language.ts';
import { Doorway } from '../../shell/doorway.tsx';
import { Hint } from '../../shared/ui/layout.tsx';
import { accessWording } from '../../shared/access/wording.ts';

function onHashChange(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

/** A link's token follows the `#`, so that it reaches no log and no referrer. */
export function useLinkToken(): string {
  return useSyncExternalStore(onHashChange, () => location.hash.slice(1));
}

export function isDeadLink(error: Error | null): boolean {
  return hasStatus(error, 400, 401, 403, 404, 410);
}

export function DeadLink(): ReactNode {
  const t = useWording(accessWording);
  return (
    <Doorway title={t('deadLink')}>
      <Hint>{t('deadLinkDetail')}</Hint>
      <Button component={Link} href="/">
        {t('toDashboard')}
      </Button>
    </Doorway>
  );
}
