import { Fieldset, TextInput } from '@mantine/core';
import { positionFromFields } from '@veille406/beacon';
import { newBearing } from '@veille406/contracts';
import type { ReactNode } from 'react';
import { useAction } from '../../../shared/api/hooks.ts';
import { useWording } from '../../../shared/language/language.ts';
import { useCheckedForm } from '../../../shared/ui/checked-form.ts';
import { Choice } from '../../../shared/ui/choice.tsx';
import { closeDialog, DialogForm } from '../../../shared/ui/dialogs.tsx';
import { PositionFields } from '../../../shared/position/position-fields.tsx';
import { numberFrom } from '../../../shared/ui/typed-number.ts';
import { bearingWording } from './wording.ts';

const ERROR_DEGREES = { sharp: 2, fair: 5, poor: 15 };

export function BearingForm({ incidentId }: { incidentId: string }): ReactNode {
  const t = useWording(bearingWording);
  const add = useAction('addBearing', { onSuccess: closeDialog, showsOwnError: true });
  const { form, onSubmit } = useCheckedForm({
    schema: newBearing,
    initialValues: {
      bearingDegrees: '',
      reference: 'magnetic',
      band: '406',
      quality: 'fair' as keyof typeof ERROR_DEGREES,
      latitude: '',
      longitude: '',
    },
    toBody: (values) => ({
      ...values,
      bearingDegrees: numberFrom(values.bearingDegrees),
      errorDegrees: ERROR_DEGREES[values.quality],
      position: positionFromFields(values),
    }),
    submit: (body) => add.mutate({ params: { id: incidentId }, body }),
  });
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
      <Fieldset legend={t('takenFrom')} p="sm" pt={4}>
        <PositionFields form={form} />
      </Fieldset>
    </DialogForm>
  );
}
