import { Stack, Text, UnstyledButton } from '@mantine/core';
import {
  BellRing,
  Binary,
  CircleUser,
  Flag,
  History,
  LogOut,
  Mountain,
  Radar,
  RadioTower,
  Tags,
  Users,
  type LucideIcon,
} from 'lucide-react';
import Link from 'next/link';
import { usePathname } from 'next/navigation';
import type { ReactNode } from 'react';
import { useMay, useSession, useSetSession } from '../shared/access/session.ts';
import { useAction } from '../shared/api/hooks.ts';
import { useOutbox } from '../shared/api/queued-action.ts';
import { confirmThen } from '../shared/ui/dialogs.tsx';
import { useWording } from '../shared/language/language.ts';
import { Preferences } from './preferences.tsx';
import classes from './shell.module.css';
import { shellWording } from './wording.ts';

export function Navigation({ onNavigate }: { onNavigate?: () => void }): ReactNode {
  const t = useWording(shellWording);
  const path = usePathname();
  const { name } = useSession();
  const mayManageUsers = useMay('listUsers');
  const setSession = useSetSession();
  const outbox = useOutbox();
  const signOut = useAction('signOut', {
    onSuccess: () => {
      for (const { id } of outbox.entries()) outbox.discard(id);
      setSession(null);
    },
  });
  const leave = (): void =>
    outbox.entries().length === 0
      ? signOut.mutate({})
      : confirmThen(t('signOut'), t('signOutWaiting'), () => signOut.mutate({}));

  const link = (href: string, Icon: LucideIcon, label: string): ReactNode => (
    // With no prefetch, a poor link is left to the alert.
    <Link
      href={href}
      prefetch={false}
      className={classes.link}
      aria-current={path === href ? 'page' : undefined}
      onClick={onNavigate}
    >
      <Icon size={18} />
      <Text span inherit truncate>
        {label}
      </Text>
    </Link>
  );

  return (
    <Stack component="nav" aria-label={t('pages')} gap={2} flex={1}>
      {link('/', Radar, t('watch'))}
      {link('/stations/', RadioTower, t('stations'))}
      {link('/coverage/', Mountain, t('coverage'))}
      {link('/history/', History, t('history'))}
      {link('/decoder/', Binary, t('decoder'))}
      <Text size="xs" c="dimmed" fw={600} px={10} mt="md" mb={2}>
        {t('manage')}
      </Text>
      {link('/exercises/', Flag, t('exercises'))}
      {link('/beacons/', Tags, t('beacons'))}
      {link('/notifications/', BellRing, t('notifications'))}
      {mayManageUsers && link('/users/', Users, t('users'))}
      <Stack gap={2} mt="auto" pt="md" pb="xs">
        {link('/account/', CircleUser, name)}
        <UnstyledButton className={classes.link} onClick={leave}>
          <LogOut size={18} />
          {t('signOut')}
        </UnstyledButton>
      </Stack>
      <Preferences />
    </Stack>
  );
}
