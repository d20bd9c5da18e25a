import { EmptyState, Group, Stack, Text, Title } from '@mantine/core';
import type { LucideIcon } from 'lucide-react';
import { Fragment, useId, type ReactNode } from 'react';
import { usePageTitle } from './document-title.ts';
import classes from './ui.module.css';

interface PageProps {
  title: string;
  intro?: string;
  actions?: ReactNode;
  /** The page draws its own heading. */
  bare?: boolean;
  children: ReactNode;
}

export function Page({ title, intro, actions, bare, children }: PageProps): ReactNode {
  usePageTitle(title);
  return (
    <Stack className={classes.page}>
      {!bare && (
        <Group justify="space-between" align="flex-start" gap="sm" mb={4}>
          <Stack gap={4} flex="1 1 18rem" miw={0}>
            <Title order={1}>{title}</Title>
            {intro && (
              <Text c="dimmed" size="sm" maw="46rem">
                {intro}
              </Text>
            )}
          </Stack>
          {actions && <Group gap="xs">{actions}</Group>}
        </Group>
      )}
      {children}
    </Stack>
  );
}

interface PanelProps {
  title?: string;
  aside?: ReactNode;
  children: ReactNode;
}

export function Panel({ title, aside, children }: PanelProps): ReactNode {
  const titleId = useId();
  return (
    <Stack
      component="section"
      className={classes.panel}
      gap="sm"
      aria-labelledby={title && titleId}
    >
      {title && (
        <Group justify="space-between" gap="xs">
          <Title order={2} id={titleId} miw={0}>
            {title}
          </Title>
          {aside}
        </Group>
      )}
      {children}
    </Stack>
  );
}

/** Two columns on a wide screen, one on a phone or on paper. */
export function Columns({ children }: { children: ReactNode }): ReactNode {
  return <div className={classes.columns}>{children}</div>;
}

export type Fact = readonly [label: string, value: ReactNode];

/** Labels and values. One with no value is left out. */
export function Facts({ facts }: { facts: Fact[] }): ReactNode {
  return (
    <dl className={classes.facts}>
      {facts
        .filter(([, value]) => value != null && value !== false && value !== '')
        .map(([label, value], index) => (
          <Fragment key={index}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
    </dl>
  );
}

/** Secondary text. */
export function Hint({ children }: { children: ReactNode }): ReactNode {
  return (
    <Text component="div" size="sm" c="dimmed" fw={400}>
      {children}
    </Text>
  );
}

interface EmptyProps {
  icon: LucideIcon;
  title: string;
  hint?: string;
  children?: ReactNode;
}

export function Empty({ icon: Icon, title, hint, children }: EmptyProps): ReactNode {
  return (
    <EmptyState
      py="xl"
      size="sm"
      icon={<Icon />}
      title={title}
      description={hint}
      withIndicatorBackground
    >
      {children && <EmptyState.Actions>{children}</EmptyState.Actions>}
    </EmptyState>
  );
}
