import type { Language } from '@veille406/beacon';
import type { Downgrade } from '@veille406/contracts';
import type { IncidentEvent, StationEvent } from '../notice.ts';

interface Phrases {
  /** French puts a space before a colon. */
  colon: string;
  classTitle: (name: string) => string;
  events: Record<IncidentEvent, string>;
  /** An exercise or a self-test is no pre-alert. */
  heard: string;
  downgrades: Record<Downgrade, string>;
  labels: Record<
    | 'beacon'
    | 'label'
    | 'type'
    | 'identity'
    | 'country'
    | 'time'
    | 'position'
    | 'heardBy'
    | 'takenBy',
    string
  >;
  links: Record<'map' | 'acknowledge' | 'incident' | 'dashboard', string>;
  noPosition: string;
  unverifiedIdentity: string;
  unverifiedPosition: string;
  olderPosition: (time: string) => string;
  combined: string;
  late: (age: string) => string;
  stationTitles: Record<StationEvent | 'flood', (station: string) => string>;
  stationTexts: Record<StationEvent | 'flood', string>;
  testTitle: string;
  testText: string;
}

const fr: Phrases = {
  colon: ' :',
  classTitle: (name) => `${name} 406`,
  events: {
    opened: 'pré-alerte',
    confirmed: 'balise confirmée',
    position: 'nouvelle position',
    silent: 'balise devenue muette',
    resumed: 'balise de nouveau entendue',
    cancelled: 'annulée par la balise',
    reminder: 'rappel, personne n’a acquitté',
    escalation: 'escalade, personne n’a acquitté',
  },
  heard: 'balise entendue',
  downgrades: {
    'declared-exercise': 'Codée en détresse, mais inscrite dans un exercice déclaré.',
    'amateur-band': 'Codée en détresse, mais entendue seulement en bande amateur.',
  },
  labels: {
    beacon: 'Identifiant',
    label: 'Balise connue',
    type: 'Type',
    identity: 'Identité',
    country: 'Pays',
    time: 'Entendue le',
    position: 'Position',
    heardBy: 'Stations',
    takenBy: 'Prise en charge par',
  },
  links: {
    map: 'Carte',
    acknowledge: 'Acquitter',
    incident: 'Incident',
    dashboard: 'Tableau de bord',
  },
  noPosition: 'aucune position transmise',
  unverifiedIdentity: 'non vérifié',
  unverifiedPosition: 'non vérifiée',
  olderPosition: (time) => `datant du ${time}`,
  combined: 'Lue en combinant plusieurs réceptions faibles.',
  late: (age) => `MESSAGE TARDIF : entendue il y a ${age}.`,
  stationTitles: {
    'station-offline': (station) => `Station ${station} hors ligne`,
    'station-deaf': (station) => `Station ${station} sourde`,
    'station-recovered': (station) => `Station ${station} de nouveau à l’écoute`,
    flood: (station) => `DÉTRESSES 406 en nombre, station ${station}`,
  },
  stationTexts: {
    'station-offline':
      'Elle ne donne plus signe de vie : rien de ce qu’elle entend ne nous parvient.',
    'station-deaf': 'Elle est connectée, mais aucun de ses récepteurs ne fonctionne.',
    'station-recovered': 'Elle est connectée et son récepteur fonctionne.',
    flood:
      'Cette station signale, seule, trop de détresses pour les envoyer toutes. Elle est peut-être en panne, mais l’une d’elles peut être réelle : ouvrez le tableau de bord.',
  },
  testTitle: 'Veille406 : message d’essai',
  testText: 'Ce canal fonctionne. Il n’y a aucune alerte.',
};

const en: Phrases = {
  colon: ':',
  classTitle: (name) => `406 ${name.toLowerCase()}`,
  events: {
    opened: 'pre-alert',
    confirmed: 'confirmed',
    position: 'new position',
    silent: 'beacon gone silent',
    resumed: 'beacon heard again',
    cancelled: 'cancelled by the beacon',
    reminder: 'reminder, nobody has acknowledged',
    escalation: 'escalation, nobody has acknowledged',
  },
  heard: 'beacon heard',
  downgrades: {
    'declared-exercise': 'Coded as distress, but named in a declared exercise.',
    'amateur-band': 'Coded as distress, but heard only in an amateur band.',
  },
  labels: {
    beacon: 'Hex ID',
    label: 'Known beacon',
    type: 'Type',
    identity: 'Identity',
    country: 'Country',
    time: 'Heard at',
    position: 'Position',
    heardBy: 'Stations',
    takenBy: 'Taken by',
  },
  links: { map: 'Map', acknowledge: 'Acknowledge', incident: 'Incident', dashboard: 'Dashboard' },
  noPosition: 'no position sent',
  unverifiedIdentity: 'unverified',
  unverifiedPosition: 'unverified',
  olderPosition: (time) => `as of ${time}`,
  combined: 'Read by combining several weak receptions.',
  late: (age) => `LATE MESSAGE: heard ${age} ago.`,
  stationTitles: {
    'station-offline': (station) => `Station ${station} is offline`,
    'station-deaf': (station) => `Station ${station} is deaf`,
    'station-recovered': (station) => `Station ${station} is listening again`,
    flood: (station) => `Many 406 DISTRESSES from station ${station}`,
  },
  stationTexts: {
    'station-offline': 'It gives no sign of life: nothing that it hears reaches the hub.',
    'station-deaf': 'It is connected, but none of its receivers works.',
    'station-recovered': 'It is connected and its receiver works.',
    flood:
      'This station alone reports too many distresses to send them all. It may be broken, but one of them may be real: open the dashboard.',
  },
  testTitle: 'Veille406: test message',
  testText: 'This channel works. There is no alert.',
};

export const PHRASES: Record<Language, Phrases> = { fr, en };
