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
  someUnheeded: [
    '{count, plural, one {# station alerts} other {# stations alert}} nobody',
    '{count, plural, one {# station n’alerte} other {# stations n’alertent}} personne',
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
  notStoring: [
    'The hub cannot store what stations hear',
    'Le serveur ne peut pas enregistrer ce qu’entendent les stations',
  ],
  notStoringDetail: [
    'A new distress would not show here, and nobody would be told of it.',
    'Une nouvelle détresse ne s’afficherait pas ici, et personne n’en serait prévenu.',
  ],
  nobodyTold: [
    'No open distress, but nobody would be told',
    'Aucune détresse en cours, mais personne ne serait prévenu',
  ],
  unproven: [
    'No open distress, but no channel is tested',
    'Aucune détresse en cours, mais aucun canal n’est testé',
  ],
  nobodyToldDetail: [
    'An alert is sure to reach only someone with this page open.',
    'Seules les personnes qui ont cette page sous les yeux sont sûres d’être alertées.',
  ],
  diskLow: ['The hub’s disk is nearly full', 'Le disque du serveur est presque plein'],
  unknown: ['The present state is not known', 'La situation actuelle est inconnue'],
  unknownDetail: [
    'No distress was open when the hub last answered.',
    'Aucune détresse n’était en cours à la dernière réponse du serveur.',
  ],
  network: ['Network', 'Réseau'],
  allStations: ['All stations', 'Toutes les stations'],
  tests: ['Tests and exercises, last 24 h', 'Tests et exercices sur 24 h'],
  noTests: ['None heard.', 'Aucune réception.'],
  showSystem: ['Show system and Argos frames', 'Afficher les trames système et Argos'],
  more: ['More in the history', 'La suite dans l’historique'],
  showOnMap: ['Show on the map', 'Voir sur la carte'],
});

export const chainWording = defineWording({
  setUp: ['Setting up', 'Mise en service'],
  chain: ['Alert chain', 'Chaîne d’alerte'],
  askAdmin: ['Tell an administrator.', 'Prévenez un administrateur.'],

  listening: ['A station is listening', 'Une station est à l’écoute'],
  noStation: ['Enrol a first station', 'Inscrire une première station'],
  notListening: ['No station is listening', 'Aucune station n’est à l’écoute'],
  toStations: ['Go to the stations', 'Aller aux stations'],

  storing: ['The hub is storing', 'Le serveur enregistre'],
  notStoring: ['The hub is not storing', 'Le serveur n’enregistre pas'],
  notStoringHint: [
    'Check its disk, its database and its broker. Its log gives the cause.',
    'Vérifiez son disque, sa base de données et son broker. Son journal donne la cause.',
  ],
  diskLow: ['Free some room on the hub’s disk', 'Libérer de la place sur le disque du serveur'],
  diskLowHint: [
    '{megabytes, number} MB left. Once it is full, no alert can be stored.',
    'Il reste {megabytes, number} Mo. Une fois le disque plein, aucune alerte ne pourra être enregistrée.',
  ],

  delivering: ['A distress channel works', 'Un canal de détresse fonctionne'],
  noChannel: ['Add a channel for distresses', 'Ajouter un canal pour les détresses'],
  noChannelHint: [
    'It must be switched on, and told at once.',
    'Il doit être activé, et sans délai.',
  ],
  untested: ['Test a distress channel', 'Tester un canal de détresse'],
  untestedHint: [
    'Send it a test, or start a practice alert.',
    'Envoyez-lui un test, ou lancez une alerte d’essai.',
  ],
  failing: [
    '{count, plural, one {# distress channel is} other {# distress channels are}} failing',
    '{count, plural, one {# canal de détresse est} other {# canaux de détresse sont}} en panne',
  ],
  unheeded: ['No working channel covers {stations}', 'Aucun canal en service ne couvre {stations}'],
  unheededHint: [
    'Widen a channel’s area or its list of stations, or a beacon heard only there may wake nobody.',
    'Élargissez la zone d’un canal ou sa liste de stations, sinon une balise entendue là seulement risque de ne réveiller personne.',
  ],
  toChannels: ['Go to the notifications', 'Aller aux notifications'],

  practised: ['A practice alert was acknowledged', 'Une alerte d’essai a été acquittée'],
  notPractised: ['Check that a phone rings', 'Vérifier qu’un téléphone sonne'],
  practise: ['Start a practice alert', 'Lancer une alerte d’essai'],
  practiceQuestion: [
    'Everyone who is told of a distress will be rung now, with a message marked as practice. Reminders and escalation follow until someone acknowledges. Warn your team first.',
    'Tous ceux qui sont prévenus d’une détresse vont recevoir une alerte sonore, marquée comme essai. Rappels et escalade suivront jusqu’à l’acquittement. Prévenez d’abord votre équipe.',
  ],
});
