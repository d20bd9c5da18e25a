import { Button, Progress, Stack } from '@mantine/core';
import type { TerrainStatus } from '@veille406/contracts';
import { CloudDownload, Mountain } from 'lucide-react';
import type { ReactNode } from 'react';
import { useMay } from '../../shared/access/session.ts';
import { useAction } from '../../shared/api/hooks.ts';
import { useHubWords } from '../../shared/language/hub-words.ts';
import { useWording } from '../../shared/language/language.ts';
import { Empty, Hint, Panel } from '../../shared/ui/layout.tsx';
import { Notice } from '../../shared/ui/tag.tsx';
import { coverageWording } from './wording.ts';

function Problem({ what, problem }: { what: string; problem: string }): ReactNode {
  return (
    <Notice tone="caution">
      <strong>{what}</strong> {useHubWords(problem)}
    </Notice>
  );
}

/** It fetches only what is missing, so it also serves after a new station or a broken download. */
export function FetchButton({ terrain }: { terrain: TerrainStatus }): ReactNode {
  const t = useWording(coverageWording);
  const download = useAction('fetchTerrain');
  if (!useMay('fetchTerrain') || terrain.generated) return null;
  return (
    <Button
      variant={terrain.version ? 'default' : 'filled'}
      h="auto"
      mih={36}
      styles={{ label: { whiteSpace: 'normal', paddingBlock: 8 } }}
      leftSection={<CloudDownload size={16} />}
      loading={download.isPending || terrain.download?.running}
      onClick={() => download.mutate({})}
    >
      {t('fetch')}
    </Button>
  );
}

export function TerrainNotices({ terrain }: { terrain: TerrainStatus }): ReactNode {
  const t = useWording(coverageWording);
  const { generated, unreadable, download } = terrain;
  const progress =
    download?.running &&
    t('downloading', {
      done: download.done,
      total: download.total,
      megabytes: Math.round(download.bytes / 1e6),
    });
  return (
    <>
      {generated && <Notice tone="drill">{t('generated')}</Notice>}
      {progress && (
        <Stack gap={4} role="status">
          <Hint>{progress}</Hint>
          <Progress
            aria-label={progress}
            value={(100 * download.done) / Math.max(1, download.total)}
          />
        </Stack>
      )}
      {download?.problem && <Problem what={t('downloadFailed')} problem={download.problem} />}
      {unreadable.map(({ file, problem }) => (
        <Problem key={file} what={t('unreadable', { file })} problem={problem} />
      ))}
    </>
  );
}

export function NoTerrain({ terrain }: { terrain: TerrainStatus }): ReactNode {
  const t = useWording(coverageWording);
  const mayFetch = useMay('fetchTerrain');
  return (
    <Panel>
      <Empty icon={Mountain} title={t('noTerrain')} hint={t('noTerrainHint')}>
        {mayFetch ? <FetchButton terrain={terrain} /> : <Hint>{t('askAdmin')}</Hint>}
      </Empty>
    </Panel>
  );
}
