import { defineWording } from '../../shared/language/translate.ts';

export const healthMeanings = defineWording({
  listening: [
    'Connected and able to hear. The band is nearly always silent.',
    'Connectée et en état d’entendre. La bande est presque toujours silencieuse.',
  ],
  degraded: [
    'It can hear, but something below needs attention.',
    'Elle entend, mais un point est à vérifier.',
  ],
  deaf: [
    'Connected, but no source gives it a signal: it would miss a beacon.',
    'Connectée, mais aucune de ses radios ne fonctionne : une balise passerait inaperçue.',
  ],
  offline: [
    'Not connected. If it still runs, it keeps what it hears and sends it later.',
    'Non connectée. Si elle tourne encore, elle garde ce qu’elle entend et l’enverra plus tard.',
  ],
  'never-seen': [
    'Enrolled, but it has not connected yet.',
    'Inscrite, mais elle ne s’est pas encore connectée.',
  ],
  revoked: [
    'The hub refuses it. Installing it again would readmit it.',
    'Le serveur la refuse. Réinstallez-la pour la remettre en service.',
  ],
});

export const sourceStates = defineWording({
  starting: ['Starting', 'Démarrage'],
  running: ['Running', 'En marche'],
  stalled: ['Stalled', 'Bloquée'],
  flat: ['No signal', 'Signal plat'],
  failed: ['Failed', 'En panne'],
  ended: ['Ended', 'Terminée'],
});

export const stationWording = defineWording({
  stations: ['Stations', 'Stations'],
  intro: [
    'The receivers of the network, and whether each can hear.',
    'Les récepteurs du réseau et leur état.',
  ],
  none: ['No station yet', 'Aucune station pour l’instant'],
  noneHint: [
    'A station is a small computer with a radio dongle and an antenna.',
    'Une station est un petit ordinateur muni d’une clé radio et d’une antenne.',
  ],
  missing: ['There is no such station', 'Cette station n’existe pas'],
  health: ['Health', 'Santé'],
  lastSeen: ['Last contact', 'Dernier contact'],
  lastFrame: ['Last frame', 'Dernière trame'],
  lastSelfCheck: ['Last self-check', 'Dernier autocontrôle'],
  clock: ['Clock', 'Horloge'],
  'clock-gps': ['GPS', 'GPS'],
  'clock-ntp': ['NTP', 'NTP'],
  'clock-none': ['Not synchronised', 'Non synchronisée'],
  clockError: ['{seconds} s from the hub’s', 'à {seconds} s de celle du serveur'],
  gps: ['GPS', 'GPS'],
  'gps-absent': ['None', 'Aucun'],
  'gps-silent': ['Not answering', 'Ne répond pas'],
  'gps-searching': ['Searching', 'En recherche'],
  'gps-fix': ['Fix', 'Position acquise'],
  satellites: [
    '{count, plural, one {# satellite} other {# satellites}}',
    '{count, plural, one {# satellite} other {# satellites}}',
  ],
  spool: ['Waiting to be sent', 'En attente d’envoi'],
  dropped: ['Dropped for lack of room', 'Perdues faute de place'],
  temperature: ['Temperature', 'Température'],
  uptime: ['Running for', 'En marche depuis'],
  version: ['Version', 'Version'],
  sources: ['Sources', 'Sources'],
  source: ['Source', 'Source'],
  'role-homing': ['Homing signals', 'Signaux de ralliement'],
  'role-relay': ['Beacons relayed by satellites', 'Balises relayées par satellite'],
  bareCarrier: [
    'Carrier with no sweep at {frequency}, {strength}. It alerts nobody.',
    'Porteuse sans balayage à {frequency}, {strength}. Elle n’alerte personne.',
  ],
  level: ['Level', 'Niveau'],
  noiseFloor: ['Noise floor', 'Plancher de bruit'],
  clipping: ['Clipping', 'Écrêtage'],
  lostSamples: ['Lost samples', 'Échantillons perdus'],
  restarts: ['Restarts', 'Redémarrages'],
  period: ['Period', 'Période'],
  day: ['24 h', '24 h'],
  week: ['7 d', '7 j'],
  month: ['30 d', '30 j'],
  noSamples: ['Nothing was reported in this period.', 'Aucune mesure sur cette période.'],
  noiseChart: [
    'In {unit}, by UTC time. It went from {low} to {high}.',
    'En {unit} ; heures en UTC. Valeurs de {low} à {high}.',
  ],
  spectrum: ['Spectrum', 'Spectre'],
  noSpectrum: [
    'None reported. Only an I/Q source gives one.',
    'Aucun spectre reçu. Seule une source I/Q en fournit.',
  ],
  spectrumChart: [
    'In dB, by frequency in MHz. The strongest point is at {frequency}.',
    'En dB, par fréquence en MHz. Le maximum est à {frequency}.',
  ],
  lastFrames: ['Last frames', 'Dernières trames'],
  noFrames: ['It has heard nothing yet.', 'Elle n’a encore rien entendu.'],
  class: ['Class', 'Classe'],
  selfCheck: ['Self-check', 'Autocontrôle'],
  homingReport: ['Homing signal, for {duration}', 'Signal de ralliement, depuis {duration}'],
  relayed: ['By satellite', 'Par satellite'],
  faint: ['Too faint to read', 'Trop faible pour être lue'],

  enrol: ['Enrol a station', 'Inscrire une station'],
  enrolSubmit: ['Enrol', 'Inscrire'],
  editStation: ['Edit the station', 'Modifier la station'],
  id: ['Identifier', 'Identifiant'],
  idHint: [
    'Letters, digits, - and _. It cannot be changed later.',
    'Lettres, chiffres, - et _. Il ne pourra plus changer.',
  ],
  idAdvice: [
    'Up to 40 letters without accents, digits, - or _.',
    'Jusqu’à 40 lettres sans accent, chiffres, - ou _.',
  ],
  letter: ['Letter', 'Lettre'],
  site: ['Site', 'Emplacement'],
  siteHint: [
    'Optional. A GPS gives the position and the altitude by itself.',
    'Facultatif. Un GPS donne de lui-même la position et l’altitude.',
  ],
  altitude: ['Ground altitude (m)', 'Altitude du sol (m)'],
  mastField: ['Mast height (m)', 'Hauteur du mât (m)'],
  mast: ['Mast height', 'Hauteur du mât'],
  altitudeAdvice: ['Metres, from −500 to 20000.', 'En mètres, de −500 à 20 000.'],
  mastAdvice: [
    'Metres from the ground to the antenna, up to 500.',
    'En mètres, du sol à l’antenne, jusqu’à 500.',
  ],
  install: ['Install on a computer', 'Installer sur un ordinateur'],
  renew: ['Make a new config', 'Créer une nouvelle configuration'],
  renewQuestion: [
    '{name} will be disconnected until you install the new file on it.',
    '{name} sera déconnectée tant que le nouveau fichier n’y sera pas installé.',
  ],
  revoke: ['Revoke the station', 'Révoquer la station'],
  revokeQuestion: [
    '{name} will be disconnected and refused. What it has heard is kept.',
    '{name} sera déconnectée et refusée. Ce qu’elle a entendu est conservé.',
  ],
});
