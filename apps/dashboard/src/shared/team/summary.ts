import {
  className,
  describeBeaconType,
  describeCountry,
  formatPosition,
  hexIdChecksum,
  type Language,
} from '@veille406/beacon';
import {
  decodeIncident,
  describeEstimateSource,
  describeHoming,
  describeUncertainty,
  describeWhat,
  describeWhere,
  whereabouts,
  type Incident,
} from '@veille406/contracts';
import { flagMeanings, flagNames, incidentWording, stateNames } from '../incident/wording.ts';
import { formatsFor, utcTime } from '../language/formats.ts';
import { translator } from '../language/translate.ts';
import { summaryWording, teamWording } from './wording.ts';

const DOUBTS = [
  'heard-anew',
  'sync-in-doubt',
  'self-test-in-distress-rhythm',
  'unidentified',
  'homing-only',
  'relayed',
] as const;

function identityLines(incident: Incident, language: Language): string[] {
  const t = translator(summaryWording, language);
  const decoded = decodeIncident(incident);
  if (!decoded) return [];
  const checksum = hexIdChecksum(incident.hexId);
  // In fives, as an ID is read over the telephone.
  const groups = incident.hexId.replace(/.{5}(?=.)/g, '$& ');
  const coding = [describeBeaconType(decoded, language), describeCountry(decoded, language)];
  return [
    t('hexId', { value: `${groups} (${t('checksum', { value: checksum })})` }),
    t('coded', { value: coding.filter(Boolean).join(', ') }),
  ];
}

function positionLines(incident: Incident, language: Language): string[] {
  const t = translator(summaryWording, language);
  const known = whereabouts(incident);
  if (!known) return [t('noPosition')];
  const { position, source, uncertaintyMetres } = known;
  const margin = uncertaintyMetres === null ? '' : `, ${describeUncertainty(uncertaintyMetres)}`;
  const both = `${formatPosition(position, 'dms')} (${formatPosition(position, 'decimal')})`;
  const estimate = source === 'estimate' ? incident.estimate : null;
  const madeFrom = estimate ? describeEstimateSource(estimate.source, language) : '';
  const line = t(source, { value: both + margin, source: madeFrom });
  if (!estimate?.otherPosition) return [line];
  const other = formatPosition(estimate.otherPosition, 'decimal');
  return [line, translator(incidentWording, language)('otherSolution', { position: other })];
}

function hearingLines(incident: Incident, language: Language): string[] {
  const t = translator(summaryWording, language);
  const formats = formatsFor(language);
  const { heardBy, activeSince, lastHeardAt, frequencyHz, silenceCause, state, homing } = incident;
  const hearers = heardBy.filter(({ old }) => !old);
  if (hearers.length === 0) return [t('unheard')];
  const utc = (at: string): string => `${formats.utcDate(at)} ${utcTime(at).slice(0, 5)} UTC`;
  const stations = hearers.map(({ name, stationId }) => name ?? stationId).join(', ');
  return [
    t('heard', { from: utc(activeSince), to: utc(lastHeardAt), stations }),
    ...(frequencyHz === null ? [] : [t('frequency', { value: formats.frequency(frequencyHz) })]),
    ...(homing ? [t('homing', { value: describeHoming(homing, language) })] : []),
    silenceCause === 'stations'
      ? translator(incidentWording, language)('stationsDownDetail')
      : t('state', { value: translator(stateNames, language)(state) }),
  ];
}

/** What a rescue centre asks for, one fact a line, to read out or to send. */
export function summaryOf(incident: Incident, language: Language): string {
  const meaning = translator(flagMeanings, language);
  const { classification, flags, groundMetres, acknowledgement } = incident;
  if (flags.includes('practice'))
    return `${translator(flagNames, language)('practice')}\n${meaning('practice')}`;
  const heading = className(classification, language).toUpperCase();
  const facts = [describeWhat(incident, language), describeWhere(incident, language)]
    .filter(Boolean)
    .join(', ');
  return [
    facts ? translator(summaryWording, language)('headline', { heading, facts }) : heading,
    ...DOUBTS.filter((flag) => flags.includes(flag)).map((flag) => meaning(flag)),
    ...identityLines(incident, language),
    ...positionLines(incident, language),
    ...(groundMetres == null
      ? []
      : [translator(summaryWording, language)('ground', { value: Math.round(groundMetres) })]),
    ...hearingLines(incident, language),
    ...(acknowledgement
      ? [translator(teamWording, language)('lead', { name: acknowledgement.by })]
      : []),
  ].join('\n');
}
