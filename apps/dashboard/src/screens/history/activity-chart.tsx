import '@mantine/charts/styles.layer.css';
import { BarChart } from '@mantine/charts';
import { Group } from '@mantine/core';
import { CLASSIFICATIONS, type Classification } from '@veille406/beacon';
import type { ReactNode } from 'react';
import { CLASS_LOOKS } from '../../shared/incident/tags.tsx';
import { classNames } from '../../shared/incident/wording.ts';
import { useFormats, useWording } from '../../shared/language/language.ts';
import { Panel } from '../../shared/ui/layout.tsx';
import { Tag } from '../../shared/ui/tag.tsx';
import { activityBars, type DayCounts } from './activity.ts';
import { historyWording } from './wording.ts';

/** They differ in lightness as well as in hue, and always stack in the order of the totals. */
const BAR_COLOURS: Record<Classification, string> = {
  distress: '#d62f36',
  cancellation: '#f0b63c',
  exercise: '#6a48c4',
  'self-test': '#8dbaf3',
  system: '#6b7788',
  argos: '#bcc5d1',
};

export default function ActivityChart({
  counts,
  endMs,
}: {
  counts: DayCounts;
  endMs: number;
}): ReactNode {
  const t = useWording(historyWording);
  const className = useWording(classNames);
  const formats = useFormats();
  const { daysPerBar, bars } = activityBars(counts, endMs);
  const totals = [...CLASSIFICATIONS]
    .reverse()
    .map((name) => ({ name, total: bars.reduce((sum, bar) => sum + (bar[name] ?? 0), 0) }))
    .filter(({ total }) => total > 0);
  const legend = (
    <Group gap={6}>
      {totals.map(({ name, total }) => (
        <Tag key={name} {...CLASS_LOOKS[name]}>{`${className(name)} ${formats.number(total)}`}</Tag>
      ))}
    </Group>
  );
  return (
    <Panel title={t(daysPerBar === 1 ? 'perDay' : 'perWeek')} aside={legend}>
      <BarChart
        h={150}
        type="stacked"
        data={bars.map((bar) => ({ ...bar, day: formats.utcDate(bar.startMs) }))}
        dataKey="day"
        series={totals.map(({ name }) => ({
          name,
          label: className(name),
          color: BAR_COLOURS[name],
        }))}
        maxBarWidth={28}
        barChartProps={{ margin: { top: 10 } }}
        gridColor="var(--line)"
        textColor="var(--mantine-color-dimmed)"
        xAxisProps={{ minTickGap: 36 }}
        yAxisProps={{ allowDecimals: false, width: 40, interval: 0 }}
      />
    </Panel>
  );
}
