import '@fontsource-variable/inter/wght.css';
import '@fontsource-variable/jetbrains-mono/wght.css';
import '@mantine/core/styles.layer.css';
import '@mantine/notifications/styles.layer.css';
import '../shared/ui/global.css';
import { ColorSchemeScript, mantineHtmlProps } from '@mantine/core';
import type { ReactNode } from 'react';
import { Providers } from '../shell/providers.tsx';

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="fr" {...mantineHtmlProps}>
      <head>
        <ColorSchemeScript defaultColorScheme="auto" />
      </head>
      <body>
        <noscript>Veille406 a besoin de JavaScript. Veille406 needs JavaScript.</noscript>
        <Providers>{children}</Providers>
      </body>
    </html>
  );
}
