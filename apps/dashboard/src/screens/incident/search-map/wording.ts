import { defineWording } from '../../../shared/language/translate.ts';

export const searchMapWording = defineWording({
  back: ['Back to the incident', 'Retour à l’incident'],
  locate: ['My position', 'Ma position'],
  locating: ['Finding your position…', 'Recherche de votre position…'],
  locateHint: [
    'Press “My position” for the distance and heading.',
    'Appuyez sur « Ma position » pour la distance et le cap.',
  ],
  course: ['{distance}, heading {bearing} true', '{distance}, cap {bearing} vrai'],
  myAccuracy: ['You: ± {distance}', 'Vous : ± {distance}'],
  myAge: ['Your position is {duration} old', 'Votre position date de {duration}'],
  share: ['Share', 'Partager'],
  shareMine: ['Share my position', 'Partager ma position'],
  stopSharing: ['Stop sharing', 'Ne plus partager'],
  sharing: [
    'The team sees where you are, while this page stays on screen.',
    'L’équipe voit où vous êtes, tant que cette page reste à l’écran.',
  ],
  measure: ['Measure', 'Mesurer'],
  measureHint: ['Tap points on the map.', 'Touchez des points sur la carte.'],
  measured: [
    '{distance}, last leg {bearing} true',
    '{distance}, dernier segment au {bearing} vrai',
  ],
  bearing: ['Bearing', 'Relèvement'],
  bearingHint: [
    'Tap where the bearing was taken from.',
    'Touchez l’endroit d’où le relèvement a été pris.',
  ],
  typeInstead: ['Type it instead', 'Saisir la position'],
  layers: ['Layers', 'Calques'],
  'layer-stations': ['Stations', 'Stations'],
  'layer-bearings': ['Bearings', 'Relèvements'],
  'layer-track': ['Track', 'Trace'],
  'layer-rough': ['Likely or rough area', 'Zone probable ou approximative'],
  'layer-team': ['Team', 'Équipe'],
});
