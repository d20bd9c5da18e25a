import { Button, Checkbox, Textarea, TextInput } from '@mantine/core';
import { parseTypedPosition } from '@veille406/beacon';
import { routes, type Incident } from '@veille406/contracts';
import { Pencil, PhoneIncoming } from 'lucide-react';
import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { useMay } from '../access/session.ts';
import { useAction } from '../api/hooks.ts';
import { useWording } from '../language/language.ts';
import { PositionField, typedFrom } from '../position/position-fields.tsx';
import { useCheckedForm } from '../ui/checked-form.ts';
import { closeDialog, DialogForm, openDialog } from '../ui/dialogs.tsx';
import { Hint } from '../ui/layout.tsx';
import { incidentPath } from './standing.ts';
import { hexIdsIn } from './typed-ids.ts';
import { handReportWording } from './wording.ts';

/** Opens an incident from a call, or adds what a later call says to `incident`. */
function HandReportForm({ incident }: { incident?: Incident }): ReactNode {
  const t = useWording(handReportWording);
  const router = useRouter();
  // An ID can make it join another incident, so the answer says which page to show.
  const onSuccess = (saved: Incident): void => {
    closeDialog();
    if (saved.id !== incident?.id) router.push(incidentPath(saved));
  };
  const open = useAction('openIncident', { onSuccess, showsOwnError: true });
  const amend = useAction('amendIncident', { onSuccess, showsOwnError: true });
  const initialValues = {
    name: incident?.label ?? '',
    beacon: '',
    position: incident?.reportedPosition ? typedFrom(incident.reportedPosition) : '',
    isExercise: false,
    alertTeam: false,
  };
  const { form, onSubmit } = useCheckedForm({
    schema: routes.openIncident.body,
    initialValues,
    advice: { position: t('positionAdvice') },
    check: ({ name, beacon, position }) => {
      const { hexIds, problem } = hexIdsIn(beacon);
      return {
        name: !incident && !(name + beacon + position).trim() && t('giveSomething'),
        beacon: beacon.trim() !== '' && hexIds.length !== 1 && (problem || t('oneBeacon')),
      };
    },
    toBody: ({ name, beacon, position, isExercise, alertTeam }) => ({
      name: name === initialValues.name ? undefined : name,
      beacon: beacon.trim() || undefined,
      position:
        position.trim() && position !== initialValues.position
          ? parseTypedPosition(position)
          : undefined,
      classification: isExercise ? 'exercise' : undefined,
      alertTeam,
    }),
    submit: (body) =>
      incident ? amend.mutate({ params: { id: incident.id }, body }) : open.mutate({ body }),
  });
  return (
    <DialogForm
      onSubmit={onSubmit}
      action={incident ? amend : open}
      submitLabel={incident ? undefined : t('submit')}
    >
      {!incident && <Hint>{t('intro')}</Hint>}
      <TextInput
        label={t('name')}
        placeholder={t('nameExample')}
        data-autofocus
        {...form.getInputProps('name')}
      />
      {!incident?.hexId && (
        <Textarea
          label={t('beacon')}
          description={t('beaconHint')}
          autosize
          minRows={1}
          maxRows={6}
          spellCheck={false}
          classNames={{ input: 'mono' }}
          {...form.getInputProps('beacon')}
        />
      )}
      <PositionField label={t('position')} {...form.getInputProps('position')} />
      {!incident && (
        <>
          <Checkbox
            label={t('isExercise')}
            {...form.getInputProps('isExercise', { type: 'checkbox' })}
          />
          <Checkbox
            label={t('alertTeam')}
            description={t('alertTeamHint')}
            {...form.getInputProps('alertTeam', { type: 'checkbox' })}
          />
        </>
      )}
    </DialogForm>
  );
}

export function OpenByHandButton(): ReactNode {
  const t = useWording(handReportWording);
  if (!useMay('openIncident')) return null;
  return (
    <Button
      variant="default"
      leftSection={<PhoneIncoming size={16} />}
      onClick={() => openDialog(t('open'), <HandReportForm />)}
    >
      {t('open')}
    </Button>
  );
}

export function AmendButton({ incident }: { incident: Incident }): ReactNode {
  const t = useWording(handReportWording);
  if (!useMay('amendIncident')) return null;
  return (
    <Button
      variant="default"
      leftSection={<Pencil size={16} />}
      onClick={() => openDialog(t('amendTitle'), <HandReportForm incident={incident} />)}
    >
      {t('amend')}
    </Button>
  );
}
