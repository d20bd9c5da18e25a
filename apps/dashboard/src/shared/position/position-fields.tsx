import { Button, Group, Stack, TextInput } from '@mantine/core';
import type { UseFormReturnType } from '@mantine/form';
import { formatPosition, parseTypedPosition, type Position } from '@veille406/beacon';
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
  accuracy: ['Good to {distance}.', 'Précision : {distance}.'],
  anyFormat: [
    'Decimal degrees, DMS, degrees and minutes, UTM or locator.',
    'Degrés décimaux, DMS, degrés et minutes, UTM ou locator.',
  ],
  readAs: ['Read as {position}', 'Position retenue : {position}'],
  hint: [
    'Decimal degrees; south and west are negative.',
    'En degrés décimaux ; sud et ouest négatifs.',
  ],
});

function MyPositionButton(props: {
  hint: string;
  onFound: (position: Position) => void;
}): ReactNode {
  const t = useWording(wording);
  const formats = useFormats();
  const mine = useMyPosition(props.onFound);
  return (
    <>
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
            : props.hint}
        </Hint>
      </Group>
      {mine.problem && (
        <Notice tone="caution" role="alert">
          {mine.problem}
        </Notice>
      )}
    </>
  );
}

export type TypedPosition = { latitude: string; longitude: string };

/** Text and not number fields: a phone's number pad may have no minus sign. */
export function PositionFields<Values extends TypedPosition>(props: {
  form: UseFormReturnType<Values>;
}): ReactNode {
  const form = props.form as unknown as UseFormReturnType<TypedPosition>;
  const t = useWording(wording);
  return (
    <Stack gap={6}>
      <Group grow align="flex-start" gap="sm">
        <TextInput label={t('latitude')} autoComplete="off" {...form.getInputProps('latitude')} />
        <TextInput label={t('longitude')} autoComplete="off" {...form.getInputProps('longitude')} />
      </Group>
      <MyPositionButton
        hint={t('hint')}
        onFound={({ latitude, longitude }) =>
          form.setValues({ latitude: latitude.toFixed(5), longitude: longitude.toFixed(5) })
        }
      />
    </Stack>
  );
}

interface PositionFieldProps {
  label: string;
  value?: string;
  error?: ReactNode;
  onChange: (typed: string) => void;
  /** Offers the device's own position. */
  mayBeMine?: boolean;
}

/** A whole position, in any format that the dashboard shows. It says how it read it. */
export function PositionField({
  mayBeMine,
  onChange,
  value = '',
  ...field
}: PositionFieldProps): ReactNode {
  const t = useWording(wording);
  const read = parseTypedPosition(value);
  const hint = read ? t('readAs', { position: formatPosition(read, 'decimal') }) : t('anyFormat');
  return (
    <Stack gap={6}>
      <TextInput
        {...field}
        value={value}
        autoComplete="off"
        spellCheck={false}
        placeholder="45.1885 N 5.7245 E"
        onChange={({ target }) => onChange(target.value)}
      />
      {mayBeMine ? (
        <MyPositionButton hint={hint} onFound={(mine) => onChange(typedFrom(mine))} />
      ) : (
        <Hint>{hint}</Hint>
      )}
    </Stack>
  );
}

/** To the metre, which the displayed formats are not. */
export function typedFrom({ latitude, longitude }: Position): string {
  return `${latitude.toFixed(5)}, ${longitude.toFixed(5)}`;
}
