import { Group, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { Panel } from '../shared/ui/layout.tsx';
import { OldNewsBanner, SimulationBanner } from './banners.tsx';
import { Brand } from './brand.tsx';
import { usePageTitle } from '../shared/ui/document-title.ts';
import { Preferences } from './preferences.tsx';
import classes from './shell.module.css';
import { WaitingBanner } from './waiting.tsx';

/** What surrounds a page that needs no session. */
export function Doorway({ title, children }: { title: string; children: ReactNode }): ReactNode {
  usePageTitle(title);
  return (
    <main>
      <SimulationBanner />
      <OldNewsBanner />
      <WaitingBanner />
      <div className={classes.doorway}>
        <Group justify="space-between">
          <Brand />
          <Preferences />
        </Group>
        <Panel>
          <Title order={1} fz="xl">
            {title}
          </Title>
          {children}
        </Panel>
      </div>
    </main>
  );
}
