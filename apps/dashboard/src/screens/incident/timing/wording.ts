import { defineWording } from '../../../shared/language/translate.ts';

export const arrivalWording = defineWording({
  arrivalTimes: ['Arrival times', 'Temps d’arrivée'],
  experimental: ['Experimental', 'Expérimental'],
  caveat: [
    'This method has never been tried on the air. Check it with bearings.',
    'Cette méthode n’a jamais été essayée en conditions réelles. Vérifiez-la par des relèvements.',
  ],
  solution: ['Estimate', 'Estimation'],
  first: ['Solution 1', 'Solution 1'],
  second: ['Solution 2', 'Solution 2'],
  ellipse: [
    '95% ellipse of {length} by {width}, lying along {axis}',
    'Ellipse à 95 % de {length} sur {width}, orientée au {axis}',
  ],
  twoSolutions: [
    'Two places fit these times. One bearing, or one more station, would decide.',
    'Deux endroits correspondent à ces mesures. Un relèvement, ou une station de plus, lèverait le doute.',
  ],
  moved: [
    'The beacon seems to have moved: its earlier bursts are left out.',
    'La balise semble s’être déplacée : ses salves précédentes sont écartées.',
  ],
  madeFrom: ['Made from', 'Calculée d’après'],
  'from-arrival-times': ['arrival times', 'les temps d’arrivée'],
  'from-bearings': ['bearings', 'les relèvements'],
  'from-terrain': ['the relief', 'le relief'],
  timedBy: ['Timed by', 'Mesurée par'],
  reflected: [
    '{station}: likely a reflection, {distance} longer',
    '{station} : réflexion probable, plus longue de {distance}',
  ],
  burstsUsed: ['Bursts used', 'Salves utilisées'],
  lastBurst: ['Last one', 'La dernière'],
  noFix: ['No estimate.', 'Pas d’estimation.'],
  'too-few': [
    'Two stations give only the band on the map. A bearing across it, or a third station, would place the beacon.',
    'Deux stations ne donnent que la bande tracée sur la carte. Un relèvement qui la coupe, ou une troisième station, situerait la balise.',
  ],
  'same-place': [
    'The stations that timed the beacon are too close to each other.',
    'Les stations qui l’ont mesurée sont trop proches les unes des autres.',
  ],
  parallel: [
    'The curves meet at too narrow an angle: they give a direction, but no distance.',
    'Les courbes se coupent sous un angle trop faible : elles donnent une direction, mais pas de distance.',
  ],
  diverging: [
    'No place fits these times. Check the positions of the stations and of the broadcast transmitter.',
    'Aucun endroit ne correspond à ces mesures. Vérifiez la position des stations et celle de l’émetteur de référence.',
  ],
  ambiguous: [
    'The curves meet in several places, none of them precise.',
    'Les courbes se coupent en plusieurs endroits, dont aucun n’est précis.',
  ],
});
