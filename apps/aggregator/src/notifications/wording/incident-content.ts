import type { Language } from '@veille406/beacon';
import {
  describeWhat,
  describeWhere,
  whereabouts,
  type WebhookPayload,
} from '@veille406/contracts';
import { LATE_AFTER_MS } from '@veille406/tracking';
import {
  ageMs,
  awaitsAcknowledgement,
  isDistress,
  kindOf,
  wasHeard,
} from '../policy/incident-kind.ts';
import { reportsBurst, type IncidentNotice, type ListNotice } from '../policy/notice.ts';
import { describeAge, factsOf, mapUrl, type Facts } from './incident-facts.ts';
import { headingOf, titleOf } from './incident-title.ts';
import type { Circumstances, Content, Link } from './message.ts';
import { PHRASES } from './phrases.ts';

/** An SMS of a list gives only so many. */
const MOST_IN_BRIEF = 2;

type Urls = Partial<Record<'map' | 'acknowledge' | 'incident', string>>;

/** What a webhook gets. Its `mapUrl` is only ever for the beacon's own position. */
function addressesOf(
  { incident }: IncidentNotice,
  { publicUrl, linkToken }: Circumstances,
): Pick<WebhookPayload, 'mapUrl' | 'acknowledgeUrl' | 'incidentUrl' | 'linkUrl'> {
  const linkUrl = linkToken ? `${publicUrl}/acknowledge/#${linkToken}` : undefined;
  return {
    mapUrl:
      incident.position && !incident.positionDetail?.old ? mapUrl(incident.position) : undefined,
    acknowledgeUrl: awaitsAcknowledgement(incident) ? linkUrl : undefined,
    incidentUrl: `${publicUrl}/incident/?id=${incident.id}`,
    linkUrl,
  };
}

/** What a person taps. The link's page needs no account, so it goes before the dashboard's. */
function urlsOf(notice: IncidentNotice, circumstances: Circumstances): Urls {
  const { acknowledgeUrl, incidentUrl, linkUrl } = addressesOf(notice, circumstances);
  const known = whereabouts(notice.incident);
  return {
    map: known && known.source !== 'old' ? mapUrl(known.position) : undefined,
    acknowledge: acknowledgeUrl,
    incident: linkUrl ?? incidentUrl,
  };
}

/** The one link of an SMS. */
function briefLink({ acknowledge, incident }: Urls, language: Language): string {
  const { links } = PHRASES[language];
  return acknowledge ? `${links.acknowledge} ${acknowledge}` : `${links.incident} ${incident}`;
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

/** What casts a doubt on the facts. The short form of a message keeps these. */
function doubtsOf({ event, incident }: IncidentNotice, language: Language): string[] {
  const { doubts } = PHRASES[language];
  const flagged = (
    [
      'heard-anew',
      'sync-in-doubt',
      'self-test-in-distress-rhythm',
      'unidentified',
      'homing-only',
      'relayed',
    ] as const
  )
    .filter((flag) => incident.flags.includes(flag))
    .map((flag) => doubts[flag]);
  const isUnheard = incident.silenceCause === 'stations' && event !== 'closed';
  return isUnheard ? [...flagged, doubts.stationsDown] : flagged;
}

/** Where the alert stands, when its title does not say. */
function standingOf({ event, incident }: IncidentNotice, language: Language): string[] {
  const phrases = PHRASES[language];
  if (event === 'reminder' || event === 'escalation') return [phrases.unanswered];
  if (event !== 'opened') return [];
  if (!wasHeard(incident)) return [phrases.openedByHand];
  return isDistress(incident) && incident.state === 'pre-alert' ? [phrases.preAlert] : [];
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
  const late = old || (reportsBurst(event, incident) && ageSeconds * 1000 > LATE_AFTER_MS);
  const lateness = late ? [phrases.late(describeAge(ageSeconds))] : [];
  const doubts = doubtsOf(notice, language);
  const remarks = [
    ...(incident.downgrade ? [phrases.downgrades[incident.downgrade]] : []),
    ...(incident.flags.includes('combined') ? [phrases.combined] : []),
  ];
  const { takenBy, closedBy, estimate, position, reported, ground, heardBy, homing } = facts;
  const handling = labelled({ takenBy, closedBy }, language);
  const others = labelled({ ...facts, takenBy: '', closedBy: '' }, language);
  const shortFacts = [
    ...labelled({ estimate, reported }, language),
    ...[
      position,
      ...labelled({ ground }, language),
      facts.time,
      facts.beacon,
      facts.country,
      facts.frequency,
      heardBy,
      homing,
      urls.map,
    ],
  ].filter((part): part is string => Boolean(part));
  const isHandling = event === 'acknowledged' || event === 'closed';
  const isOfHoming = event === 'homing' || event === 'homing-stopped';
  const usualBrief = isOfHoming ? [homing] : [...lateness, ...handling, ...doubts, ...shortFacts];

  return {
    title: titleOf(notice, language),
    lines: [
      ...lateness,
      ...handling,
      ...doubts,
      ...standingOf(notice, language),
      ...others,
      ...remarks,
    ],
    links: linksOf(urls, language),
    brief: [...(isHandling ? handling : usualBrief), briefLink(urls, language)],
    fields: {
      ...incidentFields,
      incidentId,
      late,
      old,
      ageSeconds,
      ...addressesOf(notice, circumstances),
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
    brief: [...lines, briefLink(urls, language)],
    fields: {
      event: 'test',
      practice: { event, incidentId: incident.id },
      ...addressesOf(notice, circumstances),
    },
  };
}

export function listContent(notice: ListNotice, { language, publicUrl }: Circumstances): Content {
  const { event, total, incidents } = notice;
  const phrases = PHRASES[language];
  const entries = incidents.map((incident) => {
    const { beacon, time, takenBy } = factsOf(incident, language);
    const fate =
      incident.state === 'cancelled' ? [phrases.events.cancelled] : labelled({ takenBy }, language);
    const details = event === 'summary' ? [describeWhere(incident, language), time, ...fate] : [];
    return [headingOf(incident, language), describeWhat(incident, language), ...details, beacon]
      .filter(Boolean)
      .join(', ');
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
