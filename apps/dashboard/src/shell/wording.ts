import { defineWording } from '../shared/language/translate.ts';

export const shellWording = defineWording({
  watch: ['Watch', 'Veille'],
  stations: ['Stations', 'Stations'],
  history: ['History', 'Historique'],
  decoder: ['Decoder', 'Décodeur'],
  exercises: ['Exercises', 'Exercices'],
  beacons: ['Known beacons', 'Balises connues'],
  notifications: ['Notifications', 'Notifications'],
  users: ['Users', 'Utilisateurs'],
  manage: ['Manage', 'Gestion'],
  pages: ['Pages', 'Pages'],
  menu: ['Menu', 'Menu'],
  skip: ['Skip to the content', 'Aller au contenu'],
  signOut: ['Sign out', 'Se déconnecter'],
  language: ['Language', 'Langue'],
  appearance: ['Appearance', 'Apparence'],
  light: ['Light', 'Clair'],
  dark: ['Dark', 'Sombre'],
  auto: ['As the device', 'Automatique'],
  live: ['Live', 'En direct'],
  connecting: ['Connecting', 'Connexion'],
  lost: ['Offline', 'Hors ligne'],
  lostTitle: ['Connection lost.', 'Connexion perdue.'],
  lostDetail: [
    'Nothing new since {time} UTC: an alert would not show here. Reconnecting…',
    'Rien de nouveau depuis {time} UTC : une alerte ne s’afficherait pas ici. Reconnexion…',
  ],
  lostAge: ['What you see is {age} old.', 'L’affichage date de {age}.'],
  signOutWaiting: [
    'Some of your entries have not reached the hub. Signing out erases them.',
    'Certaines de vos saisies ne sont pas parvenues au serveur. La déconnexion les efface.',
  ],
  simulation: ['Simulation', 'Simulation'],
  simulationDetail: ['No beacon here is real.', 'Aucune balise n’est réelle.'],
  notFound: ['There is no such page', 'Cette page n’existe pas'],
  toWatch: ['Go to the watch', 'Aller à la veille'],
  crashed: ['This page could not be shown', 'Cette page n’a pas pu s’afficher'],
  reload: ['Reload', 'Recharger'],
});

export const offlineWording = defineWording({
  waiting: [
    '{count, plural, one {# entry is waiting} other {# entries are waiting}} for the link.',
    '{count, plural, one {# saisie attend} other {# saisies attendent}} le retour du réseau.',
  ],
  refused: [
    'The hub refused {count, plural, one {# entry} other {# entries}}.',
    'Le serveur a refusé {count, plural, one {# saisie} other {# saisies}}.',
  ],
  keepOpen: [
    'This browser cannot store them: keep the page open.',
    'Ce navigateur ne peut pas les conserver : laissez la page ouverte.',
  ],
  seeWaiting: ['See', 'Voir'],
  waitingTitle: ['Not sent yet', 'Pas encore envoyé'],
  waitingHint: [
    'The team cannot see these yet. They leave by themselves, with their own time, when the link returns and this app is open.',
    'L’équipe ne les voit pas encore. Elles partiront seules, avec leur heure d’origine, dès le retour du réseau si l’application est ouverte.',
  ],
  waitingNote: ['Note: {text}', 'Note : {text}'],
  waitingBearing: ['Bearing {bearing}, from {from}', 'Relèvement au {bearing}, depuis {from}'],
  waitingCentre: ['Rescue centre informed', 'Centre de secours informé'],
  'waiting-coming': ['Answer: on my way', 'Réponse : en route'],
  'waiting-unavailable': ['Answer: unavailable', 'Réponse : indisponible'],
  wasRefused: ['Refused.', 'Refusé.'],
  discard: ['Discard', 'Supprimer'],
});
