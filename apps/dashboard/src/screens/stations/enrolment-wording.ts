import { defineWording } from '../../shared/language/translate.ts';

export const enrolmentWording = defineWording({
  setUp: ['Set up {id}', 'Mettre {id} en service'],
  setUpAny: ['Set up a station', 'Mettre une station en service'],
  stepPackage: ['1. On the station, install the package', '1. Sur la station, installez le paquet'],
  stepPackageHint: [
    'For Debian 13, or a Raspberry Pi OS based on it.',
    'Pour Debian 13, ou un Raspberry Pi OS qui en dérive.',
  ],
  installCommand: ['the install command', 'la commande d’installation'],
  download: ['Download {file}', 'Télécharger {file}'],
  stepEnrol: [
    '2. Plug in the dongle and its antenna, then run',
    '2. Branchez la clé radio et son antenne, puis lancez',
  ],
  enrolCommand: ['the enrolment command', 'la commande d’inscription'],
  linkHint: [
    'The link works for one computer, until {day}. You can send it to whoever installs the station: it opens these instructions.',
    'Le lien vaut pour un seul ordinateur, jusqu’au {day}. Vous pouvez l’envoyer à la personne qui installe la station : il ouvre ces instructions.',
  ],
  openedLinkHint: [
    'The link works for one computer. Opening this page has not used it.',
    'Le lien vaut pour un seul ordinateur. Ouvrir cette page ne l’a pas utilisé.',
  ],
  link: ['the link alone', 'le lien seul'],
  brokenLink: [
    'This link is not complete. Copy it again, with all that follows the #.',
    'Ce lien est incomplet. Recopiez-le, avec tout ce qui suit le #.',
  ],
  newLink: ['Make a new link', 'Créer un nouveau lien'],
  replaceLink: [
    'A link for this station has not been used yet. It will stop working if you make a new one.',
    'Un lien pour cette station n’a pas encore servi. Il ne fonctionnera plus si vous en créez un nouveau.',
  ],
  loopback: [
    'This works only on the hub’s own machine. For a station elsewhere, start the hub with --host.',
    'Cela ne fonctionne que sur la machine du serveur. Pour une station distante, démarrez le serveur avec --host.',
  ],

  byHand: ['Without the package', 'Sans le paquet'],
  byHandHint: [
    'Copy this file to the station. It holds a password that the hub cannot show again, and that stops working if the link is used.',
    'Copiez ce fichier sur la station. Il contient un mot de passe que le serveur ne pourra plus afficher, et qui ne sera plus valable si le lien est utilisé.',
  ],
  showFile: ['Show its contents', 'Afficher son contenu'],
  listenCommand: ['the command', 'la commande'],

  waiting: ['Waiting for the station…', 'En attente de la station…'],
  expired: ['The link has expired or was withdrawn.', 'Le lien a expiré ou a été retiré.'],
  starting: [
    'The station has used the link. It is looking for its dongle and its GPS…',
    'La station a utilisé le lien. Elle cherche sa clé radio et son GPS…',
  ],
  notConnected: [
    'The station has used the link, but has not connected.',
    'La station a utilisé le lien, mais ne s’est pas connectée.',
  ],
  disconnected: [
    'The station connected, then stopped answering.',
    'La station s’est connectée, puis a cessé de répondre.',
  ],
  connectionRemedy: [
    'Check its power, and that it can reach {brokerUrl} through every router and firewall. Then run the command of step 2 again: it says what is wrong.',
    'Vérifiez qu’elle est alimentée et qu’elle peut joindre {brokerUrl} à travers routeurs et pare-feu. Relancez ensuite la commande de l’étape 2 : elle indique ce qui ne va pas.',
  ],
  listening: [
    'The station has connected. It is listening.',
    'La station s’est connectée. Elle est à l’écoute.',
  ],
});
