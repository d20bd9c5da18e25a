'use client';

import { Button, Group, Stack, Text } from '@mantine/core';
import type { Exercise } from '@veille406/contracts';
import { CalendarClock, Check, FileText, Flag, Pencil, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMay } from '../../shared/access/session.ts';
import { useAction, useApi } from '../../shared/api/hooks.ts';
import { useWording } from '../../shared/language/language.ts';
import { useNow } from '../../shared/time/clock.ts';
import { Time } from '../../shared/time/time.tsx';
import { CopyBlock } from '../../shared/ui/copy.tsx';
import { RowMenu } from '../../shared/ui/data-table.tsx';
import { confirmThen, DialogButton, DoneButton, openDialog } from '../../shared/ui/dialogs.tsx';
import { Columns, Empty, Facts, Hint, Page, Panel } from '../../shared/ui/layout.tsx';
import { Loaded } from '../../shared/ui/loaded.tsx';
import { Tag } from '../../shared/ui/tag.tsx';
import { common } from '../../shared/ui/wording.ts';
import { ExerciseForm } from './exercise-form.tsx';
import { exerciseWording } from './wording.ts';

const wording = { ...common, ...exerciseWording };

function Phase({ startsAt, endsAt }: Exercise): ReactNode {
  const t = useWording(wording);
  const now = useNow(10);
  if (now < Date.parse(startsAt))
    return (
      <Tag tone="info" icon={CalendarClock}>
        {t('coming')}
      </Tag>
    );
  if (now > Date.parse(endsAt)) return <Tag icon={Check}>{t('past')}</Tag>;
  return (
    <Tag tone="drill" icon={Flag} solid>
      {t('running')}
    </Tag>
  );
}

function ExercisePanel({ exercise }: { exercise: Exercise }): ReactNode {
  const t = useWording(wording);
  const mayEdit = useMay('updateExercise');
  const remove = useAction('removeExercise');
  const { id, name, hexIds, description } = exercise;
  const showMessage = (): void =>
    openDialog(
      t('sit915'),
      <Stack gap="sm">
        <Hint>{t('sit915Hint')}</Hint>
        <CopyBlock what={t('sit915')} text={exercise.sit915} />
        <DoneButton />
      </Stack>,
      'lg',
    );
  const aside = (
    <Group gap={4} wrap="nowrap">
      <Phase {...exercise} />
      {mayEdit && (
        <RowMenu
          name={name}
          actions={[
            {
              label: t('edit'),
              icon: Pencil,
              run: () => openDialog(t('editExercise'), <ExerciseForm exercise={exercise} />, 'lg'),
            },
            {
              label: t('withdraw'),
              icon: Trash2,
              destructive: true,
              run: () =>
                confirmThen(t('withdraw'), t('withdrawQuestion', { name }), () =>
                  remove.mutate({ params: { id } }),
                ),
            },
          ]}
        />
      )}
    </Group>
  );
  return (
    <Panel title={name} aside={aside}>
      {description && (
        <Text size="sm" style={{ whiteSpace: 'pre-wrap' }}>
          {description}
        </Text>
      )}
      <Facts
        facts={[
          [t('start'), <Time at={exercise.startsAt} dated />],
          [t('end'), <Time at={exercise.endsAt} dated />],
          [t('hexIds'), <span className="mono">{hexIds.join(' ')}</span>],
          [t('location'), exercise.location],
          [
            t('contactName'),
            [exercise.contactName, exercise.contactPhone].filter(Boolean).join(', '),
          ],
          [t('declaredBy'), exercise.declaredBy],
        ]}
      />
      <Button
        variant="default"
        mr="auto"
        mt="auto"
        leftSection={<FileText size={15} />}
        onClick={showMessage}
      >
        {t('sit915')}
      </Button>
    </Panel>
  );
}

export function ExercisesPage(): ReactNode {
  const t = useWording(wording);
  const mayDeclare = useMay('declareExercise');
  const query = useApi('listExercises', {});
  return (
    <Page
      title={t('exercises')}
      intro={t('intro')}
      actions={
        mayDeclare && (
          <DialogButton label={t('declare')} size="lg">
            <ExerciseForm />
          </DialogButton>
        )
      }
    >
      <Loaded query={query}>
        {({ items }) =>
          items.length === 0 ? (
            <Panel>
              <Empty icon={Flag} title={t('none')} hint={t('noneHint')} />
            </Panel>
          ) : (
            <Columns>
              {items.map((exercise) => (
                <ExercisePanel key={exercise.id} exercise={exercise} />
              ))}
            </Columns>
          )
        }
      </Loaded>
    </Page>
  );
}
