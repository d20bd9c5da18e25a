import {
  decodeFrame,
  describeBeaconType,
  describeCountry,
  describeIdentity,
  formatPosition,
  type Language,
  type Position,
} from '@veille406/beacon';
import type { Incident } from '@veille406/contracts';
import { PHRASES } from './phrases.ts';

/** What a message says of an incident, each in words; an empty one is left out. */
export type Facts = Record<keyof (typeof PHRASES)['en']['labels'], string>;

export function utc(instant: string): string {
  return `${new Date(instant).toISOString().slice(0, 19).replace('T', ' ')} UTC`;
}

function distance(metres: number): string {
  return metres < 1000 ? `${Math.ceil(metres / 10) * 10} m` : `${Math.ceil(metres / 1000)} km`;
}

function describePosition(incident: Incident, language: Language): string {
  const { position, positionDetail: detail } = incident;
  const phrases = PHRASES[language];
  if (!position) return phrases.noPosition;
  const degrees = formatPosition(position, 'decimal');
  if (!detail) return degrees;
  if (detail.old) return phrases.oldPosition(degrees, utc(detail.time));
  const remarks = [
    `+/- ${distance(detail.uncertaintyMetres)}`,
    detail.integrity === 'unverified' && phrases.unverifiedPosition,
    detail.newerIgnored && phrases.olderPosition(utc(detail.time)),
  ];
  return `${degrees} (${remarks.filter(Boolean).join(', ')})`;
}

function describeBeacon(
  { hexId, frame, kind, integrity, label, flags }: Incident,
  language: Language,
): Pick<Facts, 'beacon' | 'label' | 'type' | 'identity' | 'country'> {
  if (!frame) return { beacon: '', label: '', type: '', identity: '', country: '' };
  const syncInDoubt = flags.includes('sync-in-doubt');
  const decoded = decodeFrame(frame, { kind, integrity, syncInDoubt });
  return {
    beacon:
      integrity === 'unverified' ? `${hexId} (${PHRASES[language].unverifiedIdentity})` : hexId,
    label: label ?? '',
    type: describeBeaconType(decoded, language),
    identity: describeIdentity(decoded, language),
    country: describeCountry(decoded, language),
  };
}

export function factsOf(incident: Incident, language: Language): Facts {
  const { frame, frequencyHz, heardBy, acknowledgement, closure } = incident;
  const hearers = (wereEarlier: boolean): string =>
    heardBy
      .filter(({ old }) => Boolean(old) === wereEarlier)
      .map(({ letter, stationId }) => `${letter} (${stationId})`)
      .join(', ');
  return {
    ...describeBeacon(incident, language),
    // With no frame, the frequency is all that tells one signal from another.
    frequency: !frame && frequencyHz ? `${(frequencyHz / 1e6).toFixed(4)} MHz` : '',
    time: utc(incident.lastHeardAt),
    position: describePosition(incident, language),
    heardBy: hearers(false),
    heardEarlierBy: hearers(true),
    takenBy: acknowledgement?.by ?? '',
    closedBy: closure ? `${closure.by} (${PHRASES[language].outcomes[closure.outcome]})` : '',
  };
}

export function mapUrl({ latitude, longitude }: Position): string {
  return `https://www.openstreetmap.org/?mlat=${latitude.toFixed(5)}&mlon=${longitude.toFixed(5)}&zoom=13`;
}

export function describeAge(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
