import { defineWording } from '../language/translate.ts';

export const deliveryWording = defineWording({
  channel: ['Channel', 'Canal'],
  event: ['Message', 'Message'],
  pending: ['Waiting', 'En attente'],
  sent: ['Sent', 'Envoyé'],
  failed: ['Failed', 'Échec'],
  dropped: ['Dropped', 'Abandonné'],
  attempts: [
    '{count, plural, one {# attempt} other {# attempts}}',
    '{count, plural, one {# tentative} other {# tentatives}}',
  ],
  nextAttempt: ['Next attempt at {time} UTC', 'Prochaine tentative à {time} UTC'],
});

export const eventNames = defineWording({
  opened: ['Opening', 'Ouverture'],
  confirmed: ['Confirmation', 'Confirmation'],
  position: ['New position', 'Nouvelle position'],
  estimate: ['Estimated position', 'Position estimée'],
  silent: ['Silence', 'Silence'],
  resumed: ['Heard again', 'Reprise'],
  cancelled: ['Cancellation', 'Annulation'],
  reminder: ['Reminder', 'Rappel'],
  escalation: ['Escalation', 'Escalade'],
  acknowledged: ['Acknowledgement', 'Prise en charge'],
  closed: ['Closing', 'Clôture'],
  'closed-many': ['Closing of several incidents', 'Clôture de plusieurs incidents'],
  summary: ['Summary of old news', 'Récapitulatif tardif'],
  flood: ['Too many alerts', 'Trop d’alertes'],
  'station-offline': ['Station offline', 'Station hors ligne'],
  'station-deaf': ['Station deaf', 'Station sourde'],
  'station-recovered': ['Station recovered', 'Station rétablie'],
  'station-degraded': ['Station hearing poorly', 'Station dégradée'],
  'channel-failing': ['Channel failing', 'Canal en panne'],
  'channel-recovered': ['Channel recovered', 'Canal rétabli'],
  'hub-warning': ['Hub in trouble', 'Problème du serveur'],
  'hub-recovered': ['Hub recovered', 'Serveur rétabli'],
  'exercise-declared': ['Exercise declared', 'Exercice déclaré'],
  'exercise-changed': ['Exercise changed', 'Exercice modifié'],
  'exercise-withdrawn': ['Exercise withdrawn', 'Exercice retiré'],
  test: ['Test', 'Test'],
});
