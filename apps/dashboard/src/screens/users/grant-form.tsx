import { Radio, Stack, TextInput } from '@mantine/core';
import { ROLES, routes, type Role } from '@veille406/contracts';
import type { ReactNode } from 'react';
import { roleNames, roleRights } from '../../shared/access/wording.ts';
import { useWording } from '../../shared/language/language.ts';
import { useCheckedForm } from '../../shared/ui/checked-form.ts';
import { CopyBlock } from '../../shared/ui/copy.tsx';
import { closeDialog, DialogForm, DoneButton, openDialog } from '../../shared/ui/dialogs.tsx';
import { common } from '../../shared/ui/wording.ts';
import { userWording } from './wording.ts';

const wording = { ...common, ...userWording };

type Grant = { name: string; role: Role };

interface GrantFormProps {
  /** A name given here cannot be changed. */
  initial: Grant;
  action: { isPending: boolean; error: Error | null };
  submitLabel?: string;
  submit: (grant: Grant) => void;
}

/** A name and a role, for a user or for a token. */
export function GrantForm({ initial, action, submitLabel, submit }: GrantFormProps): ReactNode {
  const t = useWording(wording);
  const roleName = useWording(roleNames);
  const rights = useWording(roleRights);
  const { form, onSubmit } = useCheckedForm({
    schema: routes.inviteUser.body,
    initialValues: initial,
    submit,
  });
  return (
    <DialogForm onSubmit={onSubmit} action={action} submitLabel={submitLabel}>
      <TextInput
        label={t('name')}
        readOnly={initial.name !== ''}
        autoComplete="off"
        data-autofocus
        {...form.getInputProps('name')}
      />
      <Radio.Group label={t('role')} {...form.getInputProps('role')}>
        <Stack gap="xs" mt={6}>
          {ROLES.map((role) => (
            <Radio key={role} value={role} label={roleName(role)} description={rights(role)} />
          ))}
        </Stack>
      </Radio.Group>
    </DialogForm>
  );
}

export function showSecret(title: string, secret: string, advice: ReactNode): void {
  closeDialog();
  openDialog(
    title,
    <Stack gap="sm">
      {advice}
      <CopyBlock what={title} text={secret} />
      <DoneButton />
    </Stack>,
  );
}
