'use client';

import { Button, Stack, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { routes } from '@veille406/contracts';
import { useRouter } from 'next/navigation';
import { useEffect, type ReactNode } from 'react';
import { queryFor, useAction, type Action } from '../../shared/api/hooks.ts';
import { useWording } from '../../shared/language/language.ts';
import { Doorway } from '../../shell/doorway.tsx';
import { useCheckedForm } from '../../shared/ui/checked-form.ts';
import { Failure, Loaded, Loading } from '../../shared/ui/loaded.tsx';
import { DeadLink, isDeadLink, useLinkToken } from './link-token.tsx';
import { PasswordField } from '../../shared/access/password-field.tsx';
import { useSetSession } from '../../shared/access/session.ts';
import { accessWording } from '../../shared/access/wording.ts';

interface RedeemProps {
  token: string;
  redeem: Action<'redeemLink'>;
}

function SignInAtOnce({ token, redeem: { mutate, error } }: RedeemProps): ReactNode {
  useEffect(() => mutate({ body: { token } }), [mutate, token]);
  return error ? <Failure error={error} /> : <Loading />;
}

function AccountForm({ token, redeem, name }: RedeemProps & { name: string | null }): ReactNode {
  const t = useWording(accessWording);
  const { form, onSubmit } = useCheckedForm({
    schema: routes.redeemLink.body,
    initialValues: { name: name ?? '', password: '' },
    toBody: (values) => ({ ...values, token, ...(name !== null && { name: undefined }) }),
    submit: (body) => redeem.mutate({ body }),
  });
  return (
    <form onSubmit={onSubmit} noValidate>
      <Stack gap="sm">
        <TextInput
          label={t('name')}
          description={name === null && t('nameHint')}
          size="md"
          autoComplete="username"
          readOnly={name !== null}
          {...form.getInputProps('name')}
        />
        <PasswordField
          label={t('password')}
          description={t('passwordHint')}
          size="md"
          autoComplete="new-password"
          {...form.getInputProps('password')}
        />
        <Failure error={redeem.error} />
        <Button type="submit" size="md" loading={redeem.isPending || redeem.isSuccess}>
          {t('continue')}
        </Button>
      </Stack>
    </form>
  );
}

export function WelcomePage(): ReactNode {
  const t = useWording(accessWording);
  const token = useLinkToken();
  const router = useRouter();
  const setSession = useSetSession();
  // Never read again: once redeemed, the link would look dead.
  const link = useQuery({ ...queryFor('inspectLink', { body: { token } }), staleTime: 'static' });
  const redeem = useAction('redeemLink', {
    showsOwnError: true,
    onSuccess: (session) => {
      setSession(session);
      router.replace('/');
    },
  });
  if (isDeadLink(link.error)) return <DeadLink />;
  return (
    <Doorway title={t(link.data?.purpose ?? 'welcome')}>
      <Loaded query={link}>
        {({ purpose, name }) =>
          purpose === 'sign-in' ? (
            <SignInAtOnce token={token} redeem={redeem} />
          ) : (
            <AccountForm
              token={token}
              redeem={redeem}
              name={purpose === 'first-admin' ? null : name}
            />
          )
        }
      </Loaded>
    </Doorway>
  );
}
