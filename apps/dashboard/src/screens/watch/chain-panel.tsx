import { Anchor, Button, Text } from '@mantine/core';
import type { Chain } from '@veille406/contracts';
import { BellRing, CircleCheck, CircleDashed, TriangleAlert } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useMay } from '../../shared/access/session.ts';
import { useAction } from '../../shared/api/hooks.ts';
import { useWording } from '../../shared/language/language.ts';
import { Ago } from '../../shared/time/time.tsx';
import { confirmThen } from '../../shared/ui/dialogs.tsx';
import { Hint, Panel } from '../../shared/ui/layout.tsx';
import classes from './watch.module.css';
import { chainWording } from './wording.ts';

const LOOKS = {
  done: { tone: 'good', Icon: CircleCheck },
  toDo: { tone: 'neutral', Icon: CircleDashed },
  broken: { tone: 'caution', Icon: TriangleAlert },
};

function Step(props: {
  state: keyof typeof LOOKS;
  title: string;
  children?: ReactNode;
}): ReactNode {
  const { tone, Icon } = LOOKS[props.state];
  return (
    <li data-tone={tone}>
      <Icon size={19} />
      <div>
        <Text size="sm" fw={props.state === 'done' ? 400 : 600}>
          {props.title}
        </Text>
        {props.children && <Hint>{props.children}</Hint>}
      </div>
    </li>
  );
}

function Remedy({ href, label, may }: { href: string; label: string; may: boolean }): ReactNode {
  const t = useWording(chainWording);
  if (!may) return t('askAdmin');
  return (
    <Anchor component={Link} href={href} inherit underline="always">
      {label}
    </Anchor>
  );
}

function StationStep({ listening, stations }: Chain): ReactNode {
  const t = useWording(chainWording);
  const may = useMay('enrolStation');
  if (listening) return <Step state="done" title={t('listening')} />;
  return (
    <Step
      state={stations?.seen ? 'broken' : 'toDo'}
      title={t(stations?.enrolled ? 'notListening' : 'noStation')}
    >
      <Remedy href="/stations/" label={t('toStations')} may={may} />
    </Step>
  );
}

function HubSteps({ storing, diskLow, diskFreeBytes }: Chain): ReactNode {
  const t = useWording(chainWording);
  return (
    <>
      <Step state={storing ? 'done' : 'broken'} title={t(storing ? 'storing' : 'notStoring')}>
        {!storing && t('notStoringHint')}
      </Step>
      {diskLow && (
        <Step state="broken" title={t('diskLow')}>
          {t('diskLowHint', { megabytes: Math.floor((diskFreeBytes ?? 0) / 1e6) })}
        </Step>
      )}
    </>
  );
}

function ChannelSteps({ delivering, channels, unheededStations }: Chain): ReactNode {
  const t = useWording(chainWording);
  const remedy = (
    <Remedy href="/notifications/" label={t('toChannels')} may={useMay('addChannel')} />
  );
  const { working = 0, failing = 0, untested = 0 } = channels ?? {};
  const missing = untested > 0 ? 'untested' : 'noChannel';
  return (
    <>
      {delivering && <Step state="done" title={t('delivering')} />}
      {failing > 0 && (
        <Step state="broken" title={t('failing', { count: failing })}>
          {remedy}
        </Step>
      )}
      {unheededStations.length > 0 && (
        <Step state="broken" title={t('unheeded', { stations: unheededStations.join(', ') })}>
          {t('unheededHint')} {remedy}
        </Step>
      )}
      {working === 0 && (untested > 0 || failing === 0) && (
        <Step state="toDo" title={t(missing)}>
          {t(`${missing}Hint`)} {remedy}
        </Step>
      )}
    </>
  );
}

function PracticeButton(): ReactNode {
  const t = useWording(chainWording);
  const start = useAction('startPractice');
  if (!useMay('startPractice')) return null;
  return (
    <Button
      variant="default"
      leftSection={<BellRing size={16} />}
      loading={start.isPending}
      onClick={() => confirmThen(t('practise'), t('practiceQuestion'), () => start.mutate({}))}
    >
      {t('practise')}
    </Button>
  );
}

export function needsAttention({ whole, diskLow, channels, unheededStations }: Chain): boolean {
  return !whole || diskLow || Boolean(channels?.failing) || unheededStations.length > 0;
}

/** Each link between a beacon and a person. On a new hub, it is the list of what is left to do. */
export function ChainPanel({ chain }: { chain: Chain }): ReactNode {
  const t = useWording(chainWording);
  const { stations, channels, practisedAt } = chain;
  if (!stations || !channels) return null;
  const isNew = stations.seen === 0 || channels.working + channels.failing === 0;
  return (
    <Panel title={t(isNew ? 'setUp' : 'chain')}>
      <ul className={classes.steps}>
        <StationStep {...chain} />
        <HubSteps {...chain} />
        <ChannelSteps {...chain} />
        <Step
          state={practisedAt ? 'done' : 'toDo'}
          title={t(practisedAt ? 'practised' : 'notPractised')}
        >
          {practisedAt && <Ago at={practisedAt} />}
        </Step>
      </ul>
      <PracticeButton />
    </Panel>
  );
}
