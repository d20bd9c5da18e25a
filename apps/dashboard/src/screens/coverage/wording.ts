import { defineWording } from '../../shared/language/translate.ts';

export const coverageWording = defineWording({
  coverage: ['Coverage', 'Couverture'],
  intro: [
    'Where a beacon lying on the ground would be heard. This is a prediction from the relief alone, and no proof.',
    'Les zones où une balise posée au sol serait entendue. C’est une prévision fondée sur le seul relief, et non une garantie.',
  ],
  export: ['Export', 'Exporter'],
  kmz: ['KMZ, for Google Earth', 'KMZ, pour Google Earth'],
  geotiff: ['GeoTIFF, for QGIS', 'GeoTIFF, pour QGIS'],

  noTerrain: ['The hub has no elevation data', 'Le serveur n’a pas de données d’altitude'],
  noTerrainHint: [
    'Alerts work without it. With it, the hub shows coverage and altitudes, and estimates where a beacon with no position is.',
    'Les alertes fonctionnent sans elles. Elles permettent d’afficher la couverture et les altitudes, et de situer une balise qui n’envoie pas de position.',
  ],
  askAdmin: [
    'An admin can download it from this page.',
    'Un administrateur peut les télécharger depuis cette page.',
  ],
  fetch: ['Download the relief around the stations', 'Télécharger le relief autour des stations'],
  downloading: [
    'Downloading: {done, number} of {total, number} tiles, {megabytes, number} MB',
    'Téléchargement : {done, number} sur {total, number} dalles, {megabytes, number} Mo',
  ],
  downloadFailed: ['The download stopped.', 'Le téléchargement s’est interrompu.'],
  unreadable: ['{file} cannot be read.', 'Le fichier {file} est illisible.'],
  generated: [
    'This relief is generated for the demo: it is not the real ground.',
    'Ce relief est généré pour la démonstration : ce n’est pas le terrain réel.',
  ],

  three: ['Three stations or more', 'Trois stations ou plus'],
  one: ['One or two stations', 'Une ou deux stations'],
  none: ['No station', 'Aucune station'],
  added: ['Added by the station being tried', 'Apport de la station à l’essai'],
  squareKm: ['{area, number} km²', '{area, number} km²'],
  uncoloured: [
    'Ground with no colour has no elevation data, or is over 100 km from every station.',
    'Les zones sans couleur n’ont pas de données d’altitude, ou sont à plus de 100 km de toute station.',
  ],
  margin: ['Margin', 'Marge'],
  marginHint: [
    'Keep 15 dB for a beacon that lies badly, or under trees.',
    'Gardez 15 dB pour une balise mal orientée ou sous les arbres.',
  ],
  holes: [
    'Not hearing now, so covering nothing: {stations}.',
    'Hors écoute, donc sans couverture : {stations}.',
  ],
  stillComputing: [
    'Still being worked out, and not on the map yet: {stations}.',
    'Calcul en cours, pas encore sur la carte : {stations}.',
  ],

  place: ['This place', 'Ce lieu'],
  tapHint: [
    'Tap the map to see the ground between a place and each station, or to try a station there.',
    'Touchez la carte pour voir le profil du terrain entre un lieu et chaque station, ou pour y essayer une station.',
  ],
  typePlace: ['Or type a position', 'Ou saisissez une position'],
  show: ['Show', 'Afficher'],
  badPosition: ['This is not a position.', 'Cette position n’est pas reconnue.'],
  ground: ['Ground at {metres, number} m', 'Sol à {metres, number} m'],
  noGround: ['There is no elevation data here.', 'Il n’y a pas de données d’altitude ici.'],
  tryHere: ['Try a station here', 'Essayer une station ici'],
  tryHint: [
    'On the highest ground within 500 m ({metres, number} m), with a dongle and a 10 m mast.',
    'Sur le point le plus haut à moins de 500 m ({metres, number} m), avec une clé SDR et un mât de 10 m.',
  ],
  trying: ['Trying a station at {position}', 'Station à l’essai en {position}'],
  stopTrying: ['Remove it', 'La retirer'],
  profiles: ['From each station to this place', 'De chaque station à ce lieu'],
  profileHint: [
    'The station is on the left. The ground is raised by the curve of the Earth.',
    'La station est à gauche. Le profil tient compte de la courbure de la Terre.',
  ],
  wouldHear: ['Would hear it', 'L’entendrait'],
  wouldNotHear: ['Would not hear it', 'Ne l’entendrait pas'],
  unknownPath: [
    'Too far, or no elevation data on the way',
    'Trop loin, ou relief inconnu sur le trajet',
  ],
  loss: ['loss {decibels} dB', 'affaiblissement {decibels} dB'],
  relief: ['Ground', 'Sol'],
  sight: ['Straight line', 'Ligne droite'],

  stations: ['Stations', 'Stations'],
  stationsHint: [
    'Each burst with a GPS position compares a measured level with the predicted one. The usual difference corrects that station’s coverage.',
    'Chaque salve dotée d’une position GPS permet de comparer le niveau mesuré au niveau prévu. L’écart habituel corrige la couverture de la station.',
  ],
  ready: ['On the map', 'Sur la carte'],
  computing: ['Being worked out', 'Calcul en cours'],
  'no-position': ['No position', 'Sans position'],
  'no-data': ['No elevation data', 'Relief inconnu'],
  notHearing: ['Not hearing', 'Hors écoute'],
  deafer: ['{decibels} dB deafer than before', 'A perdu {decibels} dB de sensibilité'],
  needs: ['Level needed', 'Niveau requis'],
  mast: ['Mast', 'Mât'],
  correction: ['Correction', 'Correction'],
  checks: ['Comparisons', 'Comparaisons'],
  checksOf: ['Measured and predicted at {station}', 'Niveaux mesurés et prévus à {station}'],
  checkCount: [
    '{count, plural, one {# beacon} other {# beacons}}',
    '{count, plural, one {# balise} other {# balises}}',
  ],
  distance: ['Distance', 'Distance'],
  measured: ['Measured', 'Mesuré'],
  predicted: ['Predicted', 'Prévu'],
  difference: ['Difference', 'Écart'],
});
