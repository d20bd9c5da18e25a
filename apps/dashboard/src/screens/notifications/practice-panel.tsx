import { Anchor, Button } from '@mantine/core';
import { BellRing } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useAction } from '../../shared/api/hooks.ts';
import { incidentPath } from '../../shared/incident/standing.ts';
import { useWording } from '../../shared/language/language.ts';
import { confirmThen } from '../../shared/ui/dialogs.tsx';
import { Hint, Panel } from '../../shared/ui/layout.tsx';
import { Notice } from '../../shared/ui/tag.tsx';
import { channelWording } from './wording.ts';

export function PracticePanel(): ReactNode {
  const t = useWording(channelWording);
  const practice = useAction('startPractice');
  return (
    <Panel title={t('practice')}>
      <Hint>{t('practiceHint')}</Hint>
      {practice.data && (
        <Notice role="status">
          {t('practiceStarted')}{' '}
          <Anchor
            component={Link}
            href={incidentPath(practice.data)}
            prefetch={false}
            underline="always"
            inherit
          >
            {t('practiceFollow')}
          </Anchor>
        </Notice>
      )}
      <Button
        variant="default"
        mr="auto"
        leftSection={<BellRing size={15} />}
        loading={practice.isPending}
        onClick={() =>
          confirmThen(t('practiceConfirm'), t('practiceQuestion'), () => practice.mutate({}))
        }
      >
        {t('practiceStart')}
      </Button>
    </Panel>
  );
}
