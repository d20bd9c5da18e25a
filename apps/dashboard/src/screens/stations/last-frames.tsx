import { Group } from '@mantine/core';
import type { Reception } from '@veille406/contracts';
import { Radio, Satellite, Stethoscope } from 'lucide-react';
import type { ReactNode } from 'react';
import { usePages } from '../../shared/api/hooks.ts';
import { HexIdLink } from '../../shared/incident/hex-id-link.tsx';
import { ClassTag, FlagTags, IntegrityTag } from '../../shared/incident/tags.tsx';
import { useFormats, useWording } from '../../shared/language/language.ts';
import { Time } from '../../shared/time/time.tsx';
import { DataTable } from '../../shared/ui/data-table.tsx';
import { Hint, Panel } from '../../shared/ui/layout.tsx';
import { Loaded, LoadMore } from '../../shared/ui/loaded.tsx';
import { Tag } from '../../shared/ui/tag.tsx';
import { common } from '../../shared/ui/wording.ts';
import { stationWording } from './wording.ts';

const wording = { ...common, ...stationWording };

function Nature({ reception }: { reception: Reception }): ReactNode {
  const t = useWording(wording);
  const formats = useFormats();
  const { homing, relayed, selfCheck, faint, classification, integrity, late, combinedFrom } =
    reception;
  if (selfCheck) return <Tag icon={Stethoscope}>{t('selfCheck')}</Tag>;
  if (homing)
    return (
      <Tag icon={Radio}>
        {t('homingReport', { duration: formats.duration(homing.durationSeconds) })}
      </Tag>
    );
  return (
    <Group gap={6}>
      {faint && <Tag>{t('faint')}</Tag>}
      {!faint && classification && <ClassTag classification={classification} />}
      {relayed && <Tag icon={Satellite}>{t('relayed')}</Tag>}
      {!faint && integrity !== 'verified' && <IntegrityTag integrity={integrity} />}
      {late && <FlagTags flags={['late']} />}
      {combinedFrom && <FlagTags flags={['combined']} />}
    </Group>
  );
}

export function LastFrames({ stationId }: { stationId: string }): ReactNode {
  const t = useWording(wording);
  const formats = useFormats();
  const pages = usePages('listReceptions', { query: { stationId, limit: 15 } });
  const beacon = ({ hexId, faint, selfCheck }: Reception): ReactNode =>
    hexId && !faint && !selfCheck ? <HexIdLink hexId={hexId} /> : null;
  return (
    <Panel title={t('lastFrames')}>
      <Loaded query={pages}>
        {(receptions) =>
          receptions.length === 0 ? (
            <Hint>{t('noFrames')}</Hint>
          ) : (
            <DataTable
              rows={receptions}
              rowKey={({ id }) => id}
              columns={[
                { title: t('time'), place: 'lead', cell: ({ time }) => <Time at={time} /> },
                { title: t('class'), cell: (reception) => <Nature reception={reception} /> },
                { title: t('hexId'), cell: beacon },
                {
                  title: t('frequency'),
                  cell: ({ frequencyHz }) => frequencyHz && formats.frequency(frequencyHz),
                },
                {
                  title: 'C/N0',
                  cell: ({ cn0DbHz }) => formats.strength(cn0DbHz),
                },
              ]}
            />
          )
        }
      </Loaded>
      <LoadMore pages={pages} />
    </Panel>
  );
}
