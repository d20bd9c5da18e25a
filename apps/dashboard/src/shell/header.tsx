import { Box, Burger, Drawer, Group, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { Hourglass, Wifi, WifiOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { SoundButton } from './alarm/sound-button.tsx';
import { useLink } from '../shared/api/live.tsx';
import { useWording } from '../shared/language/language.ts';
import { useNow } from '../shared/time/clock.ts';
import { Time } from '../shared/time/time.tsx';
import { Tag } from '../shared/ui/tag.tsx';
import { common } from '../shared/ui/wording.ts';
import { Brand } from './brand.tsx';
import { Navigation } from './navigation.tsx';
import classes from './shell.module.css';
import { shellWording } from './wording.ts';

const LINK_LOOKS = {
  live: { tone: 'good', icon: Wifi },
  connecting: { tone: 'neutral', icon: Hourglass },
  lost: { tone: 'caution', icon: WifiOff },
} as const;

function Clock(): ReactNode {
  return (
    <Text size="sm" fw={600} visibleFrom="sm">
      <Time at={useNow()} dated />
    </Text>
  );
}

export function Header(): ReactNode {
  const t = useWording(shellWording);
  const words = useWording(common);
  const { state } = useLink();
  const [menuOpen, menu] = useDisclosure();
  return (
    <div className={`${classes.header} screen-only`}>
      <Group gap={6} wrap="nowrap" hiddenFrom="lg" mr={{ sm: 'md' }}>
        <Burger
          size="sm"
          w={36}
          h={40}
          opened={menuOpen}
          onClick={menu.open}
          aria-label={t('menu')}
        />
        <Brand />
      </Group>
      <Clock />
      <Box ml="auto" role="status" flex="none">
        <Tag {...LINK_LOOKS[state]}>{t(state)}</Tag>
      </Box>
      <SoundButton />
      <Drawer
        opened={menuOpen}
        onClose={menu.close}
        title="Veille406"
        size="17rem"
        closeButtonProps={{ 'aria-label': words('close') }}
        styles={{
          title: { fontWeight: 700 },
          content: { display: 'flex', flexDirection: 'column' },
          body: { display: 'flex', flex: 1 },
        }}
      >
        <Navigation onNavigate={menu.close} />
      </Drawer>
    </div>
  );
}
