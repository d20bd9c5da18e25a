'use client';

import { Button, FileButton, Text, Textarea, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { knownBeacon, MAX_IMPORT_BYTES, type KnownBeacon } from '@veille406/contracts';
import { Pencil, Search, SearchX, Tags, Trash2, Upload } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { useMay } from '../../shared/access/session.ts';
import { useAction, usePages } from '../../shared/api/hooks.ts';
import { HexIdLink } from '../../shared/incident/hex-id-link.tsx';
import { hexIdsIn } from '../../shared/incident/typed-ids.ts';
import { useWording } from '../../shared/language/language.ts';
import { useCheckedForm } from '../../shared/ui/checked-form.ts';
import { DataTable, RowMenu } from '../../shared/ui/data-table.tsx';
import {
  closeDialog,
  confirmThen,
  DialogButton,
  DialogForm,
  openDialog,
} from '../../shared/ui/dialogs.tsx';
import { Empty, Page, Panel } from '../../shared/ui/layout.tsx';
import { Failure, Loaded, LoadMore } from '../../shared/ui/loaded.tsx';
import { Notice } from '../../shared/ui/tag.tsx';
import { common } from '../../shared/ui/wording.ts';
import { knownBeaconWording } from './wording.ts';

const wording = { ...common, ...knownBeaconWording };

function BeaconForm({ beacon }: { beacon?: KnownBeacon }): ReactNode {
  const t = useWording(wording);
  const save = useAction('saveKnownBeacon', { onSuccess: closeDialog, showsOwnError: true });
  const { form, onSubmit } = useCheckedForm({
    schema: knownBeacon,
    initialValues: beacon ?? { hexId: '', label: '', notes: '' },
    advice: { hexId: t('hexIdAdvice') },
    check: ({ hexId }) => ({ hexId: !beacon && hexIdsIn(hexId).problem }),
    toBody: (values) => ({
      ...values,
      hexId: beacon?.hexId ?? hexIdsIn(values.hexId).hexIds.join(),
    }),
    submit: ({ hexId, ...body }) => save.mutate({ params: { hexId }, body }),
  });
  return (
    <DialogForm onSubmit={onSubmit} action={save}>
      <TextInput
        label={t('hexId')}
        readOnly={!!beacon}
        spellCheck={false}
        classNames={{ input: 'mono' }}
        data-autofocus
        {...form.getInputProps('hexId')}
      />
      <TextInput label={t('label')} {...form.getInputProps('label')} />
      <Textarea label={t('notes')} autosize minRows={2} {...form.getInputProps('notes')} />
    </DialogForm>
  );
}

function BeaconTable({ beacons }: { beacons: KnownBeacon[] }): ReactNode {
  const t = useWording(wording);
  const mayEdit = useMay('saveKnownBeacon');
  const remove = useAction('removeKnownBeacon');
  const menu = (beacon: KnownBeacon): ReactNode => {
    const { hexId, label } = beacon;
    return (
      <RowMenu
        name={label}
        actions={[
          {
            label: t('edit'),
            icon: Pencil,
            run: () => openDialog(t('editBeacon'), <BeaconForm beacon={beacon} />),
          },
          {
            label: t('remove'),
            icon: Trash2,
            destructive: true,
            run: () =>
              confirmThen(t('removeBeacon'), t('removeQuestion', { hexId, label }), () =>
                remove.mutate({ params: { hexId } }),
              ),
          },
        ]}
      />
    );
  };
  return (
    <DataTable
      rows={beacons}
      rowKey={({ hexId }) => hexId}
      columns={[
        {
          title: t('label'),
          place: 'lead',
          cell: ({ label }) => (
            <Text inherit fw={600}>
              {label}
            </Text>
          ),
        },
        {
          title: t('hexId'),
          cell: ({ hexId }) => <HexIdLink hexId={hexId} />,
        },
        { title: t('notes'), place: 'wide', cell: ({ notes }) => notes },
        mayEdit && { title: t('actions'), place: 'end', cell: menu },
      ]}
    />
  );
}

export function KnownBeaconsPage(): ReactNode {
  const t = useWording(wording);
  const mayEdit = useMay('saveKnownBeacon');
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed.trim(), 250);
  const pages = usePages('listKnownBeacons', { query: { search, limit: 50 } });
  const importing = useAction('importKnownBeacons', { showsOwnError: true });
  const [tooLarge, setTooLarge] = useState(false);
  const resetPicker = useRef<() => void>(null);

  // The file's own bytes go: the hub tells Excel's encodings apart, and a browser would not.
  const send = (file: File | null): void => {
    if (!file) return;
    resetPicker.current?.();
    importing.reset();
    setTooLarge(file.size > MAX_IMPORT_BYTES);
    if (file.size <= MAX_IMPORT_BYTES) importing.mutate({ file });
  };
  const actions = (
    <>
      <FileButton onChange={send} resetRef={resetPicker} accept=".csv,.tsv,.txt,text/csv">
        {(picker) => (
          <Button
            variant="default"
            leftSection={<Upload size={16} />}
            loading={importing.isPending}
            {...picker}
          >
            {t('import')}
          </Button>
        )}
      </FileButton>
      <DialogButton label={t('addBeacon')}>
        <BeaconForm />
      </DialogButton>
    </>
  );
  const empty = search ? (
    <Empty icon={SearchX} title={t('noMatch')} />
  ) : (
    <Empty icon={Tags} title={t('none')} hint={t('noneHint')} />
  );

  return (
    <Page title={t('title')} intro={t('intro')} actions={mayEdit && actions}>
      <Failure error={importing.error} />
      {tooLarge && (
        <Notice tone="danger" role="alert">
          {t('tooLarge', { megabytes: MAX_IMPORT_BYTES / 1e6 })}
        </Notice>
      )}
      {importing.data && (
        <Notice tone="good" role="status">
          {t('imported', { count: importing.data.imported })}
        </Notice>
      )}
      <Panel>
        <TextInput
          type="search"
          aria-label={t('search')}
          placeholder={t('search')}
          maw="24rem"
          maxLength={100}
          leftSection={<Search size={15} />}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
        />
        <Loaded query={pages}>
          {(beacons) => (beacons.length > 0 ? <BeaconTable beacons={beacons} /> : empty)}
        </Loaded>
        <LoadMore pages={pages} />
      </Panel>
    </Page>
  );
}
