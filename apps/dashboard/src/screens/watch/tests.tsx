import { Anchor, Stack, Switch, Title } from '@mantine/core';
import type { Classification } from '@veille406/beacon';
import type { Incident } from '@veille406/contracts';
import Link from 'next/link';
import { useState, type ReactNode } from 'react';
import { useApi } from '../../shared/api/hooks.ts';
import { OPEN_STATES } from '../../shared/incident/open-distress.ts';
import { standingOf } from '../../shared/incident/standing.ts';
import { useWording } from '../../shared/language/language.ts';
import { useNow } from '../../shared/time/clock.ts';
import { Hint } from '../../shared/ui/layout.tsx';
import { IncidentRow } from './incident-row.tsx';
import { watchWording } from './wording.ts';

const TESTS_SHOWN = 8;
const RECENT_MS = 86_400_000;
const TESTS: Classification[] = ['exercise', 'self-test'];
const BACKGROUND: Classification[] = ['system', 'argos'];

export interface RecentTests {
  incidents: Incident[] | undefined;
  hasMore: boolean;
  withBackground: boolean;
  setWithBackground: (wanted: boolean) => void;
}

export function useRecentTests(): RecentTests {
  const [withBackground, setWithBackground] = useState(false);
  const sinceMs = useNow(60) - RECENT_MS;
  const classification = withBackground ? [...TESTS, ...BACKGROUND] : TESTS;
  const query = { classification, state: OPEN_STATES, limit: TESTS_SHOWN + 1 };
  const recent = useApi('listIncidents', { query }, { keepPrevious: true }).data?.items.filter(
    // The others stand above, with the distresses.
    (incident) => Date.parse(incident.lastHeardAt) > sinceMs && standingOf(incident) === 'quiet',
  );
  return {
    incidents: recent?.slice(0, TESTS_SHOWN),
    hasMore: (recent?.length ?? 0) > TESTS_SHOWN,
    withBackground,
    setWithBackground,
  };
}

export function Tests({ tests }: { tests: RecentTests }): ReactNode {
  const t = useWording(watchWording);
  return (
    <Stack component="section" gap="xs" aria-label={t('tests')}>
      <Title order={2}>{t('tests')}</Title>
      {tests.incidents?.length === 0 && <Hint>{t('noTests')}</Hint>}
      {tests.incidents?.map((incident) => (
        <IncidentRow key={incident.id} incident={incident} />
      ))}
      {tests.hasMore && (
        <Anchor component={Link} href="/history/" size="sm">
          {t('more')}
        </Anchor>
      )}
      <Switch
        label={t('showSystem')}
        my={4}
        checked={tests.withBackground}
        onChange={(event) => tests.setWithBackground(event.target.checked)}
      />
    </Stack>
  );
}
