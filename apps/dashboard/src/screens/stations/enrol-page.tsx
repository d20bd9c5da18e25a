'use client';

import { formatEnrolmentLink, parseEnrolmentLink } from '@veille406/contracts';
import { useSyncExternalStore, type ReactNode } from 'react';
import { useWording } from '../../shared/language/language.ts';
import { Hint } from '../../shared/ui/layout.tsx';
import { Notice } from '../../shared/ui/tag.tsx';
import { Doorway } from '../../shell/doorway.tsx';
import { enrolmentWording } from './enrolment-wording.ts';
import { InstallSteps } from './install-steps.tsx';

function onMove(listener: () => void): () => void {
  addEventListener('hashchange', listener);
  return () => removeEventListener('hashchange', listener);
}

/** For a volunteer who was sent a link, and opens it. It asks nothing of the hub. */
export function EnrolPage(): ReactNode {
  const t = useWording(enrolmentWording);
  const link = parseEnrolmentLink(useSyncExternalStore(onMove, () => location.href));
  return (
    <Doorway title={t('setUpAny')}>
      {link ? (
        <>
          <InstallSteps link={formatEnrolmentLink(link)} order={2} />
          <Hint>{t('openedLinkHint')}</Hint>
        </>
      ) : (
        <Notice tone="caution">{t('brokenLink')}</Notice>
      )}
    </Doorway>
  );
}
