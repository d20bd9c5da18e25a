import { defineWording } from '../../shared/language/translate.ts';

export const watchWording = defineWording({
  watch: ['Watch', 'Veille'],
  openDistress: ['Open distress', 'Détresses en cours'],
  calm: ['No open distress', 'Aucune détresse en cours'],
  listening: [
    '{hearing} of {total, plural, one {# station} other {# stations}} listening.',
    '{hearing, plural, one {# station} other {# stations}} sur {total} à l’écoute.',
  ],
  someDown: [
    '{count, plural, one {# station} other {# stations}} cannot hear',
    '{count, plural, one {# station n’entend} other {# stations n’entendent}} pas',
  ],
  notListening: [
    'No open distress, but nobody is listening',
    'Aucune détresse en cours, mais personne n’écoute',
  ],
  allDown: [
    'No station can hear: a beacon would be missed.',
    'Aucune station n’entend : une balise passerait inaperçue.',
  ],
  noStation: ['No station is enrolled yet.', 'Aucune station n’est encore inscrite.'],
  unknown: ['The present state is not known', 'La situation actuelle est inconnue'],
  unknownDetail: [
    'No distress was open when the hub last answered.',
    'Aucune détresse n’était en cours à la dernière réponse du serveur.',
  ],
  enrol: ['Enrol a station', 'Inscrire une station'],
  network: ['Network', 'Réseau'],
  allStations: ['All stations', 'Toutes les stations'],
  tests: ['Tests and exercises, last 24 h', 'Tests et exercices sur 24 h'],
  noTests: ['None heard.', 'Rien d’entendu.'],
  showSystem: ['Show system and Argos frames', 'Afficher les trames système et Argos'],
  more: ['More in the history', 'La suite dans l’historique'],
  showOnMap: ['Show on the map', 'Voir sur la carte'],
});
