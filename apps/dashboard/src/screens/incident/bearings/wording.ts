import { defineWording } from '../../../shared/language/translate.ts';

export const bearingWording = defineWording({
  bearings: ['Bearings', 'Relèvements'],
  addBearing: ['Add a bearing', 'Ajouter un relèvement'],
  addShort: ['Add a bearing', 'Relèvement…'],
  bearing: ['Bearing', 'Relèvement'],
  bearingDegrees: ['Bearing, in degrees', 'Relèvement, en degrés'],
  reference: ['From', 'Par rapport au'],
  true: ['True north', 'Nord vrai'],
  magnetic: ['Magnetic north', 'Nord magnétique'],
  magneticHint: [
    'The hub applies the declination of the place.',
    'Le serveur applique la déclinaison du lieu.',
  ],
  band: ['Signal', 'Signal'],
  '406': ['406 MHz', '406 MHz'],
  '121.5': ['121.5 MHz', '121,5 MHz'],
  quality: ['Quality', 'Qualité'],
  sharp: ['Sharp ±2°', 'Net ±2°'],
  fair: ['Fair ±5°', 'Correct ±5°'],
  poor: ['Poor ±15°', 'Flou ±15°'],
  takenFrom: ['Taken from', 'Pris depuis'],
  positionAdvice: ['This is not a position.', 'Cette position n’est pas reconnue.'],
  observer: ['Observer', 'Observateur'],
  observerHint: ['If not you.', 'Si ce n’est pas vous.'],
  takenAt: ['Time (UTC)', 'Heure (UTC)'],
  takenAtHint: ['If not just now.', 'Si ce n’est pas à l’instant.'],
  ago: ['{duration} ago.', 'Il y a {duration}.'],
  by: ['By', 'Par'],
  trueBearing: ['{bearing} true', '{bearing} vrai'],
  outlier: ['Set aside: likely a reflection', 'Écarté : réflexion probable'],
  withdraw: ['Withdraw this bearing', 'Retirer ce relèvement'],
  withdrawQuestion: [
    'The fix will be worked out again without the bearing of {bearing} by {by}.',
    'L’estimation sera recalculée sans le relèvement à {bearing} de {by}.',
  ],
  none: [
    'None yet. Two, taken from different places, give an estimate of where the beacon is.',
    'Aucun relèvement pour l’instant. Il en faut deux, pris d’endroits différents, pour estimer la position.',
  ],
  withArrivalTimes: [
    'Bearings are combined with the arrival times. Even one helps.',
    'Les relèvements sont combinés aux temps d’arrivée. Un seul est déjà utile.',
  ],
  fix: ['Estimate from bearings: {position}', 'Estimation par relèvements : {position}'],
  ellipse: [
    '95% likely within an ellipse of {length} by {width}, lying along {axis}. The beacon did not send this position.',
    'La balise a 95 % de chances de se trouver dans une ellipse de {length} sur {width}, orientée au {axis}. Elle n’a pas transmis cette position.',
  ],
  noFix: ['No estimate.', 'Pas d’estimation.'],
  'too-few': ['Another bearing is needed.', 'Il faut un autre relèvement.'],
  'same-place': [
    'They were all taken from one place: move across their direction.',
    'Ils ont tous été pris du même endroit : déplacez-vous perpendiculairement à leur direction.',
  ],
  parallel: [
    'They are nearly parallel: take one from the side.',
    'Ils sont presque parallèles : prenez-en un autre, depuis le côté.',
  ],
  diverging: [
    'They do not cross: one may be a reflection, or reversed.',
    'Ils ne se croisent pas : l’un d’eux est peut-être dû à une réflexion, ou inversé de 180°.',
  ],
  ambiguous: [
    'They cross in several places: another would decide.',
    'Ils se croisent en plusieurs endroits : un relèvement de plus lèverait le doute.',
  ],
});
