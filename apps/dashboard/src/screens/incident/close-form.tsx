import { routes, type Incident } from '@veille406/contracts';
import type { ReactNode } from 'react';
import { useAction } from '../../shared/api/hooks.ts';
import { closingFrom, NO_OUTCOME, OutcomeFields } from '../../shared/incident/outcome-fields.tsx';
import { isLiveDistress, isOnAir } from '../../shared/incident/standing.ts';
import { useWording } from '../../shared/language/language.ts';
import { useCheckedForm } from '../../shared/ui/checked-form.ts';
import { closeDialog, DialogForm } from '../../shared/ui/dialogs.tsx';
import { Hint } from '../../shared/ui/layout.tsx';
import { Notice } from '../../shared/ui/tag.tsx';
import { fileWording } from './wording.ts';

export function CloseForm({ incident }: { incident: Incident }): ReactNode {
  const t = useWording(fileWording);
  const close = useAction('closeIncident', { onSuccess: closeDialog, showsOwnError: true });
  const { form, onSubmit } = useCheckedForm({
    schema: routes.closeIncident.body,
    initialValues: NO_OUTCOME,
    toBody: closingFrom,
    submit: (body) => close.mutate({ params: { id: incident.id }, body }),
  });
  return (
    <DialogForm onSubmit={onSubmit} action={close} submitLabel={t('closeIncident')}>
      {isLiveDistress(incident) && isOnAir(incident) ? (
        <Notice tone="caution">{t('stillHeard')}</Notice>
      ) : (
        <Hint>{t('closeHint')}</Hint>
      )}
      <OutcomeFields form={form} />
    </DialogForm>
  );
}
