import { Group, Text } from '@mantine/core';
import type { RoutePart, User } from '@veille406/contracts';
import { Ban, KeyRound, ShieldCheck, UserCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSession } from '../../shared/access/session.ts';
import { roleNames } from '../../shared/access/wording.ts';
import { useAction, useApi } from '../../shared/api/hooks.ts';
import { useWording } from '../../shared/language/language.ts';
import { Ago, Time } from '../../shared/time/time.tsx';
import { DataTable, RowMenu } from '../../shared/ui/data-table.tsx';
import { closeDialog, confirmThen, openDialog } from '../../shared/ui/dialogs.tsx';
import { Panel } from '../../shared/ui/layout.tsx';
import { Loaded } from '../../shared/ui/loaded.tsx';
import { Tag } from '../../shared/ui/tag.tsx';
import { common } from '../../shared/ui/wording.ts';
import { GrantForm, showSecret } from './grant-form.tsx';
import { userWording } from './wording.ts';

const wording = { ...common, ...userWording };

function useShowLink(): (name: string, link: RoutePart<'resetUser', 'response'>) => void {
  const t = useWording(wording);
  return (name, { url, expiresAt }) =>
    showSecret(
      t('linkFor', { name }),
      url,
      <Text size="sm">
        {t('linkHint')} <Time at={expiresAt} dated />
      </Text>,
    );
}

export function InviteForm(): ReactNode {
  const t = useWording(wording);
  const showLink = useShowLink();
  const invite = useAction('inviteUser', {
    onSuccess: ({ user, link }) => showLink(user.name, link),
    showsOwnError: true,
  });
  return (
    <GrantForm
      initial={{ name: '', role: 'operator' }}
      action={invite}
      submitLabel={t('makeLink')}
      submit={(body) => invite.mutate({ body })}
    />
  );
}

function RoleForm({ user: { id, name, role } }: { user: User }): ReactNode {
  const update = useAction('updateUser', { onSuccess: closeDialog, showsOwnError: true });
  return (
    <GrantForm
      initial={{ name, role }}
      action={update}
      submit={(grant) => update.mutate({ params: { id }, body: { role: grant.role } })}
    />
  );
}

function UserMenu({ user }: { user: User }): ReactNode {
  const t = useWording(wording);
  const showLink = useShowLink();
  const { id, name } = user;
  const reset = useAction('resetUser', { onSuccess: (link) => showLink(name, link) });
  const update = useAction('updateUser');
  const setDisabled = (disabled: boolean): void =>
    update.mutate({ params: { id }, body: { disabled } });
  return (
    <RowMenu
      name={name}
      actions={[
        {
          label: t('changeRole'),
          icon: ShieldCheck,
          run: () => openDialog(t('changeRole'), <RoleForm user={user} />),
        },
        !user.disabled && {
          label: t('newLink'),
          icon: KeyRound,
          run: () => reset.mutate({ params: { id } }),
        },
        user.disabled
          ? { label: t('enable'), icon: UserCheck, run: () => setDisabled(false) }
          : {
              label: t('disable'),
              icon: Ban,
              destructive: true,
              run: () =>
                confirmThen(t('disable'), t('disableQuestion', { name }), () => setDisabled(true)),
            },
      ]}
    />
  );
}

export function People(): ReactNode {
  const t = useWording(wording);
  const roleName = useWording(roleNames);
  const session = useSession();
  const query = useApi('listUsers', {});
  const who = ({ name, disabled, hasPassword }: User): ReactNode => (
    <Group gap="2px 8px">
      <Text inherit fw={600}>
        {name}
      </Text>
      {name === session.name && <Tag tone="info">{t('you')}</Tag>}
      {disabled && (
        <Tag icon={Ban} solid>
          {t('disabled')}
        </Tag>
      )}
      {!disabled && !hasPassword && <Tag>{t('invited')}</Tag>}
    </Group>
  );
  return (
    <Panel title={t('people')}>
      <Loaded query={query}>
        {({ items }) => (
          <DataTable
            rows={items}
            rowKey={({ id }) => id}
            columns={[
              { title: t('name'), place: 'lead', cell: who },
              { title: t('role'), cell: ({ role }) => roleName(role) },
              {
                title: t('lastSignIn'),
                labelled: true,
                cell: ({ lastSignInAt }) => (lastSignInAt ? <Ago at={lastSignInAt} /> : t('never')),
              },
              { title: t('actions'), place: 'end', cell: (user) => <UserMenu user={user} /> },
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}
