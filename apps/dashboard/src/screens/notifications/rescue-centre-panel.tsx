import { Button, Text, TextInput } from '@mantine/core';
import { rescueCentre, type RescueCentre } from '@veille406/contracts';
import { Pencil } from 'lucide-react';
import type { ReactNode } from 'react';
import { useAction, useApi } from '../../shared/api/hooks.ts';
import { useWording } from '../../shared/language/language.ts';
import { teamWording } from '../../shared/team/wording.ts';
import { useCheckedForm } from '../../shared/ui/checked-form.ts';
import { closeDialog, DialogForm, openDialog } from '../../shared/ui/dialogs.tsx';
import { Hint, Panel } from '../../shared/ui/layout.tsx';
import { Loaded } from '../../shared/ui/loaded.tsx';
import { common } from '../../shared/ui/wording.ts';
import { channelWording } from './wording.ts';

const wording = { ...common, ...channelWording, centre: teamWording.centre };

function CentreForm({ centre }: { centre: RescueCentre }): ReactNode {
  const t = useWording(wording);
  const save = useAction('setRescueCentre', { onSuccess: closeDialog, showsOwnError: true });
  const { form, onSubmit } = useCheckedForm({
    schema: rescueCentre,
    initialValues: centre,
    // A number copied from a web page has no-break spaces and direction marks in it.
    toBody: ({ name, phone }) => ({ name, phone: phone.replace(/[\s\p{Cf}]+/gu, ' ').trim() }),
    submit: (body) => save.mutate({ body }),
  });
  return (
    <DialogForm onSubmit={onSubmit} action={save}>
      <TextInput label={t('name')} data-autofocus {...form.getInputProps('name')} />
      <TextInput type="tel" label={t('phone')} {...form.getInputProps('phone')} />
    </DialogForm>
  );
}

export function RescueCentrePanel(): ReactNode {
  const t = useWording(wording);
  return (
    <Panel title={t('centre')}>
      <Hint>{t('centreHint')}</Hint>
      <Loaded query={useApi('getRescueCentre', {})}>
        {(centre) => (
          <>
            {centre.phone && (
              <Text fw={600}>{[centre.name, centre.phone].filter(Boolean).join(' · ')}</Text>
            )}
            <Button
              variant="default"
              mr="auto"
              mt="auto"
              leftSection={<Pencil size={15} />}
              onClick={() => openDialog(t('centre'), <CentreForm centre={centre} />)}
            >
              {t(centre.phone ? 'changeNumber' : 'setNumber')}
            </Button>
          </>
        )}
      </Loaded>
    </Panel>
  );
}
