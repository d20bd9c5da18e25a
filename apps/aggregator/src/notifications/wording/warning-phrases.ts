import type { Language } from '@veille406/beacon';
import type { HubTrouble } from '@veille406/contracts';
import type { ChannelNotice, ExerciseNotice, StationEvent } from '../policy/notice.ts';

/** The words of every message that is not about an incident. */
interface WarningPhrases {
  stationTitles: Record<StationEvent | 'flood', (station: string) => string>;
  stationTexts: Record<StationEvent | 'flood', string>;
  testTitle: string;
  testText: string;
  channelTitles: Record<ChannelNotice['event'], (name: string) => string>;
  channelFailing: (since: string, problem: string) => string;
  channelRecovered: string;
  troubles: Record<HubTrouble, { title: string; text: string; overTitle: string }>;
  troubleOver: string;
  freeSpace: (megabytes: number) => string;
  exerciseTitles: Record<ExerciseNotice['event'], string>;
  exerciseSilences: (from: string, to: string) => string;
  exerciseWithdrawn: string;
  exerciseLabels: Record<'hexIds' | 'location' | 'contact' | 'by', string>;
}

/** Causes are stored in English. A service's own words are left as they came. */
function frenchCause(problem: string): string {
  return problem
    .replace(/^Cannot connect:/, 'connexion impossible,')
    .replace(/^No answer within/, 'pas de réponse en')
    .replace(/^(HTTP \d+) (.+)/, 'réponse $1 du service (« $2 »)');
}

const fr: WarningPhrases = {
  stationTitles: {
    'station-offline': (station) => `Station ${station} hors ligne`,
    'station-deaf': (station) => `Station ${station} sourde`,
    'station-degraded': (station) => `La station ${station} entend mal`,
    'station-recovered': (station) => `Station ${station} de nouveau à l’écoute`,
    flood: (station) => `DÉTRESSES 406 en nombre, station ${station}`,
  },
  stationTexts: {
    'station-offline':
      'Elle ne donne plus signe de vie : rien de ce qu’elle entend ne nous parvient.',
    'station-deaf': 'Elle est connectée, mais aucun de ses récepteurs ne fonctionne.',
    'station-degraded': 'Elle écoute toujours, mais pourrait manquer une balise faible.',
    'station-recovered': 'Elle est connectée et son récepteur fonctionne.',
    flood:
      'Cette station signale, seule, trop de détresses pour les envoyer toutes. Elle est peut-être en panne, mais l’une d’elles peut être réelle : ouvrez le tableau de bord.',
  },
  testTitle: 'Veille406 : message d’essai',
  testText: 'Ce canal fonctionne. Il n’y a aucune alerte.',
  channelTitles: {
    'channel-failing': (name) => `Veille406 : le canal ${name} est en panne`,
    'channel-recovered': (name) => `Veille406 : le canal ${name} est rétabli`,
  },
  channelFailing: (since, problem) =>
    `Ses messages ne passent plus depuis le ${since} : ses destinataires ne seraient pas prévenus d’une détresse. Cause : ${frenchCause(problem)}`,
  channelRecovered: 'Ses messages passent de nouveau.',
  troubles: {
    'disk-low': {
      title: 'Veille406 : le disque du serveur est presque plein',
      text: 'Libérez de la place : une fois le disque plein, le serveur ne pourra plus enregistrer de détresse.',
      overTitle: 'Veille406 : le disque du serveur a de nouveau de la place',
    },
    'cannot-store': {
      title: 'Veille406 : le serveur n’enregistre plus rien',
      text: 'Personne ne serait prévenu d’une détresse. Vérifiez son disque et sa base de données. En attendant, les stations conservent ce qu’elles entendent.',
      overTitle: 'Veille406 : le serveur enregistre de nouveau',
    },
    'no-station': {
      title: 'Veille406 : aucune station n’est à l’écoute',
      text: 'Une détresse ne serait pas entendue. Vérifiez les stations et la connexion du serveur.',
      overTitle: 'Veille406 : une station est de nouveau à l’écoute',
    },
  },
  troubleOver: 'Le problème est résolu.',
  freeSpace: (megabytes) => `Espace libre : ${megabytes} Mo.`,
  exerciseTitles: {
    'exercise-declared': 'Exercice 406 déclaré',
    'exercise-changed': 'Exercice 406 modifié',
    'exercise-withdrawn': 'Exercice 406 retiré',
  },
  exerciseSilences: (from, to) =>
    `Du ${from} au ${to}, les balises de cet exercice ne déclencheront pas d’alerte de détresse.`,
  exerciseWithdrawn: 'Ses balises déclenchent de nouveau une alerte de détresse.',
  exerciseLabels: { hexIds: 'Balises', location: 'Lieu', contact: 'Contact', by: 'Saisi par' },
};

const en: WarningPhrases = {
  stationTitles: {
    'station-offline': (station) => `Station ${station} is offline`,
    'station-deaf': (station) => `Station ${station} is deaf`,
    'station-degraded': (station) => `Station ${station} hears poorly`,
    'station-recovered': (station) => `Station ${station} is listening again`,
    flood: (station) => `Many 406 DISTRESSES from station ${station}`,
  },
  stationTexts: {
    'station-offline': 'It gives no sign of life: nothing that it hears reaches the hub.',
    'station-deaf': 'It is connected, but none of its receivers works.',
    'station-degraded': 'It still listens, but may miss a weak beacon.',
    'station-recovered': 'It is connected and its receiver works.',
    flood:
      'This station alone reports too many distresses to send them all. It may be broken, but one of them may be real: open the dashboard.',
  },
  testTitle: 'Veille406: test message',
  testText: 'This channel works. There is no alert.',
  channelTitles: {
    'channel-failing': (name) => `Veille406: channel ${name} is failing`,
    'channel-recovered': (name) => `Veille406: channel ${name} works again`,
  },
  channelFailing: (since, problem) =>
    `Its messages have not got through since ${since}: its people would not be told of a distress. Cause: ${problem}`,
  channelRecovered: 'Its messages get through again.',
  troubles: {
    'disk-low': {
      title: 'Veille406: the hub’s disk is nearly full',
      text: 'Make room. Once the disk is full, the hub cannot store a distress.',
      overTitle: 'Veille406: the hub’s disk has room again',
    },
    'cannot-store': {
      title: 'Veille406: the hub cannot store anything',
      text: 'Nobody would be told of a distress. Check its disk and its database. Until then, the stations keep what they hear.',
      overTitle: 'Veille406: the hub is storing again',
    },
    'no-station': {
      title: 'Veille406: no station is listening',
      text: 'A distress would not be heard. Check the stations and the hub’s connection.',
      overTitle: 'Veille406: a station is listening again',
    },
  },
  troubleOver: 'The trouble is over.',
  freeSpace: (megabytes) => `Free space: ${megabytes} MB.`,
  exerciseTitles: {
    'exercise-declared': '406 exercise declared',
    'exercise-changed': '406 exercise changed',
    'exercise-withdrawn': '406 exercise withdrawn',
  },
  exerciseSilences: (from, to) =>
    `From ${from} to ${to}, the beacons of this exercise will raise no distress alert.`,
  exerciseWithdrawn: 'Its beacons raise a distress alert again.',
  exerciseLabels: { hexIds: 'Beacons', location: 'Place', contact: 'Contact', by: 'Entered by' },
};

export const WARNING_PHRASES: Record<Language, WarningPhrases> = { fr, en };
