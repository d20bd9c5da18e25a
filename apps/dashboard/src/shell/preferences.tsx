import { Group, SegmentedControl, useMantineColorScheme, VisuallyHidden } from '@mantine/core';
import { Moon, Sun, SunMoon } from 'lucide-react';
import type { ReactNode } from 'react';
import { chooseLanguage, useLanguage, useWording } from '../shared/language/language.ts';
import { shellWording } from './wording.ts';

const SCHEMES = [
  ['light', Sun],
  ['dark', Moon],
  ['auto', SunMoon],
] as const;

export function Preferences(): ReactNode {
  const t = useWording(shellWording);
  const language = useLanguage();
  const { colorScheme, setColorScheme } = useMantineColorScheme();
  return (
    <Group gap={6} wrap="nowrap">
      <SegmentedControl
        size="xs"
        aria-label={t('language')}
        value={language}
        onChange={chooseLanguage}
        data={[
          { value: 'fr', label: <span title="Français">FR</span> },
          { value: 'en', label: <span title="English">EN</span> },
        ]}
      />
      <SegmentedControl
        size="xs"
        aria-label={t('appearance')}
        value={colorScheme}
        onChange={setColorScheme}
        data={SCHEMES.map(([value, Icon]) => ({
          value,
          label: (
            <span title={t(value)}>
              <Icon size={15} style={{ verticalAlign: -3 }} />
              <VisuallyHidden>{t(value)}</VisuallyHidden>
            </span>
          ),
        }))}
      />
    </Group>
  );
}
