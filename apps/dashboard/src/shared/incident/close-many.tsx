import { Button, Checkbox, Group, Stack } from '@mantine/core';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import { MOST_CLOSED_AT_ONCE, routes, type Incident, type RoutePart } from '@veille406/contracts';
import { Archive } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useMay } from '../access/session.ts';
import { call } from '../api/client.ts';
import { useWording } from '../language/language.ts';
import { Ago } from '../time/time.tsx';
import { useCheckedForm } from '../ui/checked-form.ts';
import { closeDialog, DialogForm, openDialog } from '../ui/dialogs.tsx';
import { Hint } from '../ui/layout.tsx';
import { Notice } from '../ui/tag.tsx';
import { closingFrom, NO_OUTCOME, OutcomeFields } from './outcome-fields.tsx';
import { isLiveDistress, isOnAir } from './standing.ts';
import { IncidentTag } from './tags.tsx';
import { closingWording } from './wording.ts';

/** More are left for a second round, so that the list can still be read. */
const MOST_LISTED = MOST_CLOSED_AT_ONCE;

function Line({ incident }: { incident: Incident }): ReactNode {
  return (
    <Group component="span" gap="2px 8px">
      <IncidentTag incident={incident} />
      {incident.label ?? <span className="mono">{incident.hexId}</span>}
      <span>{incident.heardBy.map(({ letter }) => letter).join(' ')}</span>
      <Ago at={incident.lastHeardAt} />
    </Group>
  );
}

/** The list is as it was when the dialog opened: an alert that comes meanwhile is never swept up. */
function CloseManyForm({ incidents }: { incidents: Incident[] }): ReactNode {
  const t = useWording(closingWording);
  const queries = useQueryClient();
  const [ids, setIds] = useState<string[]>([]);
  const close = useMutation({
    mutationFn: (closing: RoutePart<'closeIncident', 'body'>) =>
      call('closeIncidents', { body: { ...closing, ids } }),
    meta: { showsOwnError: true },
    onSuccess: () => {
      closeDialog();
      void queries.invalidateQueries();
    },
  });
  const { form, onSubmit } = useCheckedForm({
    schema: routes.closeIncident.body,
    initialValues: NO_OUTCOME,
    toBody: closingFrom,
    check: () => ({ outcome: ids.length === 0 && t('chooseSome') }),
    submit: (body) => close.mutate(body),
  });
  if (incidents.length === 0) return <Hint>{t('nothingOpen')}</Hint>;
  const onAir = incidents.filter(
    (one) => ids.includes(one.id) && isLiveDistress(one) && isOnAir(one),
  );
  return (
    <DialogForm
      onSubmit={onSubmit}
      action={close}
      submitLabel={t('closeChosen', { count: ids.length })}
    >
      <Checkbox
        label={t('all', { count: incidents.length })}
        checked={ids.length === incidents.length}
        indeterminate={ids.length > 0 && ids.length < incidents.length}
        onChange={({ target }) => setIds(target.checked ? incidents.map(({ id }) => id) : [])}
      />
      <Checkbox.Group value={ids} onChange={setIds} aria-label={t('chooseSome')}>
        <Stack gap="xs" mah="35vh" p={4} style={{ overflowY: 'auto' }}>
          {incidents.map((incident) => (
            <Checkbox key={incident.id} value={incident.id} label={<Line incident={incident} />} />
          ))}
        </Stack>
      </Checkbox.Group>
      {onAir.length > 0 && (
        <Notice tone="caution">{t('stillHeard', { count: onAir.length })}</Notice>
      )}
      <OutcomeFields form={form} />
    </DialogForm>
  );
}

/** `incidents` gives the open ones to choose from. */
export function CloseManyButton({
  incidents,
}: {
  incidents: () => Promise<Incident[]>;
}): ReactNode {
  const t = useWording(closingWording);
  const offer = useMutation({
    mutationFn: incidents,
    onSuccess: (open) =>
      openDialog(
        t('closeManyTitle'),
        <CloseManyForm incidents={open.slice(0, MOST_LISTED)} />,
        'lg',
      ),
  });
  if (!useMay('closeIncidents')) return null;
  return (
    <Button
      variant="default"
      leftSection={<Archive size={16} />}
      loading={offer.isPending}
      onClick={() => offer.mutate()}
    >
      {t('closeMany')}
    </Button>
  );
}
