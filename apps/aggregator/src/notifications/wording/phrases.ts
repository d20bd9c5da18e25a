import type { Language } from '@veille406/beacon';
import type { Downgrade, IncidentEvent, Outcome } from '@veille406/contracts';
import type { ListNotice } from '../policy/notice.ts';

interface Phrases {
  /** French puts a space before a colon. */
  colon: string;
  /** What follows the heading: "DISTRESS, reminder: …". */
  events: Record<Exclude<IncidentEvent, 'opened'>, string>;
  preAlert: string;
  unanswered: string;
  openedByHand: string;
  heardAt: (station: string) => string;
  onlyRelayed: string;
  orElse: (best: string, other: string) => string;
  /** Stands for whoever acknowledges by a link and gives no name. */
  unnamed: string;
  downgrades: Record<Downgrade, string>;
  labels: Record<
    | 'beacon'
    | 'label'
    | 'type'
    | 'identity'
    | 'country'
    | 'time'
    | 'position'
    | 'estimate'
    | 'reported'
    | 'likelyArea'
    | 'ground'
    | 'heardBy'
    | 'heardEarlierBy'
    | 'homing'
    | 'sweep'
    | 'frequency'
    | 'takenBy'
    | 'closedBy',
    string
  >;
  links: Record<'map' | 'acknowledge' | 'incident' | 'dashboard', string>;
  noPosition: string;
  unverifiedIdentity: string;
  unverifiedPosition: string;
  olderPosition: (time: string) => string;
  combined: string;
  late: (age: string) => string;
  oldPosition: (position: string, time: string) => string;
  heardAnew: string;
  stationsDown: string;
  headings: Record<'practice' | 'unidentified' | 'suspect', string>;
  doubts: Record<
    | 'heard-anew'
    | 'sync-in-doubt'
    | 'self-test-in-distress-rhythm'
    | 'unidentified'
    | 'homing-only'
    | 'relayed'
    | 'stationsDown',
    string
  >;
  outcomes: Record<Outcome, string>;
  practiceOpened: string;
  practiceText: string;
  listTitles: Record<ListNotice['event'], (count: number) => string>;
  summaryText: string;
  andMore: (count: number) => string;
}

const fr: Phrases = {
  colon: ' :',
  events: {
    confirmed: 'confirmation',
    position: 'nouvelle position',
    estimate: 'position estimée',
    'likely-area': 'zone probable',
    homing: 'signal de ralliement entendu',
    'homing-stopped': 'signal de ralliement perdu',
    silent: 'balise devenue muette',
    resumed: 'balise de nouveau entendue',
    cancelled: 'annulation par la balise',
    reminder: 'rappel',
    escalation: 'escalade',
    acknowledged: 'prise en charge',
    closed: 'fin d’alerte',
  },
  preAlert: 'Pré-alerte, pas encore confirmée par une deuxième salve.',
  unanswered: 'Personne n’a encore acquitté.',
  openedByHand: 'Alerte lancée par un opérateur : aucune station n’a entendu la balise.',
  heardAt: (station) => `signal reçu par ${station}`,
  onlyRelayed: 'reçue par satellite, position inconnue',
  orElse: (best, other) => `${best} ; ou bien ${other}`,
  unnamed: 'Anonyme',
  downgrades: {
    'declared-exercise': 'Codée en détresse, mais inscrite dans un exercice déclaré.',
    'amateur-band': 'Codée en détresse, mais entendue seulement en bande amateur.',
  },
  labels: {
    beacon: 'Identifiant',
    label: 'Nom',
    type: 'Type',
    identity: 'Identité',
    country: 'Pays',
    time: 'Entendue le',
    position: 'Position',
    estimate: 'Position estimée',
    reported: 'Position signalée',
    likelyArea: 'D’après les niveaux reçus',
    ground: 'Altitude du sol',
    heardBy: 'Stations',
    heardEarlierBy: 'Stations avant le silence',
    homing: 'Signal de ralliement',
    sweep: 'Balayage',
    frequency: 'Fréquence',
    takenBy: 'Prise en charge par',
    closedBy: 'Clôture par',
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
  oldPosition: (position, time) => `inconnue ; ANCIENNE position, du ${time} : ${position}`,
  heardAnew: 'NOUVELLE alerte',
  stationsDown: 'écoute interrompue',
  headings: {
    practice: 'ESSAI D’ALERTE (aucune détresse)',
    unidentified: 'Balise non identifiée',
    suspect: 'DÉTRESSE POSSIBLE',
  },
  doubts: {
    'heard-anew': 'De nouveau entendue après un long silence.',
    'sync-in-doubt': 'Doute : il peut s’agir d’un autotest. Traitez-la comme une détresse.',
    'self-test-in-distress-rhythm':
      'Lue comme un autotest, mais elle émet au rythme d’une détresse.',
    unidentified: 'Un signal garde le rythme et la fréquence d’une balise, mais reste illisible.',
    'homing-only':
      'Signal de ralliement seul : aucune salve 406 MHz. Les satellites ne l’entendent pas.',
    relayed:
      'Reçue seulement par le répéteur d’un satellite : aucune station ne l’entend directement.',
    stationsDown: 'Les stations qui l’entendaient sont en panne : la balise émet peut-être encore.',
  },
  outcomes: {
    rescue: 'sauvetage',
    'false-alert': 'fausse alerte',
    test: 'essai',
    'not-found': 'balise non localisée',
    'handed-over': 'transmise à un autre service',
    other: 'autre issue',
  },
  practiceOpened: 'merci d’acquitter',
  practiceText: 'Ceci est un essai. Personne n’est en danger : ne partez pas.',
  listTitles: {
    summary: (count) =>
      `Veille406 : ${count} ${count > 1 ? 'balises entendues' : 'balise entendue'} plus tôt`,
    'closed-many': (count) => `Veille406 : ${count} incidents clôturés`,
  },
  summaryText:
    'Ces informations sont anciennes. Si une de ces balises est de nouveau entendue, l’alerte sera donnée. Examinez les détresses sur le tableau de bord.',
  andMore: (count) => `et ${count} ${count > 1 ? 'autres' : 'autre'}`,
};

const en: Phrases = {
  colon: ':',
  events: {
    confirmed: 'confirmed',
    position: 'new position',
    estimate: 'estimated position',
    'likely-area': 'likely area',
    homing: 'homing signal heard',
    'homing-stopped': 'homing signal no longer heard',
    silent: 'beacon gone silent',
    resumed: 'beacon heard again',
    cancelled: 'cancelled by the beacon',
    reminder: 'reminder',
    escalation: 'escalation',
    acknowledged: 'acknowledged',
    closed: 'stand down',
  },
  preAlert: 'Pre-alert, not yet confirmed by a second burst.',
  unanswered: 'Nobody has acknowledged yet.',
  openedByHand: 'Raised by an operator: no station has heard the beacon.',
  heardAt: (station) => `heard by ${station}`,
  onlyRelayed: 'heard by satellite, position unknown',
  orElse: (best, other) => `${best}; or else ${other}`,
  unnamed: 'Unnamed',
  downgrades: {
    'declared-exercise': 'Coded as distress, but named in a declared exercise.',
    'amateur-band': 'Coded as distress, but heard only in an amateur band.',
  },
  labels: {
    beacon: 'Hex ID',
    label: 'Name',
    type: 'Type',
    identity: 'Identity',
    country: 'Country',
    time: 'Heard at',
    position: 'Position',
    estimate: 'Estimated position',
    reported: 'Reported position',
    likelyArea: 'From the levels heard',
    ground: 'Ground altitude',
    heardBy: 'Stations',
    heardEarlierBy: 'Stations before the silence',
    homing: 'Homing signal',
    sweep: 'Sweep',
    frequency: 'Frequency',
    takenBy: 'Taken by',
    closedBy: 'Closed by',
  },
  links: { map: 'Map', acknowledge: 'Acknowledge', incident: 'Incident', dashboard: 'Dashboard' },
  noPosition: 'no position sent',
  unverifiedIdentity: 'unverified',
  unverifiedPosition: 'unverified',
  olderPosition: (time) => `as of ${time}`,
  combined: 'Read by combining several weak receptions.',
  late: (age) => `LATE MESSAGE: heard ${age} ago.`,
  oldPosition: (position, time) => `unknown; OLD position, of ${time}: ${position}`,
  heardAnew: 'NEW alert',
  stationsDown: 'its stations are down',
  headings: {
    practice: 'PRACTICE ALERT (no distress)',
    unidentified: 'Unidentified beacon',
    suspect: 'POSSIBLE DISTRESS',
  },
  doubts: {
    'heard-anew': 'Heard anew after a long silence.',
    'sync-in-doubt': 'In doubt: this may be a self-test. Treat it as a distress.',
    'self-test-in-distress-rhythm': 'It reads as a self-test, but repeats as a distress does.',
    unidentified: 'A signal keeps a beacon’s rhythm and frequency, but cannot be read.',
    'homing-only': 'A homing signal alone, with no 406 MHz burst. Satellites do not hear it.',
    relayed: 'Heard only through a satellite’s repeater: no station hears it directly.',
    stationsDown: 'The stations that heard it are down: the beacon may still be sending.',
  },
  outcomes: {
    rescue: 'rescue',
    'false-alert': 'false alert',
    test: 'test',
    'not-found': 'not found',
    'handed-over': 'handed over',
    other: 'other outcome',
  },
  practiceOpened: 'please acknowledge',
  practiceText: 'This is a practice. Nobody is in danger: do not set out.',
  listTitles: {
    summary: (count) => `Veille406: ${count} ${count > 1 ? 'beacons' : 'beacon'} heard earlier`,
    'closed-many': (count) => `Veille406: ${count} incidents closed`,
  },
  summaryText:
    'This is old news. If one of these beacons is heard again, it raises an alert. Look at each distress on the dashboard.',
  andMore: (count) => `and ${count} more`,
};

export const PHRASES: Record<Language, Phrases> = { fr, en };
