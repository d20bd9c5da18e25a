// Who hears what, and what an estimate rests on: the same words in a message, on a card and in a report.
import type { Language } from '@veille406/beacon';
import type { Estimate, Hearing, Homing } from './http/incidents.ts';
import type { Sweep } from './mqtt/homing.ts';

const WORDS = {
  en: {
    sources: {
      bearings: 'from bearings',
      'arrival-times': 'from arrival times, experimental',
      'bearings-and-arrival-times': 'from bearings and arrival times, experimental',
    },
    relayed: 'by satellite',
    heard: (channels: string, stations: string) => `${channels}, heard by ${stations}`,
    stopped: (channels: string, stations: string) =>
      `${channels}, stopped; was heard by ${stations}`,
    unknown: (channels: string, stations: string) =>
      `${channels}, may still be on; no more news from ${stations}`,
    sweep: (rate: string, from: number, to: number) =>
      `${rate} sweeps a second, from ${from} to ${to} Hz`,
  },
  fr: {
    sources: {
      bearings: 'd’après les relèvements',
      'arrival-times': 'd’après les temps d’arrivée, expérimental',
      'bearings-and-arrival-times': 'd’après les relèvements et les temps d’arrivée, expérimental',
    },
    relayed: 'par satellite',
    heard: (channels: string, stations: string) => `${channels}, entendu par ${stations}`,
    stopped: (channels: string, stations: string) =>
      `${channels}, arrêté ; était entendu par ${stations}`,
    unknown: (channels: string, stations: string) =>
      `${channels}, peut-être encore émis ; plus de nouvelles de ${stations}`,
    sweep: (rate: string, from: number, to: number) =>
      `${rate} balayages par seconde, de ${from} à ${to} Hz`,
  },
} satisfies Record<Language, object>;

export function describeEstimateSource(source: Estimate['source'], language: Language): string {
  return WORDS[language].sources[source];
}

type Hearer = Pick<Hearing, 'stationId' | 'letter' | 'name'> & { relayed?: boolean };

/** "Chamrousse (A)", or "Chamrousse (A, by satellite)". */
export function describeHearer(
  { stationId, letter, name, relayed }: Hearer,
  language: Language,
): string {
  return `${name ?? stationId} (${relayed ? `${letter}, ${WORDS[language].relayed}` : letter})`;
}

/** "121.5 MHz", or "121.5 + 243 MHz". */
export function describeChannels({ heardBy }: Homing, language: Language): string {
  const channelsHz = [...new Set(heardBy.map(({ channelHz }) => channelHz))].sort((a, b) => a - b);
  return `${channelsHz.map((hertz) => (hertz / 1e6).toLocaleString(language)).join(' + ')} MHz`;
}

/** Its channels, whether it is still heard, and by whom, the strongest first. */
export function describeHoming(homing: Homing, language: Language): string {
  const present = homing.heardBy.filter(({ hearsNow }) => hearsNow);
  const hearers = (present.length > 0 ? present : [...homing.heardBy])
    .sort((a, b) => (b.cn0DbHz ?? 0) - (a.cn0DbHz ?? 0))
    .map((hearing) => describeHearer(hearing, language));
  const stations = [...new Set(hearers)].join(', ');
  return WORDS[language][homing.state](describeChannels(homing, language), stations);
}

export function describeSweep(sweep: Sweep, language: Language): string {
  const { perSecond, lowHz, highHz, direction } = sweep;
  const tones = [lowHz, highHz].map((hertz) => Math.round(hertz / 10) * 10);
  const [from, to] = direction === 'up' ? tones : tones.reverse();
  const rate = perSecond.toLocaleString(language, { maximumFractionDigits: 1 });
  return WORDS[language].sweep(rate, from, to);
}
