import { defineWording } from '../../shared/language/translate.ts';

export const timingWording = defineWording({
  arrivalTimes: ['Arrival times', 'Temps d’arrivée'],
  experimental: ['Experimental', 'Expérimental'],
  realError: [
    'Real error of the network: {distance}, as a median.',
    'Erreur réelle du réseau : {distance} en médiane.',
  ],
  trials: [
    'Beacons with a GPS position were located as if they had none, at {places, plural, one {# place} other {# places}}. Estimates made: {fixes}. Ellipses that held the beacon: {held}.',
    'Des balises à position GPS ont été localisées comme si elles n’en avaient pas, en {places, plural, one {# endroit} other {# endroits}}. Estimations obtenues : {fixes}. Ellipses contenant la balise : {held}.',
  ],
  noTrials: [
    'The real error is not known yet. It takes a beacon with a GPS position, timed by three stations.',
    'L’erreur réelle n’est pas encore connue. Il faut une balise à position GPS, mesurée par trois stations.',
  ],
  station: ['Station', 'Station'],
  used: ['Used in {days} days', 'Utilisées en {days} jours'],
  outOf: ['{count} of {total}', '{count} sur {total}'],
  last: ['Last measurement', 'Dernière mesure'],
  delay: ['Delay', 'Retard'],
  places: [
    'from {places, plural, one {# place} other {# places}}',
    'd’après {places, plural, one {# endroit} other {# endroits}}',
  ],
  uncalibrated: ['Not calibrated', 'Non étalonné'],
  leftOut: ['Left out', 'Écartées'],
});

export const timingOutcomes = defineWording({
  timed: ['Used', 'Utilisée'],
  alone: ['No other station timed that burst', 'Aucune autre station n’a mesuré cette salve'],
  incomplete: ['Part of it never came', 'Reçue en partie seulement'],
  'no-position': ['The station has no position', 'La station n’a pas de position'],
  'bad-excerpt': ['It could not be read', 'Illisible'],
  'burst-not-found': ['The burst was not in it', 'La salve n’y figurait pas'],
  'other-reference': [
    'Its broadcast transmitter is not that of the others',
    'Son émetteur de référence n’est pas celui des autres',
  ],
  'reference-not-shared': [
    'The broadcast was too weak, or another one',
    'L’émission de référence était trop faible, ou différente',
  ],
  'reference-ambiguous': [
    'The broadcast was silent, or a steady tone',
    'L’émission de référence était muette, ou un son continu',
  ],
  'lost-samples': ['Samples were lost', 'Des échantillons ont été perdus'],
});
