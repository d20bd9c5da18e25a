'use client';

import { Box, Stack } from '@mantine/core';
import { ModalsProvider } from '@mantine/modals';
import { useEffect, type ReactNode } from 'react';
import { SessionContext, useSessionQuery } from '../shared/access/session.ts';
import { SignIn } from './sign-in.tsx';
import { Alarm } from './alarm/alarm.tsx';
import { LiveProvider } from '../shared/api/live.tsx';
import { useOutbox } from '../shared/api/queued-action.ts';
import { useWording } from '../shared/language/language.ts';
import { Loaded } from '../shared/ui/loaded.tsx';
import { LostLinkBanner, SimulationBanner } from './banners.tsx';
import { Brand } from './brand.tsx';
import { Doorway } from './doorway.tsx';
import { Header } from './header.tsx';
import { Navigation } from './navigation.tsx';
import classes from './shell.module.css';
import { WaitingBanner } from './waiting.tsx';
import { shellWording } from './wording.ts';

/** What surrounds every page that needs a session. Signing in keeps the address that was asked. */
export function Room({ children }: { children: ReactNode }): ReactNode {
  const t = useWording(shellWording);
  const session = useSessionQuery();
  const outbox = useOutbox();
  const user = session.data?.name ?? null;
  useEffect(() => outbox.setUser(user), [outbox, user]);
  if (session.data === null) return <SignIn />;
  if (session.isPending) return <SimulationBanner />;
  if (!session.data) {
    return (
      <Doorway title={t('lostTitle')}>
        <Loaded query={session}>{() => null}</Loaded>
      </Doorway>
    );
  }
  return (
    <SessionContext value={session.data}>
      <LiveProvider>
        <ModalsProvider>
          <a href="#content" className={`${classes.skip} screen-only`}>
            {t('skip')}
          </a>
          <div className={classes.room}>
            <aside className={classes.sidebar}>
              <Stack gap="sm">
                <Box px={6}>
                  <Brand />
                </Box>
                <Navigation />
              </Stack>
            </aside>
            <div className={classes.body}>
              <header className={classes.top}>
                <SimulationBanner />
                <Header />
                <LostLinkBanner />
                <WaitingBanner />
                <Alarm />
              </header>
              <main id="content" tabIndex={-1} className={classes.main}>
                {children}
              </main>
            </div>
          </div>
        </ModalsProvider>
      </LiveProvider>
    </SessionContext>
  );
}
