import { Text } from '@mantine/core';
import type { Token } from '@veille406/contracts';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { roleNames } from '../../shared/access/wording.ts';
import { useAction, useApi } from '../../shared/api/hooks.ts';
import { useFormats, useWording } from '../../shared/language/language.ts';
import { Ago } from '../../shared/time/time.tsx';
import { DataTable, RowMenu } from '../../shared/ui/data-table.tsx';
import { confirmThen, DialogButton } from '../../shared/ui/dialogs.tsx';
import { Hint, Panel } from '../../shared/ui/layout.tsx';
import { Loaded } from '../../shared/ui/loaded.tsx';
import { common } from '../../shared/ui/wording.ts';
import { GrantForm, showSecret } from './grant-form.tsx';
import { userWording } from './wording.ts';

const wording = { ...common, ...userWording };

function TokenForm(): ReactNode {
  const t = useWording(wording);
  const add = useAction('addToken', {
    showsOwnError: true,
    onSuccess: ({ name, secret }) =>
      showSecret(t('tokenFor', { name }), secret, <Text size="sm">{t('tokenHint')}</Text>),
  });
  return (
    <GrantForm
      initial={{ name: '', role: 'viewer' }}
      action={add}
      submitLabel={t('add')}
      submit={(body) => add.mutate({ body })}
    />
  );
}

export function Tokens(): ReactNode {
  const t = useWording(wording);
  const roleName = useWording(roleNames);
  const formats = useFormats();
  const query = useApi('listTokens', {});
  const revoke = useAction('revokeToken');
  const menu = ({ id, name }: Token): ReactNode => (
    <RowMenu
      name={name}
      actions={[
        {
          label: t('revoke'),
          icon: Trash2,
          destructive: true,
          run: () =>
            confirmThen(t('revoke'), t('revokeQuestion', { name }), () =>
              revoke.mutate({ params: { id } }),
            ),
        },
      ]}
    />
  );
  return (
    <Panel
      title={t('tokens')}
      aside={
        <DialogButton label={t('addToken')} variant="default">
          <TokenForm />
        </DialogButton>
      }
    >
      <Loaded query={query}>
        {({ items }) =>
          items.length === 0 ? (
            <Hint>{t('noTokens')}</Hint>
          ) : (
            <DataTable
              rows={items}
              rowKey={({ id }) => id}
              columns={[
                {
                  title: t('name'),
                  place: 'lead',
                  cell: ({ name }) => (
                    <Text inherit fw={600}>
                      {name}
                    </Text>
                  ),
                },
                { title: t('role'), cell: ({ role }) => roleName(role) },
                {
                  title: t('created'),
                  labelled: true,
                  cell: ({ createdAt }) => formats.utcDate(createdAt),
                },
                {
                  title: t('lastUsed'),
                  labelled: true,
                  cell: ({ lastUsedAt }) => (lastUsedAt ? <Ago at={lastUsedAt} /> : t('never')),
                },
                { title: t('actions'), place: 'end', cell: menu },
              ]}
            />
          )
        }
      </Loaded>
    </Panel>
  );
}
