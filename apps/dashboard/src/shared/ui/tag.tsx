import { Info, TriangleAlert, CircleCheck, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import classes from './ui.module.css';

export type Tone = 'danger' | 'caution' | 'good' | 'info' | 'drill' | 'neutral';

/** A colour never goes without its shape. */
export interface Look {
  tone: Tone;
  icon: LucideIcon;
}

interface TagProps extends Partial<Look> {
  solid?: boolean;
  children: ReactNode;
}

export function Tag({ tone = 'neutral', icon: Icon, solid, children }: TagProps): ReactNode {
  return (
    <span className={classes.tag} data-tone={tone} data-solid={solid || undefined}>
      {Icon && <Icon size={13} strokeWidth={2.4} />}
      {children}
    </span>
  );
}

const NOTICE_ICONS: Partial<Record<Tone, LucideIcon>> = {
  danger: TriangleAlert,
  caution: TriangleAlert,
  good: CircleCheck,
};

interface NoticeProps extends Partial<Look> {
  role?: 'alert' | 'status';
  children: ReactNode;
}

export function Notice({ tone = 'info', icon, role, children }: NoticeProps): ReactNode {
  const Icon = icon ?? NOTICE_ICONS[tone] ?? Info;
  return (
    <div className={classes.notice} data-tone={tone} role={role}>
      <Icon size={17} />
      <div>{children}</div>
    </div>
  );
}
