import {
  describeBeaconType,
  describeCountry,
  describeIdentity,
  formatPosition,
  type Language,
  type Position,
} from '@veille406/beacon';
import {
  decodeIncident,
  describeEstimateSource,
  describeHearer,
  describeHoming,
  describeLikelyArea,
  describeSweep,
  describeUncertainty,
  whereabouts,
  type Hearing,
  type Incident,
} from '@veille406/contracts';
import { wasHeard } from '../policy/incident-kind.ts';
import { PHRASES } from './phrases.ts';

/** What a message says of an incident, each in words; an empty one is left out. */
export type Facts = Record<keyof (typeof PHRASES)['en']['labels'], string>;

export function utc(instant: string): string {
  return `${new Date(instant).toISOString().slice(0, 19).replace('T', ' ')} UTC`;
}

export function stationName({ name, stationId }: Hearing): string {
  return name ?? stationId;
}

function describePosition(incident: Incident, language: Language): string {
  const { position, positionDetail: detail } = incident;
  const phrases = PHRASES[language];
  if (!position) return incident.estimate || incident.reportedPosition ? '' : phrases.noPosition;
  const degrees = formatPosition(position, 'decimal');
  if (!detail) return degrees;
  if (detail.old) return phrases.oldPosition(degrees, utc(detail.time));
  const remarks = [
    describeUncertainty(detail.uncertaintyMetres),
    detail.integrity === 'unverified' && phrases.unverifiedPosition,
    detail.newerIgnored && phrases.olderPosition(utc(detail.time)),
  ];
  return `${degrees} (${remarks.filter(Boolean).join(', ')})`;
}

function describeEstimate({ estimate }: Incident, language: Language): string {
  if (!estimate) return '';
  const { position, otherPosition, uncertaintyMetres, source } = estimate;
  const remarks = [
    describeUncertainty(uncertaintyMetres),
    describeEstimateSource(source, language),
  ];
  const best = `${formatPosition(position, 'decimal')} (${remarks.join(', ')})`;
  return otherPosition
    ? PHRASES[language].orElse(best, formatPosition(otherPosition, 'decimal'))
    : best;
}

function describeBeacon(
  incident: Incident,
  language: Language,
): Pick<Facts, 'beacon' | 'label' | 'type' | 'identity' | 'country'> {
  const { hexId, integrity, label, burstCount } = incident;
  const decoded = decodeIncident(incident);
  if (!decoded) return { beacon: '', label: label ?? '', type: '', identity: '', country: '' };
  return {
    beacon:
      integrity === 'unverified' && burstCount > 0
        ? `${hexId} (${PHRASES[language].unverifiedIdentity})`
        : hexId,
    label: label ?? '',
    type: describeBeaconType(decoded, language),
    identity: describeIdentity(decoded, language),
    country: describeCountry(decoded, language),
  };
}

export function factsOf(incident: Incident, language: Language): Facts {
  const { frame, frequencyHz, heardBy, reportedPosition, acknowledgement, closure } = incident;
  const { likelyArea, groundMetres, homing } = incident;
  const isHomingOnly = incident.flags.includes('homing-only');
  const isOld = whereabouts(incident)?.source === 'old';
  const hearers = (wereEarlier: boolean): string =>
    heardBy
      .filter(({ old }) => Boolean(old) === wereEarlier)
      .map((hearing) => describeHearer(hearing, language))
      .join(', ');
  return {
    estimate: describeEstimate(incident, language),
    position: describePosition(incident, language),
    reported: reportedPosition ? formatPosition(reportedPosition, 'decimal') : '',
    likelyArea: likelyArea ? describeLikelyArea(likelyArea, language) : '',
    ground: groundMetres == null || isOld ? '' : `${Math.round(groundMetres)} m`,
    time: wasHeard(incident) ? utc(incident.lastHeardAt) : '',
    ...describeBeacon(incident, language),
    // With no frame, the frequency is all that tells one signal from another.
    frequency: !frame && frequencyHz ? `${(frequencyHz / 1e6).toFixed(4)} MHz` : '',
    heardBy: isHomingOnly ? '' : hearers(false),
    heardEarlierBy: hearers(true),
    homing: homing ? describeHoming(homing, language) : '',
    sweep: homing && isHomingOnly ? describeSweep(homing.sweep, language) : '',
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
