import { Button, Text, Title } from '@mantine/core';
import type { Station } from '@veille406/contracts';
import { CircleHelp, EarOff, ShieldCheck } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { useMay } from '../../shared/access/session.ts';
import { useWording } from '../../shared/language/language.ts';
import { canHear } from '../../shared/station/health.tsx';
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

/** Silence is good news only when someone is listening, and when this page would have been told. */
export function AllQuiet({ stations, stale }: { stations: Station[]; stale: boolean }): ReactNode {
  const t = useWording(watchWording);
  const mayEnrol = useMay('enrolStation');
  const total = stations.length;
  const hearing = stations.filter(canHear).length;
  if (stale) {
    return (
      <Verdict tone="neutral" icon={CircleHelp} title={t('unknown')} detail={t('unknownDetail')} />
    );
  }
  if (hearing > 0) {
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
      </Verdict>
    );
  }
  return (
    <Verdict
      tone="caution"
      icon={EarOff}
      title={t('notListening')}
      detail={t(total > 0 ? 'allDown' : 'noStation')}
    >
      {total === 0 && mayEnrol && (
        <Button component={Link} href="/stations/" mt="xs">
          {t('enrol')}
        </Button>
      )}
    </Verdict>
  );
}
