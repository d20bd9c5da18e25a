import { Button, Group, Stack, Text } from '@mantine/core';
import type { Enrolment, StationLink } from '@veille406/contracts';
import { Download } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { call } from '../../shared/api/client.ts';
import { useAction } from '../../shared/api/hooks.ts';
import { currentLanguage, useFormats, useWording } from '../../shared/language/language.ts';
import { translator } from '../../shared/language/translate.ts';
import { hubNow } from '../../shared/time/clock.ts';
import { CopyBlock, CopyButton } from '../../shared/ui/copy.tsx';
import { closeDialog, confirmThen, DoneButton, openDialog } from '../../shared/ui/dialogs.tsx';
import { Hint } from '../../shared/ui/layout.tsx';
import { Loaded } from '../../shared/ui/loaded.tsx';
import { Notice } from '../../shared/ui/tag.tsx';
import { enrolmentWording } from './enrolment-wording.ts';
import { InstallSteps } from './install-steps.tsx';
import { SetUpProgress } from './set-up-progress.tsx';

const CONFIG_FILE = 'station.json';
const LOOPBACK_URL = /\/\/(localhost|127\.[\d.]+|\[::1\])(:|\/|$)/;

function Folded({
  title,
  open,
  children,
}: {
  title: string;
  open?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <details open={open}>
      <Text component="summary" size="sm" c="dimmed" mb={4}>
        {title}
      </Text>
      <Stack gap="xs">{children}</Stack>
    </details>
  );
}

function ByHand({ enrolment, open }: { enrolment: Enrolment; open?: boolean }): ReactNode {
  const t = useWording(enrolmentWording);
  const config = `${JSON.stringify(enrolment, null, 2)}\n`;
  return (
    <Folded title={t('byHand')} open={open}>
      <Hint>{t('byHandHint')}</Hint>
      <Button
        component="a"
        variant="default"
        href={`data:application/json,${encodeURIComponent(config)}`}
        download={CONFIG_FILE}
        leftSection={<Download size={16} />}
      >
        {t('download', { file: CONFIG_FILE })}
      </Button>
      <Folded title={t('showFile')}>
        <CopyBlock what={CONFIG_FILE} text={config} />
      </Folded>
      <CopyBlock what={t('listenCommand')} text={`veille406 listen --config ${CONFIG_FILE}`} />
    </Folded>
  );
}

function ByLink({ link }: { link: StationLink }): ReactNode {
  const t = useWording(enrolmentWording);
  const formats = useFormats();
  return (
    <>
      <InstallSteps link={link.url} order={3} />
      <Group gap="xs" wrap="nowrap" justify="space-between">
        <Hint>{t('linkHint', { day: formats.utcDate(link.expiresAt) })}</Hint>
        <CopyButton what={t('link')} text={link.url} />
      </Group>
      {LOOPBACK_URL.test(link.brokerUrl) && <Notice>{t('loopback')}</Notice>}
    </>
  );
}

interface SetUpProps {
  id: string;
  /** Given when the hub has just made a password, for a station that takes a file. */
  enrolment?: Enrolment;
  fileFirst?: boolean;
}

function SetUp({ id, enrolment, fileFirst }: SetUpProps): ReactNode {
  const { data, error, mutate } = useAction('issueStationLink', { showsOwnError: true });
  const makeLink = (): void => mutate({ params: { id } });
  useEffect(() => {
    // Deferred, so that React's trial mount in development makes no second link.
    const timer = setTimeout(() => mutate({ params: { id } }));
    return () => clearTimeout(timer);
  }, [id, mutate]);
  return (
    <Stack gap="sm">
      <Loaded query={{ data, error, refetch: makeLink }}>
        {(link) => (
          <>
            <ByLink link={link} />
            <SetUpProgress {...link} id={id} hasFile={Boolean(enrolment)} makeLink={makeLink} />
          </>
        )}
      </Loaded>
      {enrolment && <ByHand enrolment={enrolment} open={fileFirst} />}
      <DoneButton />
    </Stack>
  );
}

export function showSetUp(props: SetUpProps): void {
  const t = translator(enrolmentWording, currentLanguage());
  closeDialog();
  openDialog(t('setUp', { id: props.id }), <SetUp {...props} />, 'lg');
}

/** Asks first if that would end a link which may be on its way to a volunteer. */
export async function showNewLink(id: string): Promise<void> {
  const t = translator(enrolmentWording, currentLanguage());
  const link = await call('getStationLink', { params: { id } }).catch(() => undefined);
  const isAwaited = link && !link.usedAt && Date.parse(link.expiresAt) > hubNow();
  const show = (): void => showSetUp({ id });
  if (isAwaited) confirmThen(t('newLink'), t('replaceLink'), show);
  else show();
}
