import { Button, Group, Stack, Text, Textarea, Timeline } from '@mantine/core';
import type { Classification } from '@veille406/beacon';
import { routes, type AuditEntry, type Downgrade, type IncidentDetail } from '@veille406/contracts';
import { useState, type ReactNode } from 'react';
import { useMay } from '../../shared/access/session.ts';
import { useQueuedAction } from '../../shared/api/queued-action.ts';
import { classNames } from '../../shared/incident/wording.ts';
import { useWording } from '../../shared/language/language.ts';
import { Time } from '../../shared/time/time.tsx';
import { useCheckedForm } from '../../shared/ui/checked-form.ts';
import { Hint, Panel } from '../../shared/ui/layout.tsx';
import { common } from '../../shared/ui/wording.ts';
import { auditActions, fileWording } from './wording.ts';

const wording = { ...common, ...fileWording };

const ENTRIES_SHOWN = 5;

/** The text of these entries is the cause of a silence. */
const WHEN_STATIONS_ARE_DOWN: Partial<Record<AuditEntry['action'], keyof typeof auditActions>> = {
  silent: 'stations-down',
  'homing-stopped': 'homing-unknown',
};

function NoteForm({ incidentId }: { incidentId: string }): ReactNode {
  const t = useWording(wording);
  const add = useQueuedAction('addNote');
  const { form, onSubmit } = useCheckedForm({
    schema: routes.addNote.body,
    initialValues: { text: '' },
    submit: (body): void =>
      add.mutate({ params: { id: incidentId }, body }, { onSuccess: () => form.reset() }),
  });
  return (
    <form onSubmit={onSubmit} noValidate>
      <Stack gap="xs">
        <Textarea
          aria-label={t('note')}
          placeholder={t('notePrompt')}
          autosize
          minRows={2}
          {...form.getInputProps('text')}
        />
        <Button type="submit" variant="light" ml="auto" loading={add.isPending}>
          {t('addNote')}
        </Button>
      </Stack>
    </form>
  );
}

export function AuditTrail({
  entries,
  dated,
}: {
  entries: AuditEntry[];
  dated?: boolean;
}): ReactNode {
  const action = useWording(auditActions);
  const t = useWording(wording);
  const className = useWording(classNames);
  // The hub writes these two as codes, for each reader's language.
  const inWords = (name: AuditEntry['action'], text: string): ReactNode => {
    if (name === 'coming')
      return (
        <>
          {t('arrives')} <Time at={text} dated={dated} />
        </>
      );
    if (name === 'lead-handed') return t('handedTo', { name: text });
    if (name === 'reclassified') return className(text as Classification);
    return name === 'opened' ? t(text as Downgrade) : text;
  };
  return (
    <Timeline bulletSize={10} lineWidth={2} mt={4}>
      {entries.map(({ id, at, action: name, by, text }, index) => (
        <Timeline.Item key={id} mt={index === 0 ? 0 : 'sm'} style={{ breakInside: 'avoid' }}>
          <Group
            gap="0 12px"
            justify="space-between"
            align="baseline"
            style={{ position: 'relative', top: -5 }}
          >
            <Text size="sm" fw={600} miw={0}>
              {action((text === 'stations' && WHEN_STATIONS_ARE_DOWN[name]) || name)}
              {by && <Text span inherit fw={400}>{` · ${by}`}</Text>}
            </Text>
            <Hint>
              <Time at={at} dated={dated} />
            </Hint>
          </Group>
          {text && !(name in WHEN_STATIONS_ARE_DOWN) && (
            <Text size="sm" mt={-3} style={{ whiteSpace: 'pre-wrap' }}>
              {inWords(name, text)}
            </Text>
          )}
        </Timeline.Item>
      ))}
    </Timeline>
  );
}

export function Journal({ incident }: { incident: IncidentDetail }): ReactNode {
  const t = useWording(wording);
  const mayWrite = useMay('addNote');
  const [allShown, setAllShown] = useState(false);
  const latestFirst = [...incident.audit].reverse();
  // A note is never folded away, however much the hub has logged since.
  const shown = latestFirst.filter(
    ({ action }, index) => allShown || index < ENTRIES_SHOWN || action === 'note',
  );
  return (
    <Panel title={t('journal')}>
      {mayWrite && <NoteForm incidentId={incident.id} />}
      <AuditTrail entries={shown} />
      {shown.length < latestFirst.length && (
        <Button variant="default" mx="auto" onClick={() => setAllShown(true)}>
          {t('showMore')}
        </Button>
      )}
    </Panel>
  );
}
