import { Radio, Stack, Textarea } from '@mantine/core';
import { outcome, routes, type Incident } from '@veille406/contracts';
import type { ReactNode } from 'react';
import { useAction } from '../../shared/api/hooks.ts';
import { isLiveDistress, isOnAir } from '../../shared/incident/standing.ts';
import { outcomeNames } from '../../shared/incident/wording.ts';
import { useWording } from '../../shared/language/language.ts';
import { useCheckedForm } from '../../shared/ui/checked-form.ts';
import { closeDialog, DialogForm } from '../../shared/ui/dialogs.tsx';
import { Hint } from '../../shared/ui/layout.tsx';
import { Notice } from '../../shared/ui/tag.tsx';
import { fileWording } from './wording.ts';

export function CloseForm({ incident }: { incident: Incident }): ReactNode {
  const t = useWording(fileWording);
  const outcomeName = useWording(outcomeNames);
  const close = useAction('closeIncident', { onSuccess: closeDialog, showsOwnError: true });
  const { form, onSubmit } = useCheckedForm({
    schema: routes.closeIncident.body,
    initialValues: { outcome: '', text: '' },
    toBody: (values) => ({ ...values, text: values.text.trim() || undefined }),
    submit: (body) => close.mutate({ params: { id: incident.id }, body }),
  });
  return (
    <DialogForm onSubmit={onSubmit} action={close} submitLabel={t('closeIncident')}>
      {isLiveDistress(incident) && isOnAir(incident) ? (
        <Notice tone="caution">{t('stillHeard')}</Notice>
      ) : (
        <Hint>{t('closeHint')}</Hint>
      )}
      <Radio.Group label={t('outcome')} {...form.getInputProps('outcome')}>
        <Stack gap="sm" my="xs">
          {outcome.options.map((value) => (
            <Radio key={value} value={value} label={outcomeName(value)} />
          ))}
        </Stack>
      </Radio.Group>
      <Textarea label={t('comment')} autosize minRows={2} {...form.getInputProps('text')} />
    </DialogForm>
  );
}
