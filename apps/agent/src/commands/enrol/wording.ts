import type { Language } from '@veille406/beacon';

const en = {
  notALink:
    "this is not a whole enrolment link. Copy it again from the hub's Stations page, with all that follows the #.",
  badGps: (typed: string) =>
    `--gps ${typed}: expected a serial port that exists, HOST:PORT or none`,
  needsRoot: 'run the same command with sudo before it. The link has not been used.',
  cannotWrite: (path: string, cause: string) =>
    `cannot write ${path} (${cause}). Mend that, then run the same command again.`,
  unreachable: (hub: string, cause: string) =>
    `cannot reach ${hub} (${cause}). Check this computer's network, then run the same command again.`,
  untrusted: (hub: string, cause: string) =>
    `the certificate of ${hub} is not trusted (${cause}). Check this computer's date. A hub with a private certificate must name its authority in VEILLE406_MQTT_CA.`,
  wrongAuthority:
    "the hub's certificate authority is not the one in this link. Copy the whole link again, or ask the admin for a new one.",
  notAHub: (hub: string, status: number) =>
    `${hub} did not answer as a Veille406 hub does (HTTP ${status}). Run the same command later, or ask the admin to check the hub's address.`,
  expired: 'this link has expired, or a newer one replaces it. Ask the admin for a new link.',
  used: 'this link has been used on another computer. Ask the admin for a new link.',
  tooMany: 'too many wrong links have come from this address. Try again in five minutes.',
  enrolled: (id: string, letter: string, path: string) =>
    `Enrolled as ${id} (${letter}). Its config is ${path}.`,
  settingsKept: (copy: string) => `Your other settings are kept. The earlier file is ${copy}.`,
  unreadable: (copy: string) => `The earlier config could not be read. It is kept as ${copy}.`,
  wasAnother: (id: string, folder: string) =>
    `This computer was the station ${id}. What it heard under that name stays in ${folder}.`,
  dongle: (name: string) => `Dongle: ${name}.`,
  otherDongles: 'There are several dongles. To use another, change "device" in the config.',
  noDongle: 'No dongle was found. Plug one in: the station will take it by itself.',
  findingGain: 'Looking for the right gain. The antenna should be connected...',
  gain: (decibels: number) => `Gain: ${decibels} dB.`,
  gps: (place: string) => `GPS: ${place}.`,
  noGps: 'No GPS was found, and none is needed. If there is one, run this again with --gps PORT.',
  started: 'The service is started, and will start again at each boot.',
  notStarted: (cause: string) =>
    `The service did not start (${cause}). To see why: journalctl -u veille406-station`,
  listening: 'The station is listening.',
  faulty: 'The station is enrolled, but a check failed. Mend it, then run:',
  toListen: 'To start the station:',
};

export type Words = typeof en;

const fr: Words = {
  notALink:
    'ce lien d’inscription est incomplet. Recopiez-le depuis la page Stations du serveur, avec tout ce qui suit le #.',
  badGps: (typed) => `--gps ${typed} : indiquez un port série existant, HÔTE:PORT ou none`,
  needsRoot: 'relancez la même commande précédée de sudo. Le lien n’a pas été utilisé.',
  cannotWrite: (path, cause) =>
    `impossible d’écrire ${path} (${cause}). Corrigez cela, puis relancez la même commande.`,
  unreachable: (hub, cause) =>
    `${hub} est injoignable (${cause}). Vérifiez le réseau de cet ordinateur, puis relancez la même commande.`,
  untrusted: (hub, cause) =>
    `le certificat de ${hub} n’est pas reconnu (${cause}). Vérifiez la date de cet ordinateur. Un serveur à certificat privé doit indiquer son autorité dans VEILLE406_MQTT_CA.`,
  wrongAuthority:
    'l’autorité de certification du serveur n’est pas celle de ce lien. Recopiez le lien en entier, ou demandez-en un nouveau à l’administrateur.',
  notAHub: (hub, status) =>
    `${hub} n’a pas répondu comme un serveur Veille406 (HTTP ${status}). Relancez la même commande plus tard, ou demandez à l’administrateur de vérifier l’adresse du serveur.`,
  expired:
    'ce lien a expiré, ou un lien plus récent le remplace. Demandez-en un nouveau à l’administrateur.',
  used: 'ce lien a déjà servi sur un autre ordinateur. Demandez-en un nouveau à l’administrateur.',
  tooMany: 'trop de liens erronés sont venus de cette adresse. Réessayez dans cinq minutes.',
  enrolled: (id, letter, path) =>
    `Station inscrite sous le nom ${id} (${letter}). Sa configuration est dans ${path}.`,
  settingsKept: (copy) => `Vos autres réglages sont conservés. L’ancien fichier est ${copy}.`,
  unreadable: (copy) =>
    `L’ancienne configuration était illisible. Elle est conservée dans ${copy}.`,
  wasAnother: (id, folder) =>
    `Cet ordinateur était la station ${id}. Ce qu’il a entendu sous ce nom reste dans ${folder}.`,
  dongle: (name) => `Clé radio : ${name}.`,
  otherDongles:
    'Plusieurs clés sont branchées. Pour en utiliser une autre, changez "device" dans la configuration.',
  noDongle: 'Aucune clé radio trouvée. Branchez-en une : la station la prendra d’elle-même.',
  findingGain: 'Recherche du bon gain. L’antenne doit être branchée…',
  gain: (decibels) => `Gain : ${decibels.toLocaleString('fr')} dB.`,
  gps: (place) => `GPS : ${place}.`,
  noGps:
    'Aucun GPS trouvé ; il est facultatif. S’il y en a un, relancez la commande avec --gps PORT.',
  started: 'Le service est lancé, et le sera à chaque démarrage.',
  notStarted: (cause) =>
    `Le service n’a pas démarré (${cause}). Pour savoir pourquoi : journalctl -u veille406-station`,
  listening: 'La station est à l’écoute.',
  faulty: 'La station est inscrite, mais un contrôle a échoué. Corrigez le défaut, puis lancez :',
  toListen: 'Pour démarrer la station :',
};

export const WORDS: Record<Language, Words> = { en, fr };
