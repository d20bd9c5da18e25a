import { defineWording } from '../../../shared/language/translate.ts';

export const reportWording = defineWording({
  reportTitle: ['406 MHz beacon report', 'Rapport de balise 406 MHz'],
  reportBy: ['Drawn up by {name}', 'Établi par {name}'],
  disclaimer: [
    'From a network of volunteers’ ground stations. This complements the Cospas-Sarsat alert and does not replace it. Positions are in WGS 84.',
    'Issu d’un réseau de stations au sol tenues par des bénévoles, ce rapport complète l’alerte Cospas-Sarsat et ne la remplace pas. Positions en WGS 84.',
  ],
  back: ['Back to the incident', 'Retour à l’incident'],
  print: ['Print', 'Imprimer'],
  withAnnex: ['Add the technical annex', 'Joindre l’annexe technique'],

  summary: ['Summary', 'Synthèse'],
  beacon: ['Beacon', 'Balise'],
  identity: ['Identity', 'Identité'],
  hexId: ['Hex ID', 'Identifiant hexa'],
  place: ['Place', 'Lieu'],
  position: ['Position', 'Position'],
  'from-beacon': ['Beacon’s position', 'Position de la balise'],
  'from-estimate': ['Estimated position', 'Position estimée'],
  'from-reported': ['Reported position', 'Position signalée'],
  'from-old': ['Old position', 'Ancienne position'],
  'about-beacon': ['Sent by the beacon', 'Transmise par la balise'],
  'about-estimate': [
    'Worked out by the hub, not sent by the beacon',
    'Calculée par le serveur, et non transmise par la balise',
  ],
  'about-reported': [
    'Typed in by a person, not received from the beacon',
    'Saisie à la main, et non reçue de la balise',
  ],
  'about-old': [
    'Sent before a long silence: the beacon may have moved',
    'Transmise avant un long silence : la balise a pu se déplacer',
  ],
  within: ['within {distance}', 'à {distance} près'],
  openedAt: ['Opened', 'Ouverture'],
  firstHeard: ['First heard', 'Première réception'],
  lastHeard: ['Last heard', 'Dernière réception'],
  homing: ['Homing signal', 'Signal de ralliement'],
  bySatellite: ['By satellite', 'Par satellite'],
  heardBy: ['Heard by', 'Entendue par'],
  hearers: [
    '{stations} ({count, plural, one {# burst} other {# bursts}})',
    '{stations} ({count, plural, one {# salve} other {# salves}})',
  ],
  handling: ['Lead', 'Responsable'],
  outcome: ['Outcome', 'Issue'],
  stillOpen: ['The incident is still open', 'L’incident est toujours en cours'],

  log: ['Log', 'Main courante'],
  leftOut: [
    '{count, plural, one {# routine entry is} other {# routine entries are}} left out; the technical annex has them all.',
    '{count, plural, one {# ligne de routine est omise} other {# lignes de routine sont omises}} ; l’annexe technique les donne toutes.',
  ],

  annex: ['Technical annex', 'Annexe technique'],
  signal: ['Signal', 'Signal'],
  frame: ['Frame', 'Trame'],
  station: ['Station', 'Station'],
  receptions: ['Receptions', 'Réceptions'],
  beforeSilence: ['Before the silence', 'Avant le silence'],
  wholeLog: ['Whole log', 'Main courante complète'],
});
