import { Button, Group, Modal, Stack, Text } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import { Hourglass, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Entry } from '../shared/api/outbox.ts';
import { FORM_PATIENCE_MS, useOutbox, useWaiting } from '../shared/api/queued-action.ts';
import { useFormats, useWording } from '../shared/language/language.ts';
import { hubNow, useNow } from '../shared/time/clock.ts';
import { Time } from '../shared/time/time.tsx';
import { Hint } from '../shared/ui/layout.tsx';
import { Notice } from '../shared/ui/tag.tsx';
import { common } from '../shared/ui/wording.ts';
import { Banner } from './banners.tsx';
import { offlineWording } from './wording.ts';

const wording = { ...common, ...offlineWording };

function WaitingEntry({ entry }: { entry: Entry }): ReactNode {
  const t = useWording(wording);
  const formats = useFormats();
  const outbox = useOutbox();
  const summary = (): string => {
    if (entry.name === 'addNote') return t('waitingNote', { text: entry.request.body.text });
    if (entry.name === 'logCentreInformed') return t('waitingCentre');
    if (entry.name !== 'addBearing') return t(`waiting-${entry.request.body.answer}`);
    const { bearingDegrees, position } = entry.request.body;
    const from = `${position.latitude.toFixed(5)}, ${position.longitude.toFixed(5)}`;
    return t('waitingBearing', { bearing: formats.bearing(bearingDegrees), from });
  };
  return (
    <Stack component="li" gap={4}>
      <Group justify="space-between" wrap="nowrap" align="flex-start">
        <div style={{ overflowWrap: 'anywhere', whiteSpace: 'pre-wrap' }}>
          <Text>{summary()}</Text>
          <Hint>
            <Time at={entry.madeAtMs} dated />
          </Hint>
        </div>
        <Button
          variant="default"
          size="xs"
          h={34}
          flex="none"
          onClick={() => outbox.discard(entry.id)}
        >
          {t('discard')}
        </Button>
      </Group>
      {entry.refusal !== undefined && (
        <Notice tone="danger">
          <strong>{t('wasRefused')}</strong> {entry.refusal}
        </Notice>
      )}
    </Stack>
  );
}

function WaitingList({ entries }: { entries: Entry[] }): ReactNode {
  const t = useWording(wording);
  const { isSafe } = useOutbox();
  const [isOpen, list] = useDisclosure();
  useNow();
  // On a good link an entry is gone in a moment, and a banner would only flicker.
  if (hubNow() - entries[0].madeAtMs < FORM_PATIENCE_MS / 2) return null;
  const refused = entries.filter(({ refusal }) => refusal !== undefined).length;
  return (
    <>
      <Banner
        tone={refused > 0 ? 'danger' : 'info'}
        icon={refused > 0 ? TriangleAlert : Hourglass}
        action={
          <Button variant="white" color="dark" size="xs" h={34} onClick={list.open}>
            {t('seeWaiting')}
          </Button>
        }
      >
        {refused > 0 ? t('refused', { count: refused }) : t('waiting', { count: entries.length })}
        {!isSafe && ` ${t('keepOpen')}`}
      </Banner>
      <Modal
        opened={isOpen}
        onClose={list.close}
        title={t('waitingTitle')}
        closeButtonProps={{ 'aria-label': t('close') }}
      >
        <Hint>{t('waitingHint')}</Hint>
        <Stack component="ul" p={0} mb={0}>
          {entries.map((entry) => (
            <WaitingEntry key={entry.id} entry={entry} />
          ))}
        </Stack>
      </Modal>
    </>
  );
}

/** What was entered here and that the team cannot see yet. */
export function WaitingBanner(): ReactNode {
  const entries = useWaiting();
  return entries.length > 0 && <WaitingList entries={entries} />;
}
