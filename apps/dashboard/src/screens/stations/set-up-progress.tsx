import { Button, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Hourglass } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { hasStatus } from '../../shared/api/client.ts';
import { queryFor, useApi } from '../../shared/api/hooks.ts';
import { useWording } from '../../shared/language/language.ts';
import { hubNow, useNow } from '../../shared/time/clock.ts';
import { Notice } from '../../shared/ui/tag.tsx';
import { enrolmentWording } from './enrolment-wording.ts';
import { CauseAndRemedy, Faults } from './faults.tsx';
import { setUpStage } from './set-up-stage.ts';
import { healthMeanings } from './wording.ts';

const ASK_EVERY_MS = 3000;

interface Props {
  id: string;
  brokerUrl: string;
  /** Tells this link's state from that of the one before it. */
  expiresAt: string;
  hasFile: boolean;
  makeLink: () => void;
}

export function SetUpProgress({ id, brokerUrl, expiresAt, hasFile, makeLink }: Props): ReactNode {
  const t = useWording(enrolmentWording);
  const meaning = useWording(healthMeanings);
  const [openedMs] = useState(hubNow);
  const station = useApi('listStations', {}).data?.items.find((one) => one.id === id);
  const { queryKey, queryFn } = queryFor('getStationLink', { params: { id } });
  const link = useQuery({
    queryKey: [...queryKey, expiresAt],
    queryFn,
    refetchInterval: ASK_EVERY_MS,
  });
  const isWithdrawn =
    hasStatus(link.error, 404) || (link.data && link.data.expiresAt !== expiresAt);
  const stage = setUpStage({
    station,
    link: isWithdrawn ? null : link.data,
    fileAtMs: hasFile ? openedMs : undefined,
    nowMs: useNow(5),
  });

  return (
    <Stack gap="xs" role="status">
      {(stage === 'waiting' || stage === 'starting') && (
        <Notice tone="neutral" icon={Hourglass}>
          {t(stage)}
        </Notice>
      )}
      {stage === 'expired' && (
        <>
          <Notice tone="caution">{t(stage)}</Notice>
          <Button onClick={makeLink}>{t('newLink')}</Button>
        </>
      )}
      {(stage === 'notConnected' || stage === 'disconnected') && (
        <Notice tone="caution">
          <CauseAndRemedy cause={t(stage)} remedy={t('connectionRemedy', { brokerUrl })} />
        </Notice>
      )}
      {stage === 'listening' && <Notice tone="good">{t(stage)}</Notice>}
      {stage === 'faulty' && station && <Notice tone="neutral">{meaning(station.health)}</Notice>}
      {(stage === 'faulty' || stage === 'listening') && <Faults faults={station?.faults} />}
    </Stack>
  );
}
