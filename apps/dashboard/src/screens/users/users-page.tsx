'use client';

import { Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMay } from '../../shared/access/session.ts';
import { useWording } from '../../shared/language/language.ts';
import { DialogButton } from '../../shared/ui/dialogs.tsx';
import { Empty, Page } from '../../shared/ui/layout.tsx';
import { InviteForm, People } from './people.tsx';
import { Tokens } from './tokens.tsx';
import { userWording } from './wording.ts';

export function UsersPage(): ReactNode {
  const t = useWording(userWording);
  if (!useMay('listUsers')) {
    return (
      <Page title={t('users')}>
        <Empty icon={Lock} title={t('restricted')} />
      </Page>
    );
  }
  return (
    <Page
      title={t('users')}
      intro={t('intro')}
      actions={
        <DialogButton label={t('invite')}>
          <InviteForm />
        </DialogButton>
      }
    >
      <People />
      <Tokens />
    </Page>
  );
}
