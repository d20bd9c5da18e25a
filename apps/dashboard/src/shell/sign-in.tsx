import { Button, Stack, TextInput } from '@mantine/core';
import { routes } from '@veille406/contracts';
import type { ReactNode } from 'react';
import { hasStatus } from '../shared/api/client.ts';
import { useAction, useApi } from '../shared/api/hooks.ts';
import { useWording } from '../shared/language/language.ts';
import { Doorway } from './doorway.tsx';
import { useCheckedForm } from '../shared/ui/checked-form.ts';
import { Hint } from '../shared/ui/layout.tsx';
import { Failure } from '../shared/ui/loaded.tsx';
import { Notice } from '../shared/ui/tag.tsx';
import { PasswordField } from '../shared/access/password-field.tsx';
import { useSetSession } from '../shared/access/session.ts';
import { accessWording } from '../shared/access/wording.ts';

export function SignIn(): ReactNode {
  const t = useWording(accessWording);
  const info = useApi('getInfo', {});
  const signIn = useAction('signIn', { onSuccess: useSetSession(), showsOwnError: true });
  const { form, onSubmit } = useCheckedForm({
    schema: routes.signIn.body,
    initialValues: { name: '', password: '' },
    submit: (body) => signIn.mutate({ body }),
  });
  return (
    <Doorway title={t('signInTitle')}>
      {info.data?.needsFirstAdmin && <Notice>{t('noAdminYet')}</Notice>}
      <form onSubmit={onSubmit} noValidate>
        <Stack gap="sm">
          <TextInput
            label={t('name')}
            size="md"
            autoComplete="username"
            autoCapitalize="none"
            autoFocus
            {...form.getInputProps('name')}
          />
          <PasswordField
            label={t('password')}
            size="md"
            autoComplete="current-password"
            {...form.getInputProps('password')}
          />
          {hasStatus(signIn.error, 401) ? (
            <Notice tone="danger" role="alert">
              {t('wrongPassword')}
            </Notice>
          ) : (
            <Failure error={signIn.error} />
          )}
          <Button type="submit" size="md" mt={4} loading={signIn.isPending}>
            {t('signIn')}
          </Button>
        </Stack>
      </form>
      <Hint>{t('forgotten')}</Hint>
    </Doorway>
  );
}
