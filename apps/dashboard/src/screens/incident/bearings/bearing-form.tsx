import { SimpleGrid, TextInput } from '@mantine/core';
import { parseTypedPosition, type Position } from '@veille406/beacon';
import { newBearing } from '@veille406/contracts';
import type { ReactNode } from 'react';
import { useSession } from '../../../shared/access/session.ts';
import { useQueuedAction } from '../../../shared/api/queued-action.ts';
import { useFormats, useWording } from '../../../shared/language/language.ts';
import { hubNow } from '../../../shared/time/clock.ts';
import { useCheckedForm } from '../../../shared/ui/checked-form.ts';
import { Choice } from '../../../shared/ui/choice.tsx';
import { closeDialog, DialogForm } from '../../../shared/ui/dialogs.tsx';
import { PositionField, typedFrom } from '../../../shared/position/position-fields.tsx';
import { numberFrom } from '../../../shared/ui/typed-number.ts';
import { lastTimeAt } from './time-of-day.ts';
import { bearingWording } from './wording.ts';

const ERROR_DEGREES = { sharp: 2, fair: 5, poor: 15 };

export function BearingForm({
  incidentId,
  from,
}: {
  incidentId: string;
  from?: Position;
}): ReactNode {
  const t = useWording(bearingWording);
  const formats = useFormats();
  const { name } = useSession();
  const add = useQueuedAction('addBearing', { onSuccess: closeDialog, showsOwnError: true });
  const { form, onSubmit } = useCheckedForm({
    schema: newBearing,
    initialValues: {
      bearingDegrees: '',
      reference: 'magnetic',
      band: '406',
      quality: 'fair' as keyof typeof ERROR_DEGREES,
      position: from ? typedFrom(from) : '',
      observer: '',
      time: '',
    },
    advice: { position: t('positionAdvice') },
    toBody: (values) => ({
      ...values,
      bearingDegrees: numberFrom(values.bearingDegrees),
      errorDegrees: ERROR_DEGREES[values.quality],
      position: parseTypedPosition(values.position),
      observer: values.observer.trim() || undefined,
      time: values.time ? lastTimeAt(values.time, hubNow()) : undefined,
    }),
    submit: (body) => add.mutate({ params: { id: incidentId }, body }),
  });
  const takenAt = form.values.time && lastTimeAt(form.values.time, hubNow());
  const options = (...keys: Parameters<typeof t>[0][]): { value: string; label: string }[] =>
    keys.map((value) => ({ value, label: t(value) }));
  return (
    <DialogForm onSubmit={onSubmit} action={add}>
      <TextInput
        label={t('bearingDegrees')}
        size="lg"
        inputMode="decimal"
        autoComplete="off"
        rightSection="°"
        data-autofocus
        {...form.getInputProps('bearingDegrees')}
      />
      <Choice
        label={t('reference')}
        description={form.values.reference === 'magnetic' && t('magneticHint')}
        options={options('magnetic', 'true')}
        {...form.getInputProps('reference')}
      />
      <Choice label={t('band')} options={options('406', '121.5')} {...form.getInputProps('band')} />
      <Choice
        label={t('quality')}
        options={options('sharp', 'fair', 'poor')}
        {...form.getInputProps('quality')}
      />
      <PositionField label={t('takenFrom')} mayBeMine {...form.getInputProps('position')} />
      <SimpleGrid cols={2} spacing="sm">
        <TextInput
          label={t('observer')}
          description={t('observerHint')}
          placeholder={name}
          {...form.getInputProps('observer')}
        />
        <TextInput
          type="time"
          label={t('takenAt')}
          description={
            takenAt
              ? t('ago', { duration: formats.duration((hubNow() - Date.parse(takenAt)) / 1000) })
              : t('takenAtHint')
          }
          {...form.getInputProps('time')}
        />
      </SimpleGrid>
    </DialogForm>
  );
}
