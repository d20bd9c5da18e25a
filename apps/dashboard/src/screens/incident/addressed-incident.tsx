import { Button } from '@mantine/core';
import type { IncidentDetail, Station } from '@veille406/contracts';
import { SearchX } from 'lucide-react';
import Link from 'next/link';
import { useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { hasStatus } from '../../shared/api/client.ts';
import { useApi } from '../../shared/api/hooks.ts';
import { useWording } from '../../shared/language/language.ts';
import { Empty } from '../../shared/ui/layout.tsx';
import { Loaded } from '../../shared/ui/loaded.tsx';
import { fileWording } from './wording.ts';

export interface IncidentFile {
  incident: IncidentDetail;
  stations: Station[];
}

/** Reads the incident that the address names, and gives it to `view`. */
export function AddressedIncident({
  view: View,
}: {
  view: (file: IncidentFile) => ReactNode;
}): ReactNode {
  const t = useWording(fileWording);
  const id = useSearchParams().get('id') ?? '';
  const query = useApi('getIncident', { params: { id } }, { enabled: id !== '' });
  const stations = useApi('listStations', {}).data?.items ?? [];
  if (id === '' || hasStatus(query.error, 400, 404)) {
    return (
      <Empty icon={SearchX} title={t('missing')} hint={t('missingHint')}>
        <Button component={Link} href="/history/" variant="default">
          {t('toHistory')}
        </Button>
      </Empty>
    );
  }
  return (
    <Loaded query={query}>
      {(incident) => (
        <View
          key={id}
          incident={incident}
          stations={stations.filter(
            (station) =>
              station.health !== 'revoked' ||
              incident.heardBy.some(({ stationId }) => stationId === station.id),
          )}
        />
      )}
    </Loaded>
  );
}
