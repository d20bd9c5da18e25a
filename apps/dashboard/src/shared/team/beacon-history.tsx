import { Anchor, Group, Stack, Text } from '@mantine/core';
import type { Incident } from '@veille406/contracts';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { incidentPath } from '../incident/standing.ts';
import { ClassTag } from '../incident/tags.tsx';
import { outcomeNames } from '../incident/wording.ts';
import { useFormats, useWording } from '../language/language.ts';
import { Hint, Panel } from '../ui/layout.tsx';
import { useSearch } from './search.ts';
import { teamWording } from './wording.ts';

/** A known beacon's notes, and its earlier incidents. Nothing when there is neither. */
export function BeaconHistoryPanel({ incident }: { incident: Pick<Incident, 'id'> }): ReactNode {
  const t = useWording(teamWording);
  const outcomeName = useWording(outcomeNames);
  const formats = useFormats();
  const { knownBeaconNotes, earlierIncidents = [] } = useSearch(incident).data ?? {};
  if (!knownBeaconNotes && earlierIncidents.length === 0) return null;
  return (
    <Panel title={t('thisBeacon')}>
      {knownBeaconNotes && <Text style={{ whiteSpace: 'pre-line' }}>{knownBeaconNotes}</Text>}
      {earlierIncidents.length > 0 && (
        <Stack gap={6}>
          <Hint>{t('earlier')}</Hint>
          {earlierIncidents.map(({ id, classification, firstHeardAt, closure }) => (
            <Group key={id} gap="2px 8px">
              <Anchor component={Link} href={incidentPath({ id })} prefetch={false} py={4}>
                {formats.utcDate(firstHeardAt)}
              </Anchor>
              <ClassTag classification={classification} />
              {closure && <Hint>{outcomeName(closure.outcome)}</Hint>}
            </Group>
          ))}
        </Stack>
      )}
    </Panel>
  );
}
