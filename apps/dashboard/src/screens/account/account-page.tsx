'use client';

import { Button, Stack } from '@mantine/core';
import { routes } from '@veille406/contracts';
import type { ReactNode } from 'react';
import { useAction, useApi } from '../../shared/api/hooks.ts';
import { useWording } from '../../shared/language/language.ts';
import { useCheckedForm } from '../../shared/ui/checked-form.ts';
import { Facts, Hint, Page, Panel } from '../../shared/ui/layout.tsx';
import { Failure } from '../../shared/ui/loaded.tsx';
import { Notice } from '../../shared/ui/tag.tsx';
import { PasswordField } from '../../shared/access/password-field.tsx';
import { useSession } from '../../shared/access/session.ts';
import { accessWording, roleNames, roleRights } from '../../shared/access/wording.ts';

function PasswordForm({ name }: { name: string }): ReactNode {
  const t = useWording(accessWording);
  const change = useAction('changePassword', { showsOwnError: true });
  const { form, onSubmit } = useCheckedForm({
    schema: routes.changePassword.body,
    initialValues: { current: '', password: '' },
    submit: (body): void => change.mutate({ body }, { onSuccess: () => form.reset() }),
  });
  return (
    <form onSubmit={onSubmit} noValidate>
      <Stack gap="sm">
        {/* Tells a password manager which entry to update. */}
        <input hidden readOnly autoComplete="username" value={name} />
        <PasswordField
          label={t('currentPassword')}
          autoComplete="current-password"
          {...form.getInputProps('current')}
        />
        <PasswordField
          label={t('newPassword')}
          description={t('passwordHint')}
          autoComplete="new-password"
          {...form.getInputProps('password')}
        />
        <Failure error={change.error} />
        {change.isSuccess && (
          <Notice tone="good" role="status">
            {t('passwordChanged')}
          </Notice>
        )}
        <Button type="submit" mr="auto" loading={change.isPending}>
          {t('changePassword')}
        </Button>
      </Stack>
    </form>
  );
}

export function AccountPage(): ReactNode {
  const t = useWording(accessWording);
  const roleName = useWording(roleNames);
  const rights = useWording(roleRights);
  const { name, role } = useSession();
  const info = useApi('getInfo', {});
  return (
    <Page title={t('account')}>
      <Stack maw="34rem">
        <Panel>
          <Facts
            facts={[
              [t('name'), name],
              [
                t('role'),
                <>
                  {roleName(role)}
                  <Hint>{rights(role)}</Hint>
                </>,
              ],
              [t('version'), info.data?.version],
            ]}
          />
        </Panel>
        <Panel title={t('password')}>
          <PasswordForm name={name} />
        </Panel>
      </Stack>
    </Page>
  );
}
