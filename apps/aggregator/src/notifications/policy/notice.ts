import type { Exercise, HubTrouble, Incident, IncidentEvent } from '@veille406/contracts';
import type { NotificationChannel, StationFault } from '@veille406/contracts';
import { awaitsAcknowledgement, isDistress, kindOf, wasHeard } from './incident-kind.ts';

export type StationEvent =
  'station-offline' | 'station-deaf' | 'station-degraded' | 'station-recovered';
export type ExerciseAction = 'declared' | 'changed' | 'withdrawn';

export interface NamedStation {
  id: string;
  letter: string;
  name: string | null;
}

/**
 * Why a message is sent, where its event does not say. An alert is a channel's first message of an
 * activation; a doubtful one comes from a station that has raised many others today, alone.
 */
export type Purpose =
  'live-alert' | 'late-alert' | 'doubtful-alert' | 'first-position' | 'early-reminder' | 'old-news';

export interface IncidentNotice {
  event: IncidentEvent;
  incident: Incident;
  purpose?: Purpose;
}

/** Several incidents in one message. A summary is filled in only when it leaves. */
export interface ListNotice {
  event: 'summary' | 'closed-many';
  total: number;
  /** The first few. */
  incidents: Incident[];
}

export interface HubNotice {
  event: 'hub-warning' | 'hub-recovered';
  trouble: HubTrouble;
  freeBytes?: number;
}

export interface ChannelNotice {
  event: 'channel-failing' | 'channel-recovered';
  channel: Pick<NotificationChannel, 'id' | 'name' | 'health'>;
}

export interface ExerciseNotice {
  event: `exercise-${ExerciseAction}`;
  exercise: Omit<Exercise, 'sit915'>;
  by: string;
}

export interface StationNotice {
  event: StationEvent | 'flood';
  station: NamedStation;
  faults?: StationFault[];
}

/** What a message is about, before it has words. It is stored with each delivery. */
export type Notice =
  | IncidentNotice
  | ListNotice
  | StationNotice
  | HubNotice
  | ChannelNotice
  | ExerciseNotice
  | { event: 'test' };

export const MOST_LISTED = 10;

/** A webhook is read by a program, which wants each message and minds no flood. */
export function isForProgram({ settings }: NotificationChannel): boolean {
  return settings.type === 'webhook';
}

export function subjectOf(notice: Notice): string {
  if ('incident' in notice) return notice.incident.id;
  if ('station' in notice)
    return `${notice.event === 'flood' ? 'flood' : 'station'}:${notice.station.id}`;
  if ('channel' in notice) return `channel:${notice.channel.id}`;
  if ('exercise' in notice) return `exercise:${notice.exercise.id}`;
  return 'trouble' in notice ? `hub:${notice.trouble}` : notice.event;
}

/** Only such news can be late: the rest comes from a timer or from a person. */
export function reportsBurst(event: IncidentEvent, incident: Incident): boolean {
  if (event === 'position') return incident.position !== null;
  return wasHeard(incident) && ['opened', 'confirmed', 'resumed', 'cancelled'].includes(event);
}

/** Release 0.1.0 stored no purpose. */
export function isAlert({ event, purpose }: IncidentNotice): boolean {
  return purpose ? purpose.endsWith('-alert') : event === 'opened' || event === 'escalation';
}

/** Lower leaves first. These are stored: a rank keeps its number. */
export const RANKS = {
  liveAlert: -1,
  alert: 0,
  distressNews: 1,
  other: 2,
  oldDistress: 3,
  oldOther: 4,
} as const;

export function rankOf(notice: Notice): number {
  if (notice.event === 'flood') return RANKS.alert;
  if ('incidents' in notice) return RANKS.distressNews;
  if (!('incident' in notice)) return RANKS.other;
  const { incident, purpose } = notice;
  if (purpose === 'old-news') return isDistress(incident) ? RANKS.oldDistress : RANKS.oldOther;
  if (kindOf(incident) === 'practice') return isAlert(notice) ? RANKS.alert : RANKS.other;
  if (!isDistress(incident)) return RANKS.other;
  if (!isAlert(notice)) return RANKS.distressNews;
  return purpose === 'live-alert' ? RANKS.liveAlert : RANKS.alert;
}

/** `alarm` means that somebody has to get up; `quiet` makes no sound where a service allows it. */
export type Tone = 'alarm' | 'urgent' | 'usual' | 'quiet';

export function toneOf(notice: Notice): Tone {
  if (notice.event === 'flood') return 'alarm';
  if ('incidents' in notice) return 'quiet';
  if (notice.event === 'hub-warning' && notice.trouble === 'cannot-store') return 'urgent';
  if (!('incident' in notice)) return 'usual';
  const { event, incident, purpose } = notice;
  if (purpose === 'old-news' || event === 'acknowledged' || event === 'closed') return 'quiet';
  // These may follow the alert by a few seconds, and one ring is enough.
  if (['likely-area', 'homing', 'homing-stopped'].includes(event)) return 'usual';
  return awaitsAcknowledgement(incident) ? 'alarm' : 'usual';
}
