import { NativeSelect, SimpleGrid, TextInput } from '@mantine/core';
import { CLASSIFICATIONS } from '@veille406/beacon';
import { incidentState } from '@veille406/contracts';
import { Search } from 'lucide-react';
import type { ChangeEvent, ReactNode } from 'react';
import { useApi } from '../../shared/api/hooks.ts';
import { classNames, stateNames } from '../../shared/incident/wording.ts';
import { useWording } from '../../shared/language/language.ts';
import { stationTitle } from '../../shared/station/health.tsx';
import { common } from '../../shared/ui/wording.ts';
import type { Filters } from './filters.ts';
import { historyWording } from './wording.ts';

const wording = { ...common, ...historyWording };

export function FilterBar({
  filters,
  onChange,
}: {
  filters: Filters;
  onChange: (filters: Filters) => void;
}): ReactNode {
  const t = useWording(wording);
  const className = useWording(classNames);
  const stateName = useWording(stateNames);
  const stations = useApi('listStations', {}).data?.items ?? [];
  const field = (name: keyof Filters): object => ({
    label: t(name),
    value: filters[name],
    onChange: (event: ChangeEvent<HTMLInputElement>) =>
      onChange({ ...filters, [name]: event.target.value }),
  });
  return (
    <SimpleGrid cols={{ base: 2, sm: 3, lg: 6 }} spacing="xs" role="search">
      <TextInput
        type="search"
        placeholder={t('searchHint')}
        leftSection={<Search size={15} />}
        {...field('search')}
      />
      <NativeSelect
        {...field('class')}
        data={[
          { value: '', label: t(filters.search.trim() ? 'everyClass' : 'usualClasses') },
          ...(filters.search.trim() && filters.class !== 'all'
            ? []
            : [{ value: 'all', label: t('everyClass') }]),
          ...[...CLASSIFICATIONS].reverse().map((value) => ({ value, label: className(value) })),
          { value: 'distant', label: t('distant') },
        ]}
      />
      <NativeSelect
        {...field('state')}
        data={[
          { value: '', label: t('everyState') },
          { value: 'open', label: t('open') },
          ...incidentState.options.map((value) => ({ value, label: stateName(value) })),
        ]}
      />
      <NativeSelect
        {...field('station')}
        data={[
          { value: '', label: t('everyStation') },
          ...stations.map((station) => ({
            value: station.id,
            label: `${station.letter} · ${stationTitle(station)}`,
          })),
        ]}
      />
      <TextInput type="date" {...field('from')} />
      <TextInput type="date" {...field('to')} />
    </SimpleGrid>
  );
}
