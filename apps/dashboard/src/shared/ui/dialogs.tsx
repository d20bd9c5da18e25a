import { Button, Group, Stack, Text } from '@mantine/core';
import { modals } from '@mantine/modals';
import { Plus } from 'lucide-react';
import type { FormEventHandler, ReactNode } from 'react';
import { currentLanguage, useWording } from '../language/language.ts';
import { translator } from '../language/translate.ts';
import { Failure } from './loaded.tsx';
import { common } from './wording.ts';

export function closeDialog(): void {
  modals.closeAll();
}

export function openDialog(title: string, children: ReactNode, size: 'md' | 'lg' = 'md'): void {
  const t = translator(common, currentLanguage());
  modals.open({
    title,
    children,
    size,
    // A slip of the thumb must not lose a half-filled form, or a secret that is shown once.
    closeOnClickOutside: false,
    closeButtonProps: { 'aria-label': t('close') },
  });
}

/** Asks before something that cannot be undone. `label` names the act. */
export function confirmThen(label: string, question: string, act: () => void): void {
  const t = translator(common, currentLanguage());
  modals.openConfirmModal({
    title: label,
    children: <Text size="sm">{question}</Text>,
    labels: { confirm: label, cancel: t('cancel') },
    confirmProps: { color: 'red' },
    closeButtonProps: { 'aria-label': t('close') },
    onConfirm: act,
  });
}

interface DialogFormProps {
  onSubmit: FormEventHandler<HTMLFormElement>;
  action: { isPending: boolean; error: Error | null };
  submitLabel?: string;
  children: ReactNode;
}

export function DialogForm({
  onSubmit,
  action,
  submitLabel,
  children,
}: DialogFormProps): ReactNode {
  const t = useWording(common);
  return (
    <form onSubmit={onSubmit} noValidate>
      <Stack gap="sm">
        {children}
        <Failure error={action.error} />
        <Group justify="flex-end" gap="xs" mt="xs">
          <Button variant="default" onClick={closeDialog}>
            {t('cancel')}
          </Button>
          <Button type="submit" loading={action.isPending}>
            {submitLabel ?? t('save')}
          </Button>
        </Group>
      </Stack>
    </form>
  );
}

export function DoneButton(): ReactNode {
  const t = useWording(common);
  return (
    <Button variant="default" ml="auto" onClick={closeDialog}>
      {t('done')}
    </Button>
  );
}

interface DialogButtonProps {
  label: string;
  size?: 'md' | 'lg';
  variant?: 'default';
  children: ReactNode;
}

/** The button that adds something to a page, through the form in `children`. */
export function DialogButton({ label, size, variant, children }: DialogButtonProps): ReactNode {
  return (
    <Button
      variant={variant}
      leftSection={<Plus size={16} />}
      onClick={() => openDialog(label, children, size)}
    >
      {label}
    </Button>
  );
}
