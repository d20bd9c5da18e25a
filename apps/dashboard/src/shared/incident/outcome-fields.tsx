import { Radio, Stack, Textarea } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { outcome } from '@veille406/contracts';
import type { ReactNode } from 'react';
import { useWording } from '../language/language.ts';
import { closingWording, outcomeNames } from './wording.ts';

export const NO_OUTCOME = { outcome: '', text: '' };

export function closingFrom(values: typeof NO_OUTCOME): object {
  return { ...values, text: values.text.trim() || undefined };
}

export function OutcomeFields({ form }: { form: UseFormReturnType<typeof NO_OUTCOME> }): ReactNode {
  const t = useWording(closingWording);
  const outcomeName = useWording(outcomeNames);
  return (
    <>
      <Radio.Group label={t('outcome')} {...form.getInputProps('outcome')}>
        <Stack gap="sm" my="xs">
          {outcome.options.map((value) => (
            <Radio key={value} value={value} label={outcomeName(value)} />
          ))}
        </Stack>
      </Radio.Group>
      <Textarea label={t('comment')} autosize minRows={2} {...form.getInputProps('text')} />
    </>
  );
}
