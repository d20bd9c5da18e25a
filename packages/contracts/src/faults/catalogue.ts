/** `deaf`: the source named, or else the whole station, would miss a burst. `none`: a remark. */
export type FaultEffect = 'deaf' | 'degraded' | 'none';

type Wording = readonly [en: string, fr: string];

export interface FaultEntry {
  effect: FaultEffect;
  cause: Wording;
  remedy: Wording;
}

/** Stations send these codes, so one is never renamed or given another meaning. */
export const STATION_FAULTS = {
  'rtl-sdr-missing': {
    effect: 'deaf',
    cause: ['The dongle’s driver is not installed.', 'Le pilote de la clé n’est pas installé.'],
    remedy: ['Install it: sudo apt install rtl-sdr', 'Installez-le : sudo apt install rtl-sdr'],
  },
  'arecord-missing': {
    effect: 'deaf',
    cause: ['The program arecord is not installed.', 'Le programme arecord n’est pas installé.'],
    remedy: [
      'Install it: sudo apt install alsa-utils',
      'Installez-le : sudo apt install alsa-utils',
    ],
  },
  'serialport-missing': {
    effect: 'deaf',
    cause: ['The serial port driver is missing.', 'Le pilote des ports série est absent.'],
    remedy: [
      'Install veille406 again, with its optional dependencies.',
      'Réinstallez veille406, avec ses dépendances facultatives.',
    ],
  },
  'program-missing': {
    effect: 'deaf',
    cause: ['The program is not installed.', 'Le programme n’est pas installé.'],
    remedy: [
      'Install it, or give its full path in "command".',
      'Installez-le, ou donnez son chemin complet dans "command".',
    ],
  },
  'dongle-not-found': {
    effect: 'deaf',
    cause: ['The dongle was not found.', 'La clé est introuvable.'],
    remedy: [
      'Plug the dongle in, or correct "device". rtl_test lists them.',
      'Branchez la clé, ou corrigez "device". rtl_test donne la liste des clés.',
    ],
  },
  'dongle-busy': {
    effect: 'deaf',
    cause: [
      'Another program or driver has the dongle.',
      'Un autre programme ou pilote occupe la clé.',
    ],
    remedy: [
      'Stop the other program that uses the dongle. If there is none, add "blacklist dvb_usb_rtl28xxu" to /etc/modprobe.d/veille406.conf and reboot.',
      'Arrêtez le programme qui utilise la clé. S’il n’y en a pas, ajoutez "blacklist dvb_usb_rtl28xxu" à /etc/modprobe.d/veille406.conf et redémarrez.',
    ],
  },
  'dongle-forbidden': {
    effect: 'deaf',
    cause: ['The station may not open the dongle.', 'La station n’a pas le droit d’ouvrir la clé.'],
    remedy: [
      'Install 60-veille406.rules, put the station’s user in the plugdev group, and plug the dongle in again.',
      'Installez 60-veille406.rules, mettez l’utilisateur de la station dans le groupe plugdev, puis rebranchez la clé.',
    ],
  },
  'dongle-driver-too-old': {
    effect: 'deaf',
    cause: [
      'This rtl-sdr driver is too old for the RTL-SDR Blog V4, and tunes it to a wrong frequency.',
      'Ce pilote rtl-sdr est trop ancien pour la clé RTL-SDR Blog V4 : il la règle sur une mauvaise fréquence.',
    ],
    remedy: [
      'Install rtl-sdr 2.0 or later, which Debian 13 has and Debian 12 has not, or use a V3 dongle.',
      'Installez rtl-sdr 2.0 ou plus récent (Debian 13 le fournit, pas Debian 12), ou utilisez une clé V3.',
    ],
  },
  'dongle-not-tuned': {
    effect: 'deaf',
    cause: [
      'The dongle did not take its frequency or its settings, so it gives only noise.',
      'La clé n’a pas accepté sa fréquence ou ses réglages : elle ne fournit que du bruit.',
    ],
    remedy: [
      'Plug it in again with no extension cable, and check the power supply and "frequencyHz". If that fails, update rtl-sdr or try another dongle.',
      'Rebranchez-la sans rallonge, vérifiez l’alimentation et "frequencyHz". Sinon, mettez rtl-sdr à jour ou essayez une autre clé.',
    ],
  },
  'dongle-gain-not-set': {
    effect: 'degraded',
    cause: ['The dongle did not take its gain.', 'La clé n’a pas accepté son gain.'],
    remedy: [
      'Plug it in again with no extension cable, and check the power supply.',
      'Rebranchez-la sans rallonge, et vérifiez l’alimentation.',
    ],
  },
  'dongle-usb-error': {
    effect: 'deaf',
    cause: ['The USB link to the dongle fails.', 'La liaison USB avec la clé est défaillante.'],
    remedy: [
      'Plug it in again with no extension cable, and check the power supply.',
      'Rebranchez-la sans rallonge, et vérifiez l’alimentation.',
    ],
  },
  'sound-card-busy': {
    effect: 'deaf',
    cause: ['The sound card is in use.', 'La carte son est occupée.'],
    remedy: [
      'Stop the other program that records from this card.',
      'Arrêtez l’autre programme qui enregistre sur cette carte.',
    ],
  },
  'sound-card-wrong-rate': {
    effect: 'degraded',
    cause: [
      'The sound card runs at another rate than the one asked for. The station follows the card.',
      'La carte son n’échantillonne pas à la fréquence demandée. La station suit celle de la carte.',
    ],
    remedy: [
      'Set "rateHz" to the card’s rate, or write plughw in place of hw in "device".',
      'Donnez à "rateHz" la fréquence de la carte, ou remplacez hw par plughw dans "device".',
    ],
  },
  'sound-card-failed': {
    effect: 'deaf',
    cause: ['The sound card cannot be opened.', 'Impossible d’ouvrir la carte son.'],
    remedy: [
      'Take "device" from the list of arecord -L, such as plughw:1,0, and put the station’s user in the audio group.',
      'Choisissez "device" dans la liste de arecord -L (plughw:1,0, par exemple), et mettez l’utilisateur de la station dans le groupe audio.',
    ],
  },
  'serial-forbidden': {
    effect: 'deaf',
    cause: [
      'The station may not open the serial port.',
      'La station n’a pas le droit d’ouvrir le port série.',
    ],
    remedy: [
      'Put the station’s user in the dialout group.',
      'Mettez l’utilisateur de la station dans le groupe dialout.',
    ],
  },
  'serial-busy': {
    effect: 'deaf',
    cause: ['The serial port is in use.', 'Le port série est occupé.'],
    remedy: [
      'Stop the other program that has the port; gpsd and ModemManager often do.',
      'Arrêtez le programme qui occupe le port : c’est souvent gpsd ou ModemManager.',
    ],
  },
  'serial-not-found': {
    effect: 'deaf',
    cause: ['The serial device was not found.', 'L’appareil série est introuvable.'],
    remedy: [
      'Plug it in, and take "device" from /dev/serial/by-id/.',
      'Branchez-le, et choisissez "device" dans /dev/serial/by-id/.',
    ],
  },
  'port-in-use': {
    effect: 'deaf',
    cause: ['The network port is in use.', 'Le port réseau est occupé.'],
    remedy: [
      'Stop the other program that listens on this port, or choose another "port".',
      'Arrêtez le programme qui écoute sur ce port, ou choisissez un autre "port".',
    ],
  },
  'server-unreachable': {
    effect: 'deaf',
    cause: [
      'The program at this address does not answer.',
      'Le programme attendu à cette adresse ne répond pas.',
    ],
    remedy: ['Start the server, or correct "address".', 'Démarrez-le, ou corrigez "address".'],
  },
  'source-failed': {
    effect: 'deaf',
    cause: ['The device or its program has stopped.', 'L’appareil ou son programme s’est arrêté.'],
    remedy: [
      'Check its cable and power supply, and try it alone.',
      'Vérifiez son câble et son alimentation, puis essayez-le seul.',
    ],
  },
  'source-starting': {
    effect: 'deaf',
    cause: ['The radio is starting.', 'La radio démarre.'],
    remedy: ['Wait a few seconds.', 'Patientez quelques secondes.'],
  },
  'source-stalled': {
    effect: 'deaf',
    cause: ['No samples are coming.', 'Aucun échantillon n’arrive.'],
    remedy: [
      'Check the radio’s cable and power supply. If it has a squelch, open it or set "squelch": true.',
      'Vérifiez le câble et l’alimentation de la radio. Si elle a un squelch, ouvrez-le ou indiquez "squelch": true.',
    ],
  },
  'udp-silent': {
    effect: 'deaf',
    cause: ['No samples are coming over UDP.', 'Aucun échantillon n’arrive par UDP.'],
    remedy: [
      'Turn on UDP audio in GQRX or SDR++, to the same host and port.',
      'Activez l’audio UDP dans GQRX ou SDR++, vers le même hôte et le même port.',
    ],
  },
  'source-flat': {
    effect: 'deaf',
    cause: ['Every sample is the same.', 'Tous les échantillons sont identiques.'],
    remedy: [
      'Unmute the input, or check its cable. If it has a squelch, open it or set "squelch": true.',
      'Réactivez l’entrée, ou vérifiez son câble. Si la radio a un squelch, ouvrez-le ou indiquez "squelch": true.',
    ],
  },
  'wrong-sample-rate': {
    effect: 'degraded',
    cause: [
      'Samples come faster or slower than the config says.',
      'Les échantillons arrivent plus vite ou moins vite que la configuration ne l’indique.',
    ],
    remedy: [
      'Set "rateHz", "format" and "channels" to what the radio really gives. If they are right, check the cable, the network and the computer’s load.',
      'Réglez "rateHz", "format" et "channels" sur ce que la radio fournit vraiment. S’ils sont justes, vérifiez le câble, le réseau et la charge de l’ordinateur.',
    ],
  },
  'no-source': {
    effect: 'deaf',
    cause: ['The station has no radio.', 'La station n’a aucune radio.'],
    remedy: [
      'Add one to "sources" in its config.',
      'Ajoutez-en une à "sources" dans sa configuration.',
    ],
  },
  'self-check-failed': {
    effect: 'deaf',
    cause: [
      'The burst of the self-check was not decoded.',
      'La salve de l’autocontrôle n’a pas été décodée.',
    ],
    remedy: [
      'Mend the level first, and look for interference.',
      'Corrigez d’abord le niveau, puis cherchez un brouillage.',
    ],
  },
  'self-check-unconfirmed': {
    effect: 'degraded',
    cause: [
      'The burst of the self-check was decoded, but the hub has not confirmed that it stored it.',
      'La salve de l’autocontrôle a été décodée, mais le serveur n’a pas confirmé son enregistrement.',
    ],
    remedy: [
      'Check the link, and that the hub itself is running.',
      'Vérifiez la liaison, et que le serveur fonctionne.',
    ],
  },
  'noise-fell': {
    effect: 'degraded',
    cause: [
      'The noise floor is lower than usual: the antenna may be disconnected.',
      'Le plancher de bruit est plus bas que d’habitude : l’antenne est peut-être débranchée.',
    ],
    remedy: [
      'Check the antenna, its cable and any amplifier. If you made the change yourself, run veille406 doctor with --learn-noise.',
      'Vérifiez l’antenne, son câble et l’éventuel préamplificateur. Si le changement est voulu, lancez veille406 doctor avec --learn-noise.',
    ],
  },
  'noise-rose': {
    effect: 'degraded',
    cause: [
      'The noise floor stays higher than usual: interference hides weak beacons.',
      'Le plancher de bruit reste plus haut que d’habitude : un brouillage masque les balises faibles.',
    ],
    remedy: [
      'Look for a new transmitter, power supply or screen nearby, or add a 406 MHz filter. If you made the change yourself, run veille406 doctor with --learn-noise.',
      'Cherchez un nouvel émetteur, une alimentation ou un écran à proximité, ou ajoutez un filtre 406 MHz. Si le changement est voulu, lancez veille406 doctor avec --learn-noise.',
    ],
  },
  'level-too-high': {
    effect: 'degraded',
    cause: [
      'The signal is too strong, and is clipped.',
      'Le signal est trop fort : il est écrêté.',
    ],
    remedy: [
      'Set a lower "gainDb" for a dongle, or a lower volume for a receiver. veille406 doctor finds a dongle’s gain.',
      'Baissez "gainDb" pour une clé, ou le volume pour un récepteur. veille406 doctor trouve le bon gain d’une clé.',
    ],
  },
  'level-too-low': {
    effect: 'degraded',
    cause: ['The signal is too weak.', 'Le signal est trop faible.'],
    remedy: [
      'Check the antenna and its cable, and raise "gainDb" for a dongle, or the volume for a receiver.',
      'Vérifiez l’antenne et son câble, et augmentez "gainDb" pour une clé, ou le volume pour un récepteur.',
    ],
  },
  'search-too-slow': {
    effect: 'degraded',
    cause: [
      'The search for second-generation beacons misses samples.',
      'La recherche des balises de deuxième génération perd des échantillons.',
    ],
    remedy: [
      'Lower "rateHz", or set "secondGeneration": false on a slow computer.',
      'Baissez "rateHz", ou indiquez "secondGeneration": false sur un ordinateur lent.',
    ],
  },
  'bias-tee-failed': {
    effect: 'degraded',
    cause: [
      'The bias tee could not be switched on, so the amplifier may have no power.',
      'Le té de polarisation (bias tee) n’a pas pu être activé : le préamplificateur n’est peut-être pas alimenté.',
    ],
    remedy: [
      'Check that this works: rtl_biast -b 1',
      'Vérifiez que cette commande fonctionne : rtl_biast -b 1',
    ],
  },
  'off-band': {
    // A station may be set up for an exercise, on purpose.
    effect: 'none',
    cause: [
      'This radio is tuned outside the distress band, and hears no real beacon.',
      'Cette radio est réglée hors de la bande de détresse : elle n’entend aucune vraie balise.',
    ],
    remedy: [
      'After the exercise, put "frequencyHz" back in the band, 406.0 to 406.1 MHz.',
      'Après l’exercice, remettez "frequencyHz" dans la bande, de 406,0 à 406,1 MHz.',
    ],
  },
  'reference-not-heard': {
    effect: 'none',
    cause: [
      'The timing reference is not heard, so this station cannot help to locate by arrival times.',
      'La référence de temps n’est pas reçue : cette station ne peut pas aider à localiser par temps d’arrivée.',
    ],
    remedy: [
      'Check "timingReference", and take out any filter that stops the FM band. Then run veille406 doctor.',
      'Vérifiez "timingReference", et retirez tout filtre qui arrête la bande FM. Lancez ensuite veille406 doctor.',
    ],
  },
  'timing-refused': {
    effect: 'none',
    cause: [
      'The link fell while the station was sending arrival times, so it sends fewer.',
      'La liaison est tombée pendant l’envoi de temps d’arrivée : la station en envoie moins.',
    ],
    remedy: [
      'Update the hub. If the link is very slow, remove "timingReference".',
      'Mettez le serveur à jour. Si la liaison est très lente, retirez "timingReference".',
    ],
  },
  'no-good-time': {
    effect: 'degraded',
    cause: [
      'Neither GPS nor NTP sets the station’s clock. The hub estimates its error.',
      'Ni GPS ni NTP ne règle l’horloge de la station. Le serveur en estime l’erreur.',
    ],
    remedy: [
      'Add a GPS, or run: sudo timedatectl set-ntp true. If something else keeps it right, set "systemClock": "trusted".',
      'Ajoutez un GPS, ou lancez : sudo timedatectl set-ntp true. Si autre chose la tient à l’heure, indiquez "systemClock": "trusted".',
    ],
  },
  'clock-wrong': {
    effect: 'degraded',
    cause: [
      'The station’s clock disagrees with the hub’s. The hub corrects its times.',
      'L’horloge de la station diffère de celle du serveur, qui corrige ses heures.',
    ],
    remedy: [
      'Run timedatectl on the station and on the hub, and mend NTP on the one that is wrong.',
      'Lancez timedatectl sur la station et sur le serveur, et rétablissez NTP sur celui qui n’est pas à l’heure.',
    ],
  },
  'hub-clock-wrong': {
    effect: 'none',
    cause: [
      'Most stations agree on the time, and the hub does not: the times that it shows are wrong.',
      'La plupart des stations s’accordent sur l’heure, mais pas le serveur : les heures qu’il affiche sont fausses.',
    ],
    remedy: [
      'On the hub, run: sudo timedatectl set-ntp true',
      'Sur le serveur, lancez : sudo timedatectl set-ntp true',
    ],
  },
  'too-hot': {
    effect: 'degraded',
    cause: [
      'The computer is too hot, and slows down.',
      'L’ordinateur est trop chaud, et ralentit.',
    ],
    remedy: [
      'Give it air, shade or a heat sink.',
      'Aérez-le, mettez-le à l’ombre ou ajoutez un dissipateur.',
    ],
  },
} as const satisfies Record<string, FaultEntry>;

export type FaultCode = keyof typeof STATION_FAULTS;

/** For a code of a later release, or of somebody else's program. */
export const UNKNOWN_FAULT: FaultEntry = {
  effect: 'degraded',
  cause: [
    'The station reports a fault that this release does not know.',
    'La station signale une panne que cette version ne connaît pas.',
  ],
  remedy: ['Run veille406 doctor on the station.', 'Lancez veille406 doctor sur la station.'],
};
