import { WifiOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { useApi } from '../shared/api/hooks.ts';
import { useLink } from '../shared/api/live.tsx';
import { utcTime } from '../shared/language/formats.ts';
import { useWording } from '../shared/language/language.ts';
import type { Look } from '../shared/ui/tag.tsx';
import classes from './shell.module.css';
import { shellWording } from './wording.ts';

interface BannerProps extends Look {
  action?: ReactNode;
  children: ReactNode;
}

/** A strip under the header, for what must be seen from any page. */
export function Banner({ tone, icon: Icon, action, children }: BannerProps): ReactNode {
  return (
    <div className={`${classes.banner} screen-only`} data-tone={tone} role="alert">
      <Icon size={20} />
      <span>{children}</span>
      {action}
    </div>
  );
}

export function SimulationBanner(): ReactNode {
  const t = useWording(shellWording);
  const info = useApi('getInfo', {});
  if (!info.data?.simulation) return null;
  return (
    <div className={classes.simulation} role="note">
      <strong>{t('simulation')}</strong> {t('simulationDetail')}
    </div>
  );
}

export function LostLinkBanner(): ReactNode {
  const t = useWording(shellWording);
  const link = useLink();
  if (link.state !== 'lost') return null;
  return (
    <Banner tone="caution" icon={WifiOff}>
      <strong>{t('lostTitle')}</strong> {t('lostDetail', { time: utcTime(link.sinceMs) })}
    </Banner>
  );
}
