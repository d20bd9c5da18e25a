import { className, type Language } from '@veille406/beacon';
import type { Incident } from '@veille406/contracts';
import { LATE_AFTER_MS } from '@veille406/tracking';
import { ageMs, awaitsAcknowledgement, isDistress, kindOf } from '../policy/incident-kind.ts';
import { presentHearers } from '../policy/incident-kind.ts';
import type { IncidentNotice, ListNotice } from '../policy/notice.ts';
import { describeAge, factsOf, mapUrl, type Facts } from './incident-facts.ts';
import type { Circumstances, Content, Link } from './message.ts';
import { PHRASES } from './phrases.ts';

const BURST_EVENTS = ['opened', 'confirmed', 'position', 'resumed', 'cancelled'];
/** An SMS of a list gives only so many. */
const MOST_IN_BRIEF = 2;

type Urls = Partial<Record<'map' | 'acknowledge' | 'incident', string>>;

function urlsOf(
  { incident, event }: IncidentNotice,
  { publicUrl, linkToken }: Circumstances,
): Urls {
  const hasLink = linkToken && awaitsAcknowledgement(incident) && event !== 'acknowledged';
  return {
    map: incident.position && !incident.positionDetail?.old ? mapUrl(incident.position) : undefined,
    acknowledge: hasLink ? `${publicUrl}/acknowledge/#${linkToken}` : undefined,
    incident: `${publicUrl}/incident/?id=${incident.id}`,
  };
}

function linksOf(urls: Urls, language: Language): Link[] {
  return Object.entries(urls).flatMap(([name, url]) =>
    url ? [{ label: PHRASES[language].links[name as keyof Urls], url }] : [],
  );
}

function labelled(facts: Partial<Facts>, language: Language): string[] {
  const { labels, colon } = PHRASES[language];
  return Object.entries(facts)
    .filter(([, value]) => value)
    .map(([name, value]) => `${labels[name as keyof Facts]}${colon} ${value}`);
}

function headingOf(incident: Incident, language: Language): string {
  const phrases = PHRASES[language];
  const kind = kindOf(incident);
  if (kind === 'practice' || kind === 'unidentified') return phrases.headings[kind];
  if (incident.flags.includes('self-test-in-distress-rhythm')) return phrases.headings.suspect;
  const heading = phrases.classTitle(className(kind, language));
  return kind === 'distress' ? heading.toUpperCase() : heading;
}

function newsOf({ event, incident }: IncidentNotice, language: Language): string {
  const phrases = PHRASES[language];
  if (event === 'silent' && incident.silenceCause === 'stations') return phrases.stationsDown;
  if (event !== 'opened') return phrases.events[event];
  if (incident.flags.includes('heard-anew')) return phrases.heardAnew;
  return isDistress(incident) ? phrases.events.opened : phrases.heard;
}

/** What casts a doubt on the facts. The short form of a message keeps these. */
function doubtsOf({ event, incident }: IncidentNotice, language: Language): string[] {
  const { doubts } = PHRASES[language];
  const flagged = (['sync-in-doubt', 'self-test-in-distress-rhythm', 'unidentified'] as const)
    .filter((flag) => incident.flags.includes(flag))
    .map((flag) => doubts[flag]);
  const isUnheard = incident.silenceCause === 'stations' && event !== 'closed';
  return isUnheard ? [...flagged, doubts.stationsDown] : flagged;
}

export function incidentContent(notice: IncidentNotice, circumstances: Circumstances): Content {
  const { event, incident, purpose } = notice;
  if (kindOf(incident) === 'practice') return practiceContent(notice, circumstances);
  const { language, nowMs } = circumstances;
  const phrases = PHRASES[language];
  const facts = factsOf(incident, language);
  const urls = urlsOf(notice, circumstances);
  const { id: incidentId, ...incidentFields } = incident;

  const old = purpose === 'old-news';
  const ageSeconds = Math.max(0, Math.round(ageMs(incident, nowMs) / 1000));
  const late = old || (BURST_EVENTS.includes(event) && ageSeconds * 1000 > LATE_AFTER_MS);
  const lateness = late ? [phrases.late(describeAge(ageSeconds))] : [];
  const doubts = doubtsOf(notice, language);
  const remarks = [
    ...(incident.downgrade ? [phrases.downgrades[incident.downgrade]] : []),
    ...(incident.flags.includes('combined') ? [phrases.combined] : []),
  ];
  const letters = presentHearers(incident).map(({ letter }) => letter);
  const { takenBy, closedBy } = facts;
  const isHandling = event === 'acknowledged' || event === 'closed';
  const shortFacts = [
    ...[facts.type, facts.country, facts.frequency, facts.time, facts.position],
    ...[`${phrases.labels.heardBy} ${letters.join(' ')}`, urls.map],
    urls.acknowledge && `${phrases.links.acknowledge} ${urls.acknowledge}`,
  ].filter((part): part is string => Boolean(part));
  const handling = labelled({ takenBy, closedBy }, language);
  const others = labelled({ ...facts, takenBy: '', closedBy: '' }, language);

  const news = [newsOf(notice, language), facts.beacon].filter(Boolean).join(', ');
  return {
    title: `${headingOf(incident, language)}${phrases.colon} ${news}`,
    lines: [...lateness, ...handling, ...doubts, ...others, ...remarks],
    links: linksOf(urls, language),
    brief: isHandling ? handling : [...lateness, ...handling, ...doubts, ...shortFacts],
    fields: {
      ...incidentFields,
      incidentId,
      late,
      old,
      ageSeconds,
      mapUrl: urls.map,
      acknowledgeUrl: urls.acknowledge,
      incidentUrl: urls.incident,
    },
  };
}

/** It names no beacon, and a program gets it as a test, so that nobody sets out for it. */
function practiceContent(notice: IncidentNotice, circumstances: Circumstances): Content {
  const { event, incident } = notice;
  const { language } = circumstances;
  const phrases = PHRASES[language];
  const urls = urlsOf(notice, circumstances);
  const { takenBy } = factsOf(incident, language);
  const news = event === 'opened' ? phrases.practiceOpened : phrases.events[event];
  const lines = [phrases.practiceText, ...labelled({ takenBy }, language)];
  return {
    title: `${headingOf(incident, language)}${phrases.colon} ${news}`,
    lines,
    links: linksOf(urls, language),
    brief: urls.acknowledge
      ? [...lines, `${phrases.links.acknowledge} ${urls.acknowledge}`]
      : lines,
    fields: {
      event: 'test',
      practice: { event, incidentId: incident.id },
      acknowledgeUrl: urls.acknowledge,
      incidentUrl: urls.incident,
    },
  };
}

export function listContent(notice: ListNotice, { language, publicUrl }: Circumstances): Content {
  const { event, total, incidents } = notice;
  const phrases = PHRASES[language];
  const entries = incidents.map((incident) => {
    const { beacon, label, time, position, takenBy } = factsOf(incident, language);
    const fate =
      incident.state === 'cancelled' ? [phrases.events.cancelled] : labelled({ takenBy }, language);
    const details = event === 'summary' ? [time, position, ...fate] : [];
    return [headingOf(incident, language), beacon, label, ...details].filter(Boolean).join(', ');
  });
  const upTo = (most: number): string[] => [
    ...entries.slice(0, most),
    ...(total > most ? [phrases.andMore(total - most)] : []),
  ];
  const { closedBy } = factsOf(incidents[0], language);
  const lead = event === 'summary' ? [phrases.summaryText] : labelled({ closedBy }, language);
  const url = `${publicUrl}/`;
  return {
    title: phrases.listTitles[event](total),
    lines: [...lead, ...upTo(entries.length)],
    links: [{ label: phrases.links.dashboard, url }],
    brief: [...(event === 'summary' ? [] : lead), ...upTo(MOST_IN_BRIEF), url],
  };
}
