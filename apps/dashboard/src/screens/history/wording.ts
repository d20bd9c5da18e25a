import { defineWording } from '../../shared/language/translate.ts';

export const historyWording = defineWording({
  history: ['History', 'Historique'],
  intro: [
    'Every incident, last heard first.',
    'Tous les incidents, du plus récemment entendu au plus ancien.',
  ],
  search: ['Search', 'Recherche'],
  searchHint: ['Hex ID or label', 'Identifiant ou libellé'],
  class: ['Class', 'Classe'],
  usualClasses: ['No system/Argos', 'Sauf système et Argos'],
  everyClass: ['All', 'Toutes'],
  distant: ['Distant, by satellite', 'Lointaines, par satellite'],
  everyState: ['All', 'Tous'],
  open: ['Not closed', 'Non clôturés'],
  everyStation: ['All', 'Toutes'],
  from: ['From (UTC)', 'Du (UTC)'],
  to: ['To (UTC)', 'Au (UTC)'],
  clear: ['Clear the filters', 'Effacer les filtres'],
  perDay: ['Incidents opened each day', 'Incidents ouverts chaque jour'],
  perWeek: ['Incidents opened each week', 'Incidents ouverts chaque semaine'],
  none: ['No incident yet', 'Aucun incident pour l’instant'],
  noneHint: [
    'Distress alerts, exercises and self-tests will all be listed here.',
    'Détresses, exercices et autotests seront tous listés ici.',
  ],
  noMatch: ['No incident matches', 'Aucun incident ne correspond'],
  bursts: ['Bursts', 'Salves'],
});
