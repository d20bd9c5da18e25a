'use client';

import { MantineProvider } from '@mantine/core';
import { useMounted } from '@mantine/hooks';
import { Notifications, notifications } from '@mantine/notifications';
import { QueryClientProvider } from '@tanstack/react-query';
import { usePathname } from 'next/navigation';
import { useEffect, useState, type ReactNode } from 'react';
import { describeFailure } from '../shared/api/failure.ts';
import { createQueryClient } from '../shared/api/query-client.ts';
import { currentLanguage, useLanguage, useWording } from '../shared/language/language.ts';
import { cssVariables, theme } from '../shared/ui/theme.ts';
import { common } from '../shared/ui/wording.ts';
import { OfflineProvider } from './offline.tsx';

function showFailure(error: Error): void {
  const { title, detail } = describeFailure(error, currentLanguage());
  notifications.show({ color: 'red', title, message: detail, autoClose: 10_000 });
}

export function Providers({ children }: { children: ReactNode }): ReactNode {
  const [queries] = useState(() => createQueryClient(showFailure));
  const t = useWording(common);
  const language = useLanguage();
  // The exported HTML cannot know the reader's language, time zone or session.
  const mounted = useMounted();
  const isForPaper = usePathname().startsWith('/report');

  useEffect(() => {
    document.documentElement.lang = language;
  }, [language]);

  const named = {
    Notification: { defaultProps: { closeButtonProps: { 'aria-label': t('close') } } },
  };
  return (
    <MantineProvider
      theme={{ ...theme, components: { ...theme.components, ...named } }}
      cssVariablesResolver={cssVariables}
      defaultColorScheme="auto"
      forceColorScheme={isForPaper ? 'light' : undefined}
    >
      <QueryClientProvider client={queries}>
        <Notifications position="bottom-center" />
        {mounted && <OfflineProvider>{children}</OfflineProvider>}
      </QueryClientProvider>
    </MantineProvider>
  );
}
