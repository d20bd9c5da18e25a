import type { Station } from '@veille406/contracts';
import { Ban, KeyRound, Link, Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAction } from '../../shared/api/hooks.ts';
import { useWording } from '../../shared/language/language.ts';
import { RowMenu } from '../../shared/ui/data-table.tsx';
import { confirmThen, openDialog } from '../../shared/ui/dialogs.tsx';
import { showNewLink, showSetUp } from './enrolment.tsx';
import { stationTitle } from '../../shared/station/health.tsx';
import { StationForm } from './station-form.tsx';
import { stationWording } from './wording.ts';

export function StationMenu({ station }: { station: Station }): ReactNode {
  const t = useWording(stationWording);
  const renew = useAction('renewStation', {
    onSuccess: (enrolment) => showSetUp({ id: station.id, enrolment, fileFirst: true }),
  });
  const revoke = useAction('revokeStation');
  const name = stationTitle(station);
  const request = { params: { id: station.id } };
  return (
    <RowMenu
      name={name}
      actions={[
        {
          label: t('editStation'),
          icon: Pencil,
          run: () => openDialog(t('editStation'), <StationForm station={station} />),
        },
        { label: t('install'), icon: Link, run: () => void showNewLink(station.id) },
        {
          label: t('renew'),
          icon: KeyRound,
          run: () =>
            confirmThen(t('renew'), t('renewQuestion', { name }), () => renew.mutate(request)),
        },
        station.health !== 'revoked' && {
          label: t('revoke'),
          icon: Ban,
          destructive: true,
          run: () =>
            confirmThen(t('revoke'), t('revokeQuestion', { name }), () => revoke.mutate(request)),
        },
      ]}
    />
  );
}
