import { CLASSIFICATIONS, parseHexIds, type Classification } from '@veille406/beacon';
import { incidentState, stationId, type IncidentFilter } from '@veille406/contracts';
import { OPEN_STATES } from '../../shared/incident/open-distress.ts';

export const FILTER_NAMES = ['search', 'class', 'state', 'station', 'from', 'to'] as const;

/** As the address holds them, so that a search can be shared or gone back to. '' is not set. */
export type Filters = Record<(typeof FILTER_NAMES)[number], string>;

const USUAL_CLASSES: Classification[] = ['distress', 'cancellation', 'exercise', 'self-test'];

export function filtersIn(address: URLSearchParams): Filters {
  return Object.fromEntries(FILTER_NAMES.map((name) => [name, address.get(name) ?? ''])) as Filters;
}

function instantOn(day: string, time: string): string | undefined {
  // While a year is being typed, the field gives 0002, 0020, 0202.
  return /^[12]\d{3}-\d\d-\d\d$/.test(day) ? `${day}T${time}Z` : undefined;
}

export function queryOf(filters: Filters): IncidentFilter {
  // A pasted alert or frame stands for its beacon. Anything as short as an ID is searched as it is.
  const typed = filters.search.trim();
  const pasted = typed.length > 23 ? parseHexIds(typed).hexIds : [];
  const search = pasted.length === 1 ? pasted[0] : typed.slice(0, 100);
  const named = CLASSIFICATIONS.filter((name) => name === filters.class);
  // Someone who looks for one beacon wants it found, whatever its class.
  const unnamed = ['all', 'distant'].includes(filters.class) || search ? [] : USUAL_CLASSES;
  return {
    search,
    classification: named.length > 0 ? named : unnamed,
    flag: filters.class === 'distant' ? ['distant'] : undefined,
    state:
      filters.state === 'open'
        ? OPEN_STATES
        : incidentState.options.filter((name) => name === filters.state),
    stationId: stationId.safeParse(filters.station).data,
    from: instantOn(filters.from, '00:00:00'),
    to: instantOn(filters.to, '23:59:59.999'),
  };
}
