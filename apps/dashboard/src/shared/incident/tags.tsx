import { Group } from '@mantine/core';
import type { Classification, Integrity } from '@veille406/beacon';
import type { Incident, IncidentFlag } from '@veille406/contracts';
import {
  Archive,
  AudioWaveform,
  Ban,
  BellRing,
  EarOff,
  RotateCcw,
  RadioTower,
  PhoneIncoming,
  CircleHelp,
  Clock,
  Cog,
  Flag,
  Repeat,
  Satellite,
  SatelliteDish,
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
import { awaitsAcknowledgement, isSuspect, isUnheard, standingOf } from './standing.ts';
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

export const FLAG_LOOKS: Record<IncidentFlag, Look> = {
  late: { tone: 'caution', icon: Clock },
  combined: { tone: 'info', icon: Sigma },
  'repeating-self-test': { tone: 'caution', icon: Repeat },
  'heard-anew': { tone: 'caution', icon: RotateCcw },
  practice: { tone: 'drill', icon: BellRing },
  'sync-in-doubt': { tone: 'caution', icon: CircleHelp },
  'self-test-in-distress-rhythm': { tone: 'caution', icon: Repeat },
  unidentified: { tone: 'caution', icon: RadioTower },
  'opened-by-hand': { tone: 'neutral', icon: PhoneIncoming },
  'homing-only': { tone: 'caution', icon: AudioWaveform },
  relayed: { tone: 'info', icon: SatelliteDish },
  distant: { tone: 'neutral', icon: SatelliteDish },
};

/** These give an incident its name, in place of its class. */
const NAMING_FLAGS: IncidentFlag[] = ['practice', 'unidentified', 'distant'];

/** For an incident whose class alone would mislead. */
export function useFlaggedLook(
  incident: Pick<Incident, 'classification' | 'flags'>,
): (Look & { name: string }) | undefined {
  const t = useWording(incidentWording);
  const flagName = useWording(flagNames);
  const className = useWording(classNames);
  const flag = NAMING_FLAGS.find((each) => incident.flags.includes(each));
  if (flag === 'distant')
    return {
      ...FLAG_LOOKS[flag],
      name: `${flagName(flag)} · ${className(incident.classification)}`,
    };
  if (flag) return { ...FLAG_LOOKS[flag], name: flagName(flag) };
  return isSuspect(incident) ? { tone: 'caution', icon: Repeat, name: t('suspect') } : undefined;
}

/** Red, and the word "distress", are kept for what has alerted. */
export function useIncidentLook(incident: Incident): Look & { name: string } {
  const t = useWording(incidentWording);
  const className = useWording(classNames);
  const { classification, alertedAt } = incident;
  const standing = standingOf(incident);
  const flagged = useFlaggedLook(incident);
  if (flagged) return standing === 'closed' ? { ...flagged, tone: 'neutral' } : flagged;
  if (classification === 'distress' && !alertedAt && !incident.flags.includes('opened-by-hand')) {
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
    <Tag {...look} solid={awaitsAcknowledgement(incident)}>
      {name}
    </Tag>
  );
}

type Stated = Pick<Incident, 'state' | 'silenceCause' | 'classification' | 'flags'> &
  Partial<Pick<Incident, 'alertedAt' | 'burstCount'>>;

/** Null for a practice that is under way: no beacon is behind it, to be heard or silent. */
export function useStateName(incident: Stated): string | null {
  const t = useWording(incidentWording);
  const stateName = useWording(stateNames);
  const { state, classification, flags, alertedAt } = incident;
  if (flags.includes('practice') && state !== 'closed') return null;
  if (isUnheard(incident) && state !== 'closed') return t('notHeardYet');
  if (incident.silenceCause === 'stations') return t('stationsDown');
  // "Pre-alert" would be a false word for a test, or for a frame that has alerted nobody.
  const hasAlerted =
    classification === 'distress' && alertedAt !== null && !flags.includes('unidentified');
  return stateName(state === 'pre-alert' && !hasAlerted ? 'heard' : state);
}

export function StateTag({ incident }: { incident: Stated }): ReactNode {
  const name = useStateName(incident);
  const look: Partial<Look> =
    incident.silenceCause === 'stations'
      ? { tone: 'caution', icon: EarOff }
      : { icon: STATE_ICONS[incident.state] };
  return name && <Tag {...look}>{name}</Tag>;
}

export function IntegrityTag({ integrity }: { integrity: Integrity }): ReactNode {
  const t = useWording(integrityNames);
  return <Tag {...INTEGRITY_LOOKS[integrity]}>{t(integrity)}</Tag>;
}

export function FlagTags({ flags }: Pick<Incident, 'flags'>): ReactNode {
  const t = useWording(flagNames);
  return flags
    .filter((flag) => !NAMING_FLAGS.includes(flag))
    .map((flag) => (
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
