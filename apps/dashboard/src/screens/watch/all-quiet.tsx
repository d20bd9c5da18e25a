import { Text, Title } from '@mantine/core';
import type { Chain } from '@veille406/contracts';
import { BellOff, CircleHelp, DatabaseZap, EarOff, HardDrive, ShieldCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import { useWording } from '../../shared/language/language.ts';
import { Tag, type Look } from '../../shared/ui/tag.tsx';
import classes from './watch.module.css';
import { watchWording } from './wording.ts';

interface VerdictProps extends Look {
  title: string;
  detail: string;
  children?: ReactNode;
}

function Verdict({ tone, icon: Icon, title, detail, children }: VerdictProps): ReactNode {
  return (
    <div className={classes.calm} data-tone={tone} role="status">
      <Icon size={36} strokeWidth={1.7} />
      <Title order={2} fz="xl">
        {title}
      </Title>
      <Text size="sm">{detail}</Text>
      {children}
    </div>
  );
}

/** Silence is good news only when a burst would have been heard, stored and told, here too. */
export function AllQuiet({ chain }: { chain: Chain | undefined }): ReactNode {
  const t = useWording(watchWording);
  if (!chain?.stations) {
    return (
      <Verdict tone="neutral" icon={CircleHelp} title={t('unknown')} detail={t('unknownDetail')} />
    );
  }
  const { enrolled: total, hearing } = chain.stations;
  if (!chain.storing) {
    return (
      <Verdict
        tone="caution"
        icon={DatabaseZap}
        title={t('notStoring')}
        detail={t('notStoringDetail')}
      />
    );
  }
  if (!chain.listening) {
    return (
      <Verdict
        tone="caution"
        icon={EarOff}
        title={t('notListening')}
        detail={t(total > 0 ? 'allDown' : 'noStation')}
      />
    );
  }
  if (!chain.delivering) {
    return (
      <Verdict
        tone="caution"
        icon={BellOff}
        title={t(chain.channels?.untested && !chain.channels.working ? 'unproven' : 'nobodyTold')}
        detail={t('nobodyToldDetail')}
      />
    );
  }
  return (
    <Verdict
      tone="good"
      icon={ShieldCheck}
      title={t('calm')}
      detail={t('listening', { hearing, total })}
    >
      {hearing < total && (
        <Tag tone="caution" icon={EarOff} solid>
          {t('someDown', { count: total - hearing })}
        </Tag>
      )}
      {chain.unheededStations.length > 0 && (
        <Tag tone="caution" icon={BellOff} solid>
          {t('someUnheeded', { count: chain.unheededStations.length })}
        </Tag>
      )}
      {chain.diskLow && (
        <Tag tone="caution" icon={HardDrive} solid>
          {t('diskLow')}
        </Tag>
      )}
    </Verdict>
  );
}
