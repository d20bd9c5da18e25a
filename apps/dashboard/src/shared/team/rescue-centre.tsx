import { Button, Group, Text } from '@mantine/core';
import type { Incident, Team } from '@veille406/contracts';
import { Check, Phone, Share2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMay } from '../access/session.ts';
import { useQueuedAction } from '../api/queued-action.ts';
import { useLanguage, useWording } from '../language/language.ts';
import { Time } from '../time/time.tsx';
import { CopyButton } from '../ui/copy.tsx';
import { Hint, Panel } from '../ui/layout.tsx';
import { Notice } from '../ui/tag.tsx';
import { useSearch } from './search.ts';
import { summaryOf } from './summary.ts';
import { teamWording } from './wording.ts';

/** The number to tap, and whether someone has already called it. */
export function CentreCall({ team: { rescueCentre, centreInformed } }: { team: Team }): ReactNode {
  const t = useWording(teamWording);
  // "+33 (0)4…" is written for people: the 0 is not dialled.
  const dialled = rescueCentre?.phone.replace(/^(\+\d+) *\(0\)/, '$1').replace(/[^+\d]/g, '');
  return (
    <>
      {centreInformed && (
        <Notice tone="good" role="status">
          <strong>{t('informedBy', { name: centreInformed.by })}</strong>{' '}
          <Time at={centreInformed.at} />
        </Notice>
      )}
      {rescueCentre && (
        <Button
          component="a"
          href={`tel:${dialled}`}
          variant="default"
          size="md"
          h="auto"
          py={10}
          leftSection={<Phone size={18} />}
          styles={{ label: { whiteSpace: 'normal', lineHeight: 1.3 } }}
        >
          {rescueCentre.name ? t('call', { name: rescueCentre.name }) : t('callCentre')} ·{' '}
          {rescueCentre.phone.replaceAll(' ', '\u00a0')}
        </Button>
      )}
    </>
  );
}

export function Summary({ incident }: { incident: Incident }): ReactNode {
  const t = useWording(teamWording);
  const text = summaryOf(incident, useLanguage());
  // It fails when the person closes the sheet, which is no fault.
  const share = (): void => void navigator.share({ text }).catch(() => undefined);
  return (
    <details>
      <summary style={{ cursor: 'pointer', fontWeight: 600, paddingBlock: 8 }}>
        {t('summary')}
      </summary>
      <Text size="sm" style={{ whiteSpace: 'pre-line' }}>
        {text}
      </Text>
      <Group gap="xs" mt="xs" className="screen-only">
        {'share' in navigator && (
          <Button variant="default" leftSection={<Share2 size={15} />} onClick={share}>
            {t('share')}
          </Button>
        )}
        <CopyButton what={t('summary')} text={text} />
      </Group>
    </details>
  );
}

export function CentrePanel({ incident }: { incident: Incident }): ReactNode {
  const t = useWording(teamWording);
  const team = useSearch(incident).data;
  const inform = useQueuedAction('logCentreInformed');
  const mayInform = useMay('logCentreInformed');
  if (incident.flags.includes('practice')) return null;
  return (
    <Panel title={t('centre')}>
      {team && <CentreCall team={team} />}
      {team && !team.rescueCentre && <Hint>{t('noCentre')}</Hint>}
      <Summary incident={incident} />
      {mayInform && !team?.centreInformed && (
        <Button
          variant="default"
          size="md"
          className="screen-only"
          leftSection={<Check size={18} />}
          loading={inform.isPending}
          onClick={() => inform.mutate({ params: { id: incident.id }, body: {} })}
        >
          {t('markInformed')}
        </Button>
      )}
    </Panel>
  );
}
