import { Button, Group, Stack, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { LocateFixed } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFormats, useWording } from '../language/language.ts';
import { defineWording } from '../language/translate.ts';
import { useMyPosition } from './my-position.ts';
import { Hint } from '../ui/layout.tsx';
import { Notice } from '../ui/tag.tsx';
import { common } from '../ui/wording.ts';

const wording = defineWording({
  ...common,
  here: ['Use my position', 'Utiliser ma position'],
  accuracy: ['Good to {distance}.', 'Précise à {distance} près.'],
  hint: [
    'Decimal degrees; south and west are negative.',
    'En degrés décimaux ; sud et ouest négatifs.',
  ],
});

export type TypedPosition = { latitude: string; longitude: string };

/** Text and not number fields: a phone's number pad may have no minus sign. */
export function PositionFields<Values extends TypedPosition>(props: {
  form: UseFormReturnType<Values>;
}): ReactNode {
  const form = props.form as unknown as UseFormReturnType<TypedPosition>;
  const t = useWording(wording);
  const formats = useFormats();
  const mine = useMyPosition(({ latitude, longitude }) => {
    form.setFieldValue('latitude', latitude.toFixed(5));
    form.setFieldValue('longitude', longitude.toFixed(5));
  });
  return (
    <Stack gap={6}>
      <Group grow align="flex-start" gap="sm">
        <TextInput label={t('latitude')} autoComplete="off" {...form.getInputProps('latitude')} />
        <TextInput label={t('longitude')} autoComplete="off" {...form.getInputProps('longitude')} />
      </Group>
      <Group gap="4px 12px">
        <Button
          variant="light"
          size="xs"
          h={34}
          leftSection={<LocateFixed size={15} />}
          loading={mine.searching}
          onClick={mine.locate}
        >
          {t('here')}
        </Button>
        <Hint>
          {mine.found
            ? t('accuracy', { distance: formats.distance(mine.found.accuracy) })
            : t('hint')}
        </Hint>
      </Group>
      {mine.problem && (
        <Notice tone="caution" role="alert">
          {mine.problem}
        </Notice>
      )}
    </Stack>
  );
}
