import { defineWording } from '../language/translate.ts';

export const teamWording = defineWording({
  team: ['Team', 'Équipe'],
  coming: ['On my way', 'J’arrive'],
  unavailable: ['Unavailable', 'Indisponible'],
  isComing: ['On the way', 'En route'],
  arrivesIn: ['When will you be there?', 'Dans combien de temps ?'],
  noTime: ['I do not know yet', 'Je ne sais pas encore'],
  arrivesAt: ['expected at {time}, local time', 'arrivée prévue à {time}, heure locale'],
  noAnswer: ['Nobody has answered yet.', 'Personne n’a encore répondu.'],
  tally: [
    '{coming, number} on the way{unavailable, plural, =0 {} other {, # unavailable}}',
    '{coming, number} en route{unavailable, plural, =0 {} one {, # indisponible} other {, # indisponibles}}',
  ],
  lead: ['In charge: {name}', 'Responsable : {name}'],
  noLead: ['Nobody is in charge yet.', 'Il n’y a pas encore de responsable.'],
  handOver: ['Hand over', 'Passer la main'],
  handOverTo: ['Who is in charge from now on?', 'Qui devient responsable ?'],
  handOverHint: [
    'Everyone who was alerted is told.',
    'Toutes les personnes alertées en seront informées.',
  ],

  navigate: ['Navigate to the beacon', 'Itinéraire vers la balise'],
  navigateToEstimate: ['Navigate to the estimate', 'Itinéraire vers l’estimation'],
  navigateToReported: ['Navigate to the reported place', 'Itinéraire vers le lieu signalé'],

  centre: ['Rescue centre', 'Centre de secours'],
  call: ['Call {name}', 'Appeler {name}'],
  callCentre: ['Call the rescue centre', 'Appeler le centre de secours'],
  noCentre: [
    'No number is set. An admin sets it on the Notifications page.',
    'Aucun numéro n’est enregistré. Un administrateur peut le saisir sur la page Notifications.',
  ],
  markInformed: ['Centre informed', 'Centre informé'],
  informedBy: ['Centre informed by {name}', 'Centre informé par {name}'],
  summary: ['Summary to read out', 'Résumé à lire'],
  share: ['Share', 'Partager'],

  thisBeacon: ['About this beacon', 'À propos de cette balise'],
  earlier: ['Earlier incidents', 'Incidents précédents'],
});

export const summaryWording = defineWording({
  headline: ['{heading}: {facts}', '{heading} : {facts}'],
  hexId: ['Hex ID: {value}', 'Identifiant hexa : {value}'],
  checksum: ['checksum {value}', 'somme de contrôle {value}'],
  coded: ['Coded as: {value}', 'Codage : {value}'],
  beacon: ['Position sent by the beacon: {value}', 'Position transmise par la balise : {value}'],
  estimate: ['ESTIMATED position, {source}: {value}', 'Position ESTIMÉE {source} : {value}'],
  homing: ['Homing signal: {value}', 'Signal de ralliement : {value}'],
  reported: ['Reported position: {value}', 'Position signalée : {value}'],
  old: [
    'OLD position, before a long silence: {value}',
    'ANCIENNE position, avant un long silence : {value}',
  ],
  ground: ['Ground altitude: {value} m', 'Altitude du sol : {value} m'],
  noPosition: ['No position is known.', 'Aucune position n’est connue.'],
  heard: ['Heard from {from} to {to}, by {stations}', 'Entendue du {from} au {to}, par {stations}'],
  unheard: ['No station has heard it.', 'Aucune station ne l’a entendue.'],
  frequency: ['Frequency: {value}', 'Fréquence : {value}'],
  state: ['State: {value}', 'État : {value}'],
});
