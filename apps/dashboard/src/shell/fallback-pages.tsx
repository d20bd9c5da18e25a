'use client';

import { Button } from '@mantine/core';
import { TriangleAlert } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useWording } from '../shared/language/language.ts';
import { Empty } from '../shared/ui/layout.tsx';
import { Doorway } from './doorway.tsx';
import { shellWording } from './wording.ts';

export function NotFoundPage(): ReactNode {
  const t = useWording(shellWording);
  return (
    <Doorway title={t('notFound')}>
      <Button component={Link} href="/">
        {t('toWatch')}
      </Button>
    </Doorway>
  );
}

/** Takes the place of one page, so that the header and the alarm go on. */
export function CrashNotice({ error }: { error: Error }): ReactNode {
  const t = useWording(shellWording);
  return (
    <Empty icon={TriangleAlert} title={t('crashed')} hint={error.message}>
      <Button onClick={() => location.reload()}>{t('reload')}</Button>
    </Empty>
  );
}

export function CrashPage({ error }: { error: Error }): ReactNode {
  return (
    <Doorway title="Veille406">
      <CrashNotice error={error} />
    </Doorway>
  );
}
