import '@mantine/charts/styles.layer.css';
import { AreaChart, LineChart } from '@mantine/charts';
import { SegmentedControl } from '@mantine/core';
import type { HealthSample, Station } from '@veille406/contracts';
import { useState, type ReactNode } from 'react';
import { useApi } from '../../shared/api/hooks.ts';
import { utcTime } from '../../shared/language/formats.ts';
import { useFormats, useWording } from '../../shared/language/language.ts';
import { Ago } from '../../shared/time/time.tsx';
import { Hint, Panel } from '../../shared/ui/layout.tsx';
import { Loaded } from '../../shared/ui/loaded.tsx';
import { noiseSeries } from './noise-series.ts';
import { stationWording } from './wording.ts';

const PERIOD_HOURS = { day: 24, week: 168, month: 720 };
const CHART = {
  h: 210,
  gridColor: 'var(--line)',
  textColor: 'var(--mantine-color-dimmed)',
  strokeWidth: 1.6,
  curveType: 'linear',
} as const;
const MARGIN = { margin: { top: 10, right: 4 } };
const PENS = [
  { color: 'var(--info-text)' },
  { color: 'var(--drill-text)', strokeDasharray: '6 3' },
  { color: 'var(--good-text)', strokeDasharray: '2 3' },
];

/** Whole multiples of 5 dB around the values: a steady floor then looks steady. */
function decibelAxis(values: number[]): {
  domain: [number, number];
  ticks: number[];
  width: number;
} {
  const step = Math.max(...values) - Math.min(...values) > 30 ? 20 : 5;
  const low = step * Math.floor((Math.min(...values) - 1) / step);
  const high = step * Math.ceil((Math.max(...values) + 1) / step);
  const ticks = Array.from({ length: (high - low) / step + 1 }, (_, index) => low + index * step);
  return { domain: [low, high], ticks, width: 52 };
}

function NoiseChart({ samples, hours }: { samples: HealthSample[]; hours: number }): ReactNode {
  const t = useWording(stationWording);
  const formats = useFormats();
  const { unit, sources, values, rows } = noiseSeries(samples);
  if (rows.length === 0) return <Hint>{t('noSamples')}</Hint>;

  const clock = (atMs: number): string => utcTime(atMs).slice(0, 5);
  return (
    <>
      <LineChart
        {...CHART}
        data={rows}
        connectNulls={false}
        dataKey="atMs"
        lineChartProps={MARGIN}
        series={sources.map((label, index) => ({
          name: String(index),
          label,
          ...PENS[index % PENS.length],
        }))}
        withDots={rows.length < 10}
        withLegend={sources.length > 1}
        valueFormatter={(value) => formats.number(value, Number.isInteger(value) ? 0 : 1)}
        xAxisProps={{
          type: 'number',
          scale: 'utc',
          domain: ['dataMin', 'dataMax'],
          minTickGap: 40,
          tickFormatter: hours > 24 ? formats.utcDay : clock,
        }}
        yAxisProps={decibelAxis(values)}
        tooltipProps={{
          // Also called with nothing, while no point is under the pointer.
          labelFormatter: (atMs) =>
            atMs && `${formats.utcDay(Number(atMs))} ${clock(Number(atMs))} UTC`,
        }}
      />
      <Hint>
        {t('noiseChart', {
          unit,
          low: formats.number(Math.min(...values)),
          high: formats.number(Math.max(...values)),
        })}
      </Hint>
    </>
  );
}

function NoisePanel({ station }: { station: Station }): ReactNode {
  const t = useWording(stationWording);
  const [period, setPeriod] = useState<keyof typeof PERIOD_HOURS>('day');
  const hours = PERIOD_HOURS[period];
  const history = useApi(
    'getStationHistory',
    { params: { id: station.id }, query: { hours } },
    { keepPrevious: true },
  );
  const periods = (['day', 'week', 'month'] as const).map((value) => ({ value, label: t(value) }));
  return (
    <Panel
      title={t('noiseFloor')}
      aside={
        <SegmentedControl
          size="xs"
          my={-4}
          aria-label={t('period')}
          data={periods}
          value={period}
          onChange={setPeriod}
        />
      }
    >
      <Loaded query={history}>{({ items }) => <NoiseChart samples={items} hours={hours} />}</Loaded>
    </Panel>
  );
}

function SpectrumPanel({ spectrum }: Pick<Station, 'spectrum'>): ReactNode {
  const t = useWording(stationWording);
  const formats = useFormats();
  if (!spectrum?.levelsDb.length) {
    return (
      <Panel title={t('spectrum')}>
        <Hint>{t('noSpectrum')}</Hint>
      </Panel>
    );
  }
  const { startHz, stepHz, levelsDb, at } = spectrum;
  const peakHz = startHz + stepHz * levelsDb.indexOf(Math.max(...levelsDb));
  const axis = decibelAxis(levelsDb);
  return (
    <Panel
      title={t('spectrum')}
      aside={
        <Hint>
          <Ago at={at} />
        </Hint>
      }
    >
      <AreaChart
        {...CHART}
        data={levelsDb.map((level, index) => ({ hertz: startHz + index * stepHz, level }))}
        dataKey="hertz"
        areaChartProps={MARGIN}
        series={[{ name: 'level', label: t('level'), ...PENS[0] }]}
        withDots={false}
        areaProps={{ baseValue: axis.domain[0] }}
        valueFormatter={(value) => formats.number(value)}
        xAxisProps={{
          type: 'number',
          scale: 'linear',
          domain: ['dataMin', 'dataMax'],
          minTickGap: 30,
          tickFormatter: (hertz: number) => formats.number(hertz / 1e6, 3),
        }}
        yAxisProps={axis}
        tooltipProps={{ labelFormatter: (hertz) => formats.frequency(Number(hertz)) }}
      />
      <Hint>{t('spectrumChart', { frequency: formats.frequency(peakHz) })}</Hint>
    </Panel>
  );
}

export default function SignalCharts({ station }: { station: Station }): ReactNode {
  return (
    <>
      <NoisePanel station={station} />
      <SpectrumPanel spectrum={station.spectrum} />
    </>
  );
}
