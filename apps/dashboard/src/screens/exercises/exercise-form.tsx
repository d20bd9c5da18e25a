import { SimpleGrid, Textarea, TextInput } from '@mantine/core';
import { MAX_EXERCISE_DAYS, newExercise, type Exercise } from '@veille406/contracts';
import type { ReactNode } from 'react';
import { useSession } from '../../shared/access/session.ts';
import { useAction } from '../../shared/api/hooks.ts';
import { hexIdsIn } from '../../shared/incident/typed-ids.ts';
import { useFormats, useWording } from '../../shared/language/language.ts';
import { hubNow } from '../../shared/time/clock.ts';
import { useCheckedForm } from '../../shared/ui/checked-form.ts';
import { closeDialog, DialogForm } from '../../shared/ui/dialogs.tsx';
import { common } from '../../shared/ui/wording.ts';
import { exerciseWording } from './wording.ts';

const wording = { ...common, ...exerciseWording };

const USUAL_LENGTH_MS = 4 * 3_600_000;
const PAIR = { base: 1, xs: 2 };

/** The field knows no time zone; here it holds UTC, to the minute. */
const toField = (at: string | number): string => new Date(at).toISOString().slice(0, 16);
const fromField = (typed: string): string => `${typed}:00Z`;

export function ExerciseForm({ exercise }: { exercise?: Exercise }): ReactNode {
  const t = useWording(wording);
  const formats = useFormats();
  const { name: me } = useSession();
  const declare = useAction('declareExercise', { onSuccess: closeDialog, showsOwnError: true });
  const update = useAction('updateExercise', { onSuccess: closeDialog, showsOwnError: true });
  const { form, onSubmit } = useCheckedForm({
    schema: newExercise,
    initialValues: {
      name: '',
      location: '',
      description: '',
      contactName: me,
      contactPhone: '',
      ...exercise,
      hexIds: exercise?.hexIds.join('\n') ?? '',
      startsAt: toField(exercise?.startsAt ?? hubNow()),
      endsAt: toField(exercise?.endsAt ?? hubNow() + USUAL_LENGTH_MS),
    },
    advice: { hexIds: t('hexIdsAdvice'), endsAt: t('endAdvice', { days: MAX_EXERCISE_DAYS }) },
    check: (values) => ({ hexIds: hexIdsIn(values.hexIds).problem }),
    toBody: (values) => ({
      ...values,
      hexIds: hexIdsIn(values.hexIds).hexIds,
      startsAt: fromField(values.startsAt),
      endsAt: fromField(values.endsAt),
    }),
    submit: (body) =>
      exercise ? update.mutate({ params: { id: exercise.id }, body }) : declare.mutate({ body }),
  });
  const timeField = (field: 'startsAt' | 'endsAt', label: string): ReactNode => {
    const atMs = Date.parse(fromField(form.values[field]));
    const local = !Number.isNaN(atMs) && t('localTime', { time: formats.localTime(atMs) });
    return (
      <TextInput
        type="datetime-local"
        label={`${label} (UTC)`}
        description={local}
        {...form.getInputProps(field)}
      />
    );
  };
  return (
    <DialogForm onSubmit={onSubmit} action={exercise ? update : declare}>
      <TextInput
        label={t('name')}
        placeholder="SATER 38"
        data-autofocus
        {...form.getInputProps('name')}
      />
      <Textarea
        label={t('hexIds')}
        description={t('hexIdsHint')}
        autosize
        minRows={2}
        spellCheck={false}
        classNames={{ input: 'mono' }}
        {...form.getInputProps('hexIds')}
      />
      <SimpleGrid cols={PAIR} spacing="sm">
        {timeField('startsAt', t('start'))}
        {timeField('endsAt', t('end'))}
        <TextInput label={t('contactName')} {...form.getInputProps('contactName')} />
        <TextInput label={t('contactPhone')} type="tel" {...form.getInputProps('contactPhone')} />
      </SimpleGrid>
      <TextInput label={t('location')} {...form.getInputProps('location')} />
      <Textarea
        label={t('description')}
        autosize
        minRows={2}
        {...form.getInputProps('description')}
      />
    </DialogForm>
  );
}
