import { useQueryClient } from '@tanstack/react-query';
import { WifiOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { useApi } from '../shared/api/hooks.ts';
import { lastKnownOf } from '../shared/api/last-known.ts';
import { useLink } from '../shared/api/live.tsx';
import { utcTime } from '../shared/language/formats.ts';
import { useFormats, useWording } from '../shared/language/language.ts';
import { useNow } from '../shared/time/clock.ts';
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

/** While it is shown, nothing on the page is green: see `[data-stale]` in the style sheet. */
function StaleBanner({ linkLostMs }: { linkLostMs?: number }): ReactNode {
  const t = useWording(shellWording);
  const formats = useFormats();
  const nowMs = useNow();
  const sinceMs = lastKnownOf(useQueryClient()).oldestShownMs() ?? linkLostMs ?? nowMs;
  const minutes = Math.floor((nowMs - sinceMs) / 60_000);
  return (
    <div data-stale>
      <Banner tone="caution" icon={WifiOff}>
        <strong>{t('lostTitle')}</strong> {t('lostDetail', { time: utcTime(sinceMs) })}{' '}
        {minutes > 0 && <strong>{t('lostAge', { age: formats.duration(60 * minutes) })}</strong>}
      </Banner>
    </div>
  );
}

export function LostLinkBanner(): ReactNode {
  const link = useLink();
  return link.state === 'lost' && <StaleBanner linkLostMs={link.sinceMs} />;
}

/** For a page outside the room, which has no event stream. */
export function OldNewsBanner(): ReactNode {
  useNow();
  return lastKnownOf(useQueryClient()).isShowingOldNews() && <StaleBanner />;
}
