import { className, type Language } from '@veille406/beacon';
import type { WebhookPayload } from '@veille406/contracts';
import { LATE_AFTER_MS } from '@veille406/tracking';
import {
  awaitsAcknowledgement,
  isDistress,
  RANKS,
  rankOf,
  type IncidentNotice,
  type Notice,
} from '../notice.ts';
import { describeAge, factsOf, mapUrl, type Facts } from './incident-facts.ts';
import type { Link, Message } from './message.ts';
import { PHRASES } from './phrases.ts';

export interface Circumstances {
  language: Language;
  deliveryId: string;
  publicUrl: string;
  /** The secret of this message's acknowledgement link. */
  linkToken: string;
  nowMs: number;
}

interface Content {
  title: string;
  lines: string[];
  links: Link[];
  brief?: string[];
  fields?: Partial<WebhookPayload>;
}

export function compose(notice: Notice, circumstances: Circumstances): Message {
  const { title, lines, links, brief = lines, fields } = contentOf(notice, circumstances);
  const { colon } = PHRASES[circumstances.language];
  const text = [...lines, ...links.map(({ label, url }) => `${label}${colon} ${url}`)].join('\n');
  return {
    title,
    lines,
    links,
    brief: [title, ...brief].join(' - '),
    isAlarm: rankOf(notice) === RANKS.alarm,
    payload: { deliveryId: circumstances.deliveryId, event: notice.event, title, text, ...fields },
  };
}

function contentOf(notice: Notice, circumstances: Circumstances): Content {
  if ('incident' in notice) return incidentContent(notice, circumstances);
  const phrases = PHRASES[circumstances.language];
  if (notice.event === 'test')
    return { title: phrases.testTitle, lines: [phrases.testText], links: [] };

  const { id, letter, name } = notice.station;
  const page = notice.event === 'flood' ? '/' : '/stations/';
  return {
    title: phrases.stationTitles[notice.event](`${letter} (${name ?? id})`),
    lines: [phrases.stationTexts[notice.event]],
    links: [{ label: phrases.links.dashboard, url: circumstances.publicUrl + page }],
    fields: { stationId: id },
  };
}

function incidentContent(
  { event, incident }: IncidentNotice,
  { language, publicUrl, linkToken, nowMs }: Circumstances,
): Content {
  const phrases = PHRASES[language];
  const facts = factsOf(incident, language);
  const { id: incidentId, ...incidentFields } = incident;

  const ageSeconds = Math.max(0, Math.round((nowMs - Date.parse(incident.lastHeardAt)) / 1000));
  const reportsBurst = event !== 'silent' && event !== 'reminder' && event !== 'escalation';
  const late = reportsBurst && ageSeconds * 1000 > LATE_AFTER_MS;
  const lateness = late ? [phrases.late(describeAge(ageSeconds))] : [];

  const urls = {
    map: incident.position ? mapUrl(incident.position) : undefined,
    acknowledge: awaitsAcknowledgement(incident)
      ? `${publicUrl}/acknowledge/#${linkToken}`
      : undefined,
    incident: `${publicUrl}/incident/?id=${incidentId}`,
  };
  const links = Object.entries(urls).flatMap(([name, url]) =>
    url ? [{ label: phrases.links[name as keyof typeof urls], url }] : [],
  );
  const labelled = Object.entries(facts)
    .filter(([, value]) => value)
    .map(([name, value]) => `${phrases.labels[name as keyof Facts]}${phrases.colon} ${value}`);
  const remarks = [
    ...(incident.downgrade ? [phrases.downgrades[incident.downgrade]] : []),
    ...(incident.flags.includes('combined') ? [phrases.combined] : []),
  ];
  const news = event === 'opened' && !isDistress(incident) ? phrases.heard : phrases.events[event];
  const heading = isDistress(incident)
    ? phrases.classTitle(className('distress', language)).toUpperCase()
    : phrases.classTitle(className(incident.classification, language));
  const letters = `${phrases.labels.heardBy} ${incident.heardBy.map(({ letter }) => letter).join(' ')}`;

  return {
    title: `${heading}${phrases.colon} ${news}, ${facts.beacon}`,
    lines: [...lateness, ...labelled, ...remarks],
    links,
    brief: [
      ...lateness,
      ...[facts.type, facts.country, facts.time, facts.position, letters, urls.map].filter(
        (part): part is string => Boolean(part),
      ),
      ...(urls.acknowledge ? [`${phrases.links.acknowledge} ${urls.acknowledge}`] : []),
    ],
    fields: {
      ...incidentFields,
      incidentId,
      late,
      ageSeconds,
      mapUrl: urls.map,
      acknowledgeUrl: urls.acknowledge,
      incidentUrl: urls.incident,
    },
  };
}
