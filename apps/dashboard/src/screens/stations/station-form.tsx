import { Fieldset, Group, NativeSelect, Stack, TextInput } from '@mantine/core';
import { positionFromFields } from '@veille406/beacon';
import { newStation, type Station } from '@veille406/contracts';
import type { ReactNode } from 'react';
import { useAction } from '../../shared/api/hooks.ts';
import { useWording } from '../../shared/language/language.ts';
import { useCheckedForm } from '../../shared/ui/checked-form.ts';
import { closeDialog, DialogForm } from '../../shared/ui/dialogs.tsx';
import { PositionFields } from '../../shared/position/position-fields.tsx';
import { Hint } from '../../shared/ui/layout.tsx';
import { numberFrom } from '../../shared/ui/typed-number.ts';
import { common } from '../../shared/ui/wording.ts';
import { showSetUp } from './enrolment.tsx';
import { stationWording } from './wording.ts';

const wording = { ...common, ...stationWording };

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

/** `1,326` may be a thousand times `1.326`, so it is refused. */
function metresFrom(typed: string): number | undefined {
  const digits = typed.trim().replace(/\s*m$/i, '');
  return /[.,]\d{3}$/.test(digits) ? NaN : numberFrom(digits);
}

/** Edits `station`, or enrols a new one with a letter that none of `others` has. */
export function StationForm({
  station,
  others = [],
}: {
  station?: Station;
  others?: Station[];
}): ReactNode {
  const t = useWording(wording);
  const enrol = useAction('enrolStation', {
    onSuccess: (enrolment) => showSetUp({ id: enrolment.id, enrolment }),
    showsOwnError: true,
  });
  const update = useAction('updateStation', { onSuccess: closeDialog, showsOwnError: true });
  const freeLetter = LETTERS.find((letter) => others.every((other) => other.letter !== letter));
  const altitude = station?.position?.altitudeMetres;
  const { form, onSubmit } = useCheckedForm({
    schema: newStation,
    initialValues: {
      id: station?.id ?? '',
      letter: station?.letter ?? freeLetter ?? 'Z',
      name: station?.name ?? '',
      latitude: String(station?.position?.latitude ?? ''),
      longitude: String(station?.position?.longitude ?? ''),
      altitudeMetres: String(altitude === undefined ? '' : Math.round(altitude)),
      mastHeightMetres: String(station?.mastHeightMetres ?? ''),
    },
    advice: {
      id: t('idAdvice'),
      altitudeMetres: t('altitudeAdvice'),
      mastHeightMetres: t('mastAdvice'),
    },
    toBody: (values) => ({
      id: values.id.trim(),
      letter: values.letter,
      name: values.name.trim() || null,
      position: (values.latitude + values.longitude + values.altitudeMetres).trim()
        ? { ...positionFromFields(values), altitudeMetres: metresFrom(values.altitudeMetres) }
        : null,
      mastHeightMetres: metresFrom(values.mastHeightMetres) ?? null,
    }),
    submit: ({ id, position, ...named }): void => {
      if (!station) return enrol.mutate({ body: { id, position, ...named } });
      // The position shown may be its GPS's, which must not become the enrolled one unasked.
      const moved = ['latitude', 'longitude', 'altitudeMetres'].some((field) =>
        form.isDirty(field),
      );
      update.mutate({ params: { id }, body: { ...named, ...(moved && { position }) } });
    },
  });
  return (
    <DialogForm
      onSubmit={onSubmit}
      action={station ? update : enrol}
      submitLabel={t(station ? 'save' : 'enrolSubmit')}
    >
      {!station && (
        <TextInput
          label={t('id')}
          description={t('idHint')}
          placeholder="chamrousse"
          autoCapitalize="none"
          data-autofocus
          {...form.getInputProps('id')}
        />
      )}
      <Group align="flex-start" gap="sm" wrap="nowrap">
        <TextInput
          label={t('name')}
          description={t('optional')}
          flex={1}
          {...form.getInputProps('name')}
        />
        <NativeSelect label={t('letter')} w={84} data={LETTERS} {...form.getInputProps('letter')} />
      </Group>
      <Fieldset legend={t('site')} p="sm" pt={4}>
        <Stack gap="xs">
          <Hint>{t('siteHint')}</Hint>
          <PositionFields form={form} />
          <Group grow align="flex-start" gap="sm">
            <TextInput
              label={t('altitude')}
              autoComplete="off"
              {...form.getInputProps('altitudeMetres')}
            />
            <TextInput
              label={t('mastField')}
              inputMode="decimal"
              autoComplete="off"
              {...form.getInputProps('mastHeightMetres')}
            />
          </Group>
        </Stack>
      </Fieldset>
    </DialogForm>
  );
}
