import { defineWording } from '../../shared/language/translate.ts';

export const userWording = defineWording({
  users: ['Users', 'Utilisateurs'],
  intro: [
    'Who may see the watch, and who may act on it.',
    'Les comptes de l’équipe et leurs droits.',
  ],
  restricted: ['For administrators only', 'Réservé aux administrateurs'],
  people: ['People', 'Personnes'],
  invite: ['Invite a user', 'Inviter un utilisateur'],
  makeLink: ['Make the link', 'Créer le lien'],
  role: ['Role', 'Rôle'],
  changeRole: ['Change the role', 'Changer le rôle'],
  lastSignIn: ['Last sign-in', 'Dernière connexion'],
  you: ['You', 'Vous'],
  invited: ['No password yet', 'Sans mot de passe'],
  disabled: ['Disabled', 'Désactivé'],
  disable: ['Disable', 'Désactiver'],
  disableQuestion: [
    '{name} will be signed out, and refused from now on.',
    'Les sessions de {name} seront fermées, et ses connexions refusées.',
  ],
  enable: ['Enable again', 'Réactiver'],
  newLink: ['Make a password link', 'Réinitialiser le mot de passe'],
  linkFor: ['Link for {name}', 'Lien pour {name}'],
  linkHint: [
    'Pass it on privately: it lets its holder choose the password. It works once, until',
    'Transmettez-le en privé : il permet de choisir le mot de passe. Il sert une fois, jusqu’au',
  ],
  tokens: ['API tokens', 'Jetons d’API'],
  addToken: ['Add a token', 'Ajouter un jeton'],
  noTokens: [
    'None. A token lets a program use the API.',
    'Aucun. Un jeton permet à un programme d’utiliser l’API.',
  ],
  created: ['Created', 'Création'],
  lastUsed: ['Last used', 'Dernière utilisation'],
  tokenFor: ['Token for {name}', 'Jeton pour {name}'],
  tokenHint: [
    'Copy it now: it will not be shown again. Send it as “Authorization: Bearer”.',
    'Copiez-le maintenant : il ne sera plus affiché. Il s’envoie en « Authorization: Bearer ».',
  ],
  revoke: ['Revoke the token', 'Révoquer le jeton'],
  revokeQuestion: [
    'Programs that use “{name}” will be refused.',
    'Les programmes qui utilisent « {name} » seront refusés.',
  ],
});
