import { Button, Stack, Text, Title } from '@mantine/core';
import type { Enrolment } from '@veille406/contracts';
import { Download, Hourglass } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useApi } from '../../shared/api/hooks.ts';
import { currentLanguage, useWording } from '../../shared/language/language.ts';
import { translator } from '../../shared/language/translate.ts';
import { hubNow } from '../../shared/time/clock.ts';
import { CopyBlock } from '../../shared/ui/copy.tsx';
import { closeDialog, DoneButton, openDialog } from '../../shared/ui/dialogs.tsx';
import { Hint } from '../../shared/ui/layout.tsx';
import { Notice } from '../../shared/ui/tag.tsx';
import { stationWording } from './wording.ts';

const CONFIG_FILE = 'station.json';
const LOOPBACK_URL = /\/\/(localhost|127\.[\d.]+|\[::1\])(:|\/|$)/;

function SetUp({ enrolment }: { enrolment: Enrolment }): ReactNode {
  const t = useWording(stationWording);
  const [sinceMs] = useState(hubNow);
  const station = useApi('listStations', {}).data?.items.find(({ id }) => id === enrolment.id);
  const hasConnected = station?.status?.online && Date.parse(station.lastSeenAt ?? '') > sinceMs;
  const config = `${JSON.stringify(enrolment, null, 2)}\n`;
  return (
    <Stack gap="sm">
      <div>
        <Title order={3}>{t('stepFile')}</Title>
        <Hint>{t('stepFileHint')}</Hint>
      </div>
      <Button
        component="a"
        href={`data:application/json,${encodeURIComponent(config)}`}
        download={CONFIG_FILE}
        leftSection={<Download size={16} />}
      >
        {t('download', { file: CONFIG_FILE })}
      </Button>
      <details>
        <Text component="summary" size="sm" c="dimmed" mb={4}>
          {t('showFile')}
        </Text>
        <CopyBlock what={CONFIG_FILE} text={config} />
      </details>
      {LOOPBACK_URL.test(enrolment.mqtt.url) && <Notice>{t('loopback')}</Notice>}
      <Title order={3}>{t('stepCommand')}</Title>
      <CopyBlock what={t('command')} text={`veille406 listen --config ${CONFIG_FILE}`} />
      {hasConnected ? (
        <Notice tone="good" role="status">
          {t('connected')}
        </Notice>
      ) : (
        <Notice tone="neutral" icon={Hourglass} role="status">
          {t('waiting')}
        </Notice>
      )}
      <DoneButton />
    </Stack>
  );
}

export function showEnrolment(enrolment: Enrolment): void {
  const t = translator(stationWording, currentLanguage());
  closeDialog();
  openDialog(t('setUp', { id: enrolment.id }), <SetUp enrolment={enrolment} />);
}
