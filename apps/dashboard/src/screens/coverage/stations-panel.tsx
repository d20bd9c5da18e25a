import { Anchor, Group, Text } from '@mantine/core';
import type { StationCoverage } from '@veille406/contracts';
import { EarOff, TrendingDown } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Formats } from '../../shared/language/formats.ts';
import { useFormats, useWording } from '../../shared/language/language.ts';
import { DataTable } from '../../shared/ui/data-table.tsx';
import { openDialog } from '../../shared/ui/dialogs.tsx';
import { Hint, Panel } from '../../shared/ui/layout.tsx';
import { Tag } from '../../shared/ui/tag.tsx';
import { common } from '../../shared/ui/wording.ts';
import { coverageWording } from './wording.ts';

const wording = { ...common, ...coverageWording };

function signed(decibels: number, formats: Formats): string {
  const whole = Math.round(decibels);
  return `${['−', '', '+'][Math.sign(whole) + 1]}${formats.number(Math.abs(whole))}\u00a0dB`;
}

function Checks({ checks }: Pick<StationCoverage, 'checks'>): ReactNode {
  const t = useWording(wording);
  const formats = useFormats();
  return (
    <DataTable
      rows={checks.map((check, index) => ({ ...check, index })).reverse()}
      rowKey={({ index }) => String(index)}
      columns={[
        { title: t('time'), place: 'lead', cell: ({ at }) => formats.utcDate(at) },
        {
          title: t('distance'),
          labelled: true,
          cell: (check) => formats.distance(check.distanceKm * 1000),
        },
        {
          title: t('measured'),
          labelled: true,
          cell: (check) => formats.strength(check.measuredDbHz),
        },
        {
          title: t('predicted'),
          labelled: true,
          cell: (check) => formats.strength(check.predictedDbHz),
        },
        {
          title: t('difference'),
          labelled: true,
          cell: (check) => signed(check.measuredDbHz - check.predictedDbHz, formats),
        },
      ]}
    />
  );
}

interface StationsProps {
  stations: StationCoverage[];
  nameOf: (stationId: string) => string;
  children: ReactNode;
}

export function StationsPanel({ stations, nameOf, children }: StationsProps): ReactNode {
  const t = useWording(wording);
  const formats = useFormats();
  const state = ({ state, hearing, deaferByDb }: StationCoverage): ReactNode => (
    <Group gap={6}>
      {!hearing && (
        <Tag tone="danger" icon={EarOff}>
          {t('notHearing')}
        </Tag>
      )}
      {(hearing || state !== 'ready') && (
        <Tag tone={state === 'ready' ? 'neutral' : 'caution'}>{t(state)}</Tag>
      )}
      {deaferByDb !== null && (
        <Tag tone="caution" icon={TrendingDown} solid>
          {t('deafer', { decibels: formats.number(deaferByDb) })}
        </Tag>
      )}
    </Group>
  );
  const checks = ({ stationId, checks }: StationCoverage): ReactNode =>
    checks.length === 0 ? (
      '0'
    ) : (
      <Anchor
        component="button"
        inherit
        onClick={() =>
          openDialog(
            t('checksOf', { station: nameOf(stationId) }),
            <Checks checks={checks} />,
            'lg',
          )
        }
      >
        {t('checkCount', { count: checks.length })}
      </Anchor>
    );
  return (
    <Panel title={t('stations')}>
      <Hint>{t('stationsHint')}</Hint>
      <DataTable
        rows={stations}
        rowKey={({ stationId }) => stationId}
        columns={[
          {
            title: t('station'),
            place: 'lead',
            cell: ({ stationId }) => (
              <Text inherit fw={550}>
                {nameOf(stationId)}
              </Text>
            ),
          },
          { title: t('state'), place: 'wide', cell: state },
          {
            title: t('needs'),
            labelled: true,
            cell: (one) => formats.strength(one.sensitivityDbHz),
          },
          { title: t('mast'), labelled: true, cell: (one) => formats.distance(one.mastMetres) },
          {
            title: t('correction'),
            labelled: true,
            cell: (one) => signed(one.correctionDb, formats),
          },
          { title: t('checks'), labelled: true, cell: checks },
        ]}
      />
      <Group>{children}</Group>
    </Panel>
  );
}
