import { defineWording } from '../language/translate.ts';

export const accessWording = defineWording({
  signIn: ['Sign in', 'Se connecter'],
  signInTitle: ['Sign in', 'Connexion'],
  name: ['Name', 'Nom'],
  nameHint: [
    'Your call sign, for instance. Others see it when you acknowledge.',
    'Votre indicatif, par exemple. Il s’affiche quand vous acquittez.',
  ],
  password: ['Password', 'Mot de passe'],
  currentPassword: ['Current password', 'Mot de passe actuel'],
  newPassword: ['New password', 'Nouveau mot de passe'],
  passwordHint: ['At least 10 characters.', 'Au moins 10 caractères.'],
  showPassword: ['Show or hide what is typed', 'Afficher ou masquer la saisie'],
  wrongPassword: ['Wrong name or password.', 'Nom ou mot de passe incorrect.'],
  forgotten: [
    'Forgotten your password? An administrator can give you a new link.',
    'Mot de passe oublié ? Un administrateur peut vous donner un nouveau lien.',
  ],
  noAdminYet: [
    'This hub has no administrator yet. Open the link that it printed when it started.',
    'Ce serveur n’a pas encore d’administrateur. Ouvrez le lien qu’il a affiché à son démarrage.',
  ],
  welcome: ['Welcome', 'Bienvenue'],
  'first-admin': ['Create the first administrator', 'Créer le premier administrateur'],
  'set-password': ['Choose your password', 'Choisissez votre mot de passe'],
  'sign-in': ['Signing in…', 'Connexion en cours…'],
  continue: ['Save and sign in', 'Enregistrer et se connecter'],
  deadLink: ['This link is no longer valid', 'Ce lien n’est plus valable'],
  deadLinkDetail: [
    'It has expired, has been used, or was cut short when copied.',
    'Il a expiré, a déjà servi, ou a été tronqué à la copie.',
  ],
  toDashboard: ['Open the dashboard', 'Ouvrir le tableau de bord'],
  acknowledgeTitle: ['Acknowledge this alert', 'Acquitter cette alerte'],
  acknowledgeHint: [
    'This tells the others that you are taking charge, and stops the reminders.',
    'Vous indiquez ainsi aux autres que vous la prenez en charge, et les rappels cessent.',
  ],
  yourName: ['Your name or call sign', 'Votre nom ou indicatif'],
  openIncident: ['Open the incident', 'Ouvrir l’incident'],
  account: ['My account', 'Mon compte'],
  role: ['Role', 'Rôle'],
  version: ['Version of the hub', 'Version du serveur'],
  changePassword: ['Change my password', 'Changer mon mot de passe'],
  passwordChanged: [
    'Your password is changed, and your other sessions are ended.',
    'Votre mot de passe a été modifié, et vos autres sessions ont été fermées.',
  ],
});

export const roleNames = defineWording({
  viewer: ['Viewer', 'Observateur'],
  operator: ['Operator', 'Opérateur'],
  admin: ['Administrator', 'Administrateur'],
});

export const roleRights = defineWording({
  viewer: ['Sees everything and changes nothing.', 'Voit tout, ne modifie rien.'],
  operator: [
    'Also handles incidents, bearings, exercises and known beacons.',
    'Traite aussi les incidents, relèvements, exercices et balises connues.',
  ],
  admin: [
    'Also manages stations, notifications and users.',
    'Gère aussi les stations, les notifications et les utilisateurs.',
  ],
});
