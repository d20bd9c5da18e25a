import { ColorSwatch, Group, Stack, Text } from '@mantine/core';
import { COVERAGE_COLOURS, type CoverageReport } from '@veille406/contracts';
import type { ReactNode } from 'react';
import { useWording } from '../../shared/language/language.ts';
import { Hint } from '../../shared/ui/layout.tsx';
import { coverageWording } from './wording.ts';

type Areas = CoverageReport['squareKm'];

export function Legend({ squareKm, isTrying }: { squareKm: Areas; isTrying: boolean }): ReactNode {
  const t = useWording(coverageWording);
  const kinds: (keyof Areas)[] = [
    'three',
    'one',
    ...(isTrying ? (['added'] as const) : []),
    'none',
  ];
  return (
    <Stack gap={6}>
      {kinds.map((kind) => {
        const [red, green, blue, opacity] = COVERAGE_COLOURS[kind];
        return (
          <Group key={kind} gap="xs" wrap="nowrap">
            <ColorSwatch
              size={18}
              radius="sm"
              color={`rgb(${red} ${green} ${blue} / ${opacity / 255})`}
              styles={{ alphaOverlay: { background: 'white' } }}
            />
            <Text size="sm" flex={1}>
              {t(kind)}
            </Text>
            <Text size="sm" fw={600} style={{ whiteSpace: 'nowrap' }}>
              {t('squareKm', { area: squareKm[kind] })}
            </Text>
          </Group>
        );
      })}
      <Hint>{t('uncoloured')}</Hint>
    </Stack>
  );
}
