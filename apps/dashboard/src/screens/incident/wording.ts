import { defineWording } from '../../shared/language/translate.ts';

export const fileWording = defineWording({
  missing: ['There is no such incident', 'Cet incident n’existe pas'],
  missingHint: [
    'The link may be cut short, or the incident may have been deleted with age.',
    'Le lien est peut-être tronqué, ou l’incident, trop ancien, a été effacé.',
  ],
  toHistory: ['Search the history', 'Chercher dans l’historique'],
  closeIncident: ['Close the incident', 'Clôturer l’incident'],
  closeShort: ['Close…', 'Clôturer…'],
  closeHint: [
    'If the beacon is heard again, a new incident opens.',
    'Si la balise est de nouveau entendue, un nouvel incident s’ouvrira.',
  ],
  stillHeard: [
    'This beacon is still transmitting. Its next burst will open a new incident and alert again.',
    'Cette balise émet encore. Sa prochaine salve ouvrira un nouvel incident et alertera de nouveau.',
  ],
  report: ['Report', 'Rapport'],
  print: ['Print', 'Imprimer'],
  back: ['Back to the incident', 'Retour à l’incident'],
  reportTitle: ['406 MHz beacon report', 'Rapport de réception de balise 406 MHz'],
  reportBy: ['Drawn up by {name}', 'Établi par {name}'],
  disclaimer: [
    'Heard directly by volunteers’ ground stations. This complements the Cospas-Sarsat alert and does not replace it. Positions are in WGS 84.',
    'Réception directe par des stations au sol bénévoles. Ce rapport complète l’alerte Cospas-Sarsat et ne la remplace pas. Positions en WGS 84.',
  ],
  summary: ['Summary', 'Synthèse'],
  class: ['Class', 'Classe'],
  frame: ['Frame', 'Trame'],
  handling: ['Handling', 'Prise en charge'],

  identity: ['Identity', 'Identité'],
  label: ['Known as', 'Libellé'],
  whyClass: ['Why “{name}”', 'Pourquoi « {name} »'],
  integrity: ['Integrity', 'Intégrité'],
  'declared-exercise': [
    'It is coded as a distress, but its hex ID is in a declared exercise at this time.',
    'Elle est codée en détresse, mais son identifiant figure dans un exercice déclaré à cette heure.',
  ],
  'amateur-band': [
    'It is coded as a distress, but was heard only on a frequency inside an amateur band.',
    'Elle est codée en détresse, mais n’a été entendue que dans une bande amateur.',
  ],
  seeExercises: ['See the exercises', 'Voir les exercices'],

  sentAt: ['Sent', 'Transmise'],
  uncertainty: ['Uncertainty', 'Incertitude'],
  estimated: [
    'Worked out by the hub: the beacon did not send it.',
    'Calculée par le serveur : la balise ne l’a pas transmise.',
  ],
  'newer-coarse': [
    'A later burst gave only a coarse position, which was not taken.',
    'Une salve plus récente n’a donné qu’une position grossière, non retenue.',
  ],
  'newer-unverified': [
    'A later burst gave an unverified position, which was not taken.',
    'Une salve plus récente a donné une position non vérifiée, non retenue.',
  ],
  'newer-none': [
    'The latest burst carried no position.',
    'La dernière salve ne portait pas de position.',
  ],
  roughArea: [
    'The map shows a rough area only: what lies within radio horizon of the stations that heard it. Bearings would narrow it down.',
    'La carte ne montre qu’une zone approximative : l’horizon radio des stations qui l’ont entendue. Des relèvements la préciseraient.',
  ],
  from: ['Bearing and distance from', 'Azimut et distance depuis'],
  me: ['My position', 'Ma position'],
  locate: ['Find my position', 'Chercher ma position'],
  course: ['{bearing} true, {distance}', '{bearing} vrai, {distance}'],

  bursts: ['Bursts', 'Salves'],
  latestBursts: [
    'The last {shown} of {total}; the CSV export has them all.',
    'Les {shown} dernières sur {total} ; l’export CSV les contient toutes.',
  ],
  timelineHint: [
    'C/N0 in dB-Hz at each station, by UTC time.',
    'C/N0 en dB-Hz à chaque station ; heures en UTC.',
  ],
  doubtfulHint: [
    '? marks a reception that was not verified on its own.',
    'Le signe ? marque une réception qui, seule, n’a pas pu être vérifiée.',
  ],
  combinedHint: [
    'Σ: the hub verified the frame by adding up that many weak receptions.',
    'Σ : le serveur a vérifié la trame en additionnant ce nombre de réceptions faibles.',
  ],
  combined: ['Combined', 'Combinée'],
  combinedFrom: ['Combined from {count} receptions', 'Combinée à partir de {count} réceptions'],
  notHeard: ['not heard', 'non entendue'],
  missed: [
    '{count, plural, one {#\nmissed} other {#\nmissed}}',
    '{count, plural, one {#\nmanquée} other {#\nmanquées}}',
  ],
  period: ['Period', 'Période'],
  missedBursts: ['Missed', 'Manquées'],
  receptions: ['Receptions', 'Réceptions'],

  journal: ['Notes and audit trail', 'Main courante'],
  note: ['Note', 'Note'],
  arrives: ['Expected at', 'Arrivée prévue :'],
  handedTo: ['To {name}', 'À {name}'],
  addNote: ['Add the note', 'Ajouter la note'],
  notePrompt: ['Who was called, what was decided…', 'Qui a été appelé, ce qui a été décidé…'],
  deliveries: ['Notifications sent', 'Notifications envoyées'],
  noDeliveries: [
    'No message was sent about this incident.',
    'Aucun message n’a été envoyé pour cet incident.',
  ],
});

export const auditActions = defineWording({
  listed: ['First heard', 'Première réception'],
  opened: ['Opened', 'Ouverture'],
  confirmed: ['Confirmed by a burst in rhythm', 'Confirmée par une deuxième salve'],
  position: ['New position', 'Nouvelle position'],
  silent: ['Fell silent', 'Balise silencieuse'],
  'stations-down': [
    'No longer heard: its stations are down',
    'Écoute interrompue : les stations qui l’entendaient sont en panne',
  ],
  resumed: ['Heard again', 'Entendue de nouveau'],
  cancelled: ['Cancelled by the beacon', 'Annulée par la balise'],
  reclassified: ['Class changed', 'Changement de classe'],
  merged: ['Merged with another incident', 'Fusion avec un autre incident'],
  acknowledged: ['Acknowledged', 'Prise en charge'],
  note: ['Note', 'Note'],
  closed: ['Closed', 'Clôture'],
  estimate: ['Estimated position', 'Position estimée'],
  homing: ['Homing signal heard', 'Signal de ralliement entendu'],
  'homing-stopped': ['Homing signal stopped', 'Arrêt du signal de ralliement'],
  'homing-unknown': [
    'Homing signal: no more news from its stations',
    'Signal de ralliement : plus de nouvelles de ses stations',
  ],
  'likely-area': ['Likely area', 'Zone probable'],
  reported: ['Details entered by hand', 'Informations saisies à la main'],
  'lead-handed': ['Lead handed over', 'Changement de responsable'],
  coming: ['On the way', 'En route'],
  unavailable: ['Unavailable', 'Indisponible'],
  'centre-informed': ['Rescue centre informed', 'Centre de secours informé'],
  'bearing-added': ['Bearing added', 'Relèvement ajouté'],
  'bearing-removed': ['Bearing withdrawn', 'Relèvement retiré'],
});
