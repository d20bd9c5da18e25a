import { Group } from '@mantine/core';
import type { Classification, Integrity } from '@veille406/beacon';
import type { Incident, IncidentState } from '@veille406/contracts';
import {
  Archive,
  Ban,
  CircleHelp,
  Clock,
  Cog,
  Flag,
  Repeat,
  Satellite,
  ShieldAlert,
  ShieldCheck,
  Sigma,
  Siren,
  UserCheck,
  VolumeOff,
  Wrench,
  CheckCheck,
  CircleDot,
} from 'lucide-react';
import type { ReactNode } from 'react';
import { useWording } from '../language/language.ts';
import { Time } from '../time/time.tsx';
import { Notice, Tag, type Look } from '../ui/tag.tsx';
import { standingOf } from './standing.ts';
import { classNames, flagNames, incidentWording, integrityNames, stateNames } from './wording.ts';

export const CLASS_LOOKS: Record<Classification, Look> = {
  distress: { tone: 'danger', icon: Siren },
  cancellation: { tone: 'caution', icon: Ban },
  exercise: { tone: 'drill', icon: Flag },
  'self-test': { tone: 'info', icon: Wrench },
  system: { tone: 'neutral', icon: Cog },
  argos: { tone: 'neutral', icon: Satellite },
};

const STATE_ICONS = {
  'pre-alert': CircleDot,
  confirmed: CheckCheck,
  silent: VolumeOff,
  cancelled: Ban,
  closed: Archive,
};

const INTEGRITY_LOOKS: Record<Integrity, Look> = {
  verified: { tone: 'good', icon: ShieldCheck },
  partial: { tone: 'caution', icon: ShieldAlert },
  unverified: { tone: 'caution', icon: CircleHelp },
};

const FLAG_LOOKS: Record<Incident['flags'][number], Look> = {
  late: { tone: 'caution', icon: Clock },
  combined: { tone: 'info', icon: Sigma },
  'repeating-self-test': { tone: 'caution', icon: Repeat },
};

/** Red, and the word "distress", are kept for what has alerted. */
export function useIncidentLook(incident: Incident): Look & { name: string } {
  const t = useWording(incidentWording);
  const className = useWording(classNames);
  const { classification, alertedAt } = incident;
  const standing = standingOf(incident);
  if (classification === 'distress' && !alertedAt) {
    return {
      tone: standing === 'closed' ? 'neutral' : 'caution',
      icon: CircleHelp,
      name: t('doubtful'),
    };
  }
  const look = { ...CLASS_LOOKS[classification], name: className(classification) };
  if (standing === 'cancelled' && classification === 'distress') {
    return { ...CLASS_LOOKS.cancellation, name: t('cancelledDistress') };
  }
  return standing === 'closed' ? { ...look, tone: 'neutral' } : look;
}

export function ClassTag(props: { classification: Classification; solid?: boolean }): ReactNode {
  const t = useWording(classNames);
  return (
    <Tag {...CLASS_LOOKS[props.classification]} solid={props.solid}>
      {t(props.classification)}
    </Tag>
  );
}

export function IncidentTag({ incident }: { incident: Incident }): ReactNode {
  const { name, ...look } = useIncidentLook(incident);
  return (
    <Tag {...look} solid={standingOf(incident) === 'alert'}>
      {name}
    </Tag>
  );
}

/** "Pre-alert" would be a false word for a test, or for a frame that has alerted nobody. */
export function useStateName(state: IncidentState, alerted: boolean): string {
  return useWording(stateNames)(state === 'pre-alert' && !alerted ? 'heard' : state);
}

export function hasAlerted({ classification, alertedAt }: Incident): boolean {
  return classification === 'distress' && alertedAt !== null;
}

export function StateTag({
  state,
  alerted = true,
}: {
  state: IncidentState;
  alerted?: boolean;
}): ReactNode {
  return <Tag icon={STATE_ICONS[state]}>{useStateName(state, alerted)}</Tag>;
}

export function IntegrityTag({ integrity }: { integrity: Integrity }): ReactNode {
  const t = useWording(integrityNames);
  return <Tag {...INTEGRITY_LOOKS[integrity]}>{t(integrity)}</Tag>;
}

export function FlagTags({ flags }: Pick<Incident, 'flags'>): ReactNode {
  const t = useWording(flagNames);
  return flags.map((flag) => (
    <Tag key={flag} {...FLAG_LOOKS[flag]}>
      {t(flag)}
    </Tag>
  ));
}

export function TakenBy(props: {
  acknowledgement: NonNullable<Incident['acknowledgement']>;
}): ReactNode {
  const t = useWording(incidentWording);
  const { by, at } = props.acknowledgement;
  return (
    <Notice tone="good" icon={UserCheck} role="status">
      <Group gap="0 0.6em" align="baseline">
        <strong style={{ minWidth: 0 }}>{t('takenBy', { name: by })}</strong>
        <Time at={at} />
      </Group>
    </Notice>
  );
}
