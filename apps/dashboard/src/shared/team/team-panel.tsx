import { Autocomplete, Button, Group, Text } from '@mantine/core';
import { routes, type Incident } from '@veille406/contracts';
import { Car } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMay, useSession } from '../access/session.ts';
import { useAction } from '../api/hooks.ts';
import { useQueuedAction } from '../api/queued-action.ts';
import { useWording } from '../language/language.ts';
import { useCheckedForm } from '../ui/checked-form.ts';
import { closeDialog, DialogForm, openDialog } from '../ui/dialogs.tsx';
import { Hint, Panel } from '../ui/layout.tsx';
import { Loaded } from '../ui/loaded.tsx';
import { Tag } from '../ui/tag.tsx';
import { AnswerButtons, AnswerList } from './answers.tsx';
import { useSearch } from './search.ts';
import { teamWording } from './wording.ts';

function HandOverForm({ id, names }: { id: string; names: string[] }): ReactNode {
  const t = useWording(teamWording);
  const handOver = useAction('handOverLead', { onSuccess: closeDialog, showsOwnError: true });
  const { form, onSubmit } = useCheckedForm({
    schema: routes.handOverLead.body,
    initialValues: { to: '' },
    toBody: ({ to }) => ({ to: to.trim() }),
    submit: (body) => handOver.mutate({ params: { id }, body }),
  });
  return (
    <DialogForm onSubmit={onSubmit} action={handOver} submitLabel={t('handOver')}>
      <Autocomplete
        label={t('handOverTo')}
        description={t('handOverHint')}
        data={names}
        {...form.getInputProps('to')}
      />
    </DialogForm>
  );
}

/** Who is in charge, who is coming, and this person's own answer. */
export function TeamPanel({ incident }: { incident: Incident }): ReactNode {
  const t = useWording(teamWording);
  const { name } = useSession();
  const search = useSearch(incident);
  const answer = useQueuedAction('answerAlert');
  const { id, acknowledgement, state } = incident;
  const isOpen = state !== 'closed';
  const mayHandOver = useMay('handOverLead') && isOpen && acknowledgement !== null;
  const coming = search.data?.answers.filter((one) => one.answer === 'coming') ?? [];
  const names = [...new Set([name, ...coming.map(({ by }) => by)])].filter(
    (one) => one !== acknowledgement?.by,
  );
  return (
    <Panel title={t('team')}>
      <Group justify="space-between" gap="xs">
        {acknowledgement ? (
          <Text fw={600} miw={0}>
            {t('lead', { name: acknowledgement.by })}
          </Text>
        ) : (
          isOpen && <Hint>{t('noLead')}</Hint>
        )}
        {mayHandOver && (
          <Button
            variant="default"
            className="screen-only"
            onClick={() => openDialog(t('handOver'), <HandOverForm id={id} names={names} />)}
          >
            {t('handOver')}
          </Button>
        )}
      </Group>
      <Loaded query={search}>{({ answers }) => <AnswerList answers={answers} />}</Loaded>
      {isOpen && (
        <AnswerButtons
          mine={search.data?.answers.find(({ by }) => by === name)}
          onAnswer={(body) => answer.mutate({ params: { id }, body })}
        />
      )}
    </Panel>
  );
}

/** For a card: how many are coming, once anyone has answered. */
export function TeamTally({ incident }: { incident: Pick<Incident, 'id'> }): ReactNode {
  const t = useWording(teamWording);
  const answers = useSearch(incident).data?.answers ?? [];
  if (answers.length === 0) return null;
  const coming = answers.filter(({ answer }) => answer === 'coming').length;
  return (
    <Tag tone={coming > 0 ? 'good' : 'caution'} icon={Car}>
      {t('tally', { coming, unavailable: answers.length - coming })}
    </Tag>
  );
}
