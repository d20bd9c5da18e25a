import '@mantine/charts/styles.layer.css';
import { CompositeChart } from '@mantine/charts';
import { Group, Stack, Text } from '@mantine/core';
import type { RoutePart, StationCoverage } from '@veille406/contracts';
import { Ear, EarOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFormats, useWording } from '../../shared/language/language.ts';
import { Columns, Hint, Panel } from '../../shared/ui/layout.tsx';
import { Tag } from '../../shared/ui/tag.tsx';
import { profileOf } from './profile.ts';
import { coverageWording } from './wording.ts';

type Path = RoutePart<'getProfiles', 'response'>['stations'][number];

interface ProfilesProps {
  paths: Path[];
  stations: StationCoverage[];
  marginDb: number;
  nameOf: (stationId: string) => string;
}

function ProfileChart({ path }: { path: Path }): ReactNode {
  const t = useWording(coverageWording);
  const formats = useFormats();
  const inKm = (km: unknown): string => formats.distance(Number(km) * 1000);
  return (
    <CompositeChart
      h={150}
      data={profileOf(path)}
      dataKey="km"
      curveType="linear"
      withDots={false}
      strokeWidth={1.4}
      series={[
        {
          name: 'groundMetres',
          label: t('relief'),
          type: 'area',
          color: 'var(--mantine-color-dimmed)',
        },
        {
          name: 'sightMetres',
          label: t('sight'),
          type: 'line',
          color: 'var(--info-text)',
          strokeDasharray: '5 3',
        },
      ]}
      gridColor="var(--line)"
      textColor="var(--mantine-color-dimmed)"
      valueFormatter={(metres) => `${formats.number(metres)}\u00a0m`}
      composedChartProps={{ margin: { top: 10, right: 24 } }}
      xAxisProps={{ type: 'number', domain: [0, 'dataMax'], tickFormatter: inKm }}
      yAxisProps={{ width: 64 }}
      tooltipProps={{ labelFormatter: inKm }}
    />
  );
}

/** The loudest first. */
export function ProfilesPanel({ paths, stations, marginDb, nameOf }: ProfilesProps): ReactNode {
  const t = useWording(coverageWording);
  const formats = useFormats();
  const verdict = ({ stationId, cn0DbHz }: Path): ReactNode => {
    const station = stations.find((one) => one.stationId === stationId);
    if (!station || cn0DbHz === null) return <Hint>{t('unknownPath')}</Hint>;
    if (!station.hearing)
      return (
        <Tag tone="danger" icon={EarOff}>
          {t('notHearing')}
        </Tag>
      );
    return cn0DbHz >= station.sensitivityDbHz + marginDb ? (
      <Tag tone="good" icon={Ear}>
        {t('wouldHear')}
      </Tag>
    ) : (
      <Tag icon={EarOff}>{t('wouldNotHear')}</Tag>
    );
  };
  const figures = ({ distanceKm, cn0DbHz, pathLossDb }: Path): string =>
    [
      formats.distance(distanceKm * 1000),
      formats.strength(cn0DbHz),
      pathLossDb !== null && t('loss', { decibels: formats.number(pathLossDb) }),
    ]
      .filter(Boolean)
      .join(' · ');
  const level = ({ cn0DbHz }: Path): number => cn0DbHz ?? -Number.MAX_SAFE_INTEGER;
  return (
    <Panel title={t('profiles')}>
      <Hint>{t('profileHint')}</Hint>
      <Columns>
        {[...paths]
          .sort((one, other) => level(other) - level(one))
          .map((path) => (
            <Stack key={path.stationId} gap={4} miw={0}>
              <Group gap="2px 8px">
                <Text fw={600}>{nameOf(path.stationId)}</Text>
                {verdict(path)}
              </Group>
              <Hint>{figures(path)}</Hint>
              {path.heightsMetres.length > 1 && <ProfileChart path={path} />}
            </Stack>
          ))}
      </Columns>
    </Panel>
  );
}
