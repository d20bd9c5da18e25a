import { defineWording } from '../language/translate.ts';

export const mapWording = defineWording({
  map: ['Map', 'Carte'],
  loading: ['Loading the map…', 'Chargement de la carte…'],
  unavailable: ['The map cannot be drawn here', 'La carte ne peut pas s’afficher ici'],
  unavailableHint: [
    'It needs WebGL and a link to the hub. Positions are given in full on this page.',
    'Elle demande WebGL et une liaison avec le serveur. Les positions figurent en clair sur cette page.',
  ],
  zoomIn: ['Zoom in', 'Zoomer'],
  zoomOut: ['Zoom out', 'Dézoomer'],
  recentre: ['Frame again', 'Recadrer'],
  twoFingers: ['Use two fingers to move the map', 'Déplacez la carte avec deux doigts'],
  withKey: ['Hold {key} and scroll to zoom', 'Maintenez {key} et faites défiler pour zoomer'],
  legend: ['Legend', 'Légende'],
  uncertainty: ['Position sent by the beacon', 'Position transmise par la balise'],
  track: ['Track', 'Trace'],
  heard: ['Heard by this station', 'Entendue par cette station'],
  bearing: ['Bearing', 'Relèvement'],
  outlier: ['Bearing set aside', 'Relèvement écarté'],
  fix: ['Estimate from bearings (95%)', 'Estimation par relèvements (95 %)'],
  rough: ['Rough area: radio horizon', 'Zone approximative : horizon radio'],
  roughLabel: ['Rough area', 'Zone approximative'],
  estimate: ['Estimate', 'Estimation'],
  beaconAt: ['{name}, beacon {hexId}, at {position}', '{name}, balise {hexId}, à {position}'],
  oldPosition: ['Old position', 'Ancienne position'],
  beaconWasAt: [
    '{name}, beacon {hexId}: old position, {position}',
    '{name}, balise {hexId} : ancienne position, {position}',
  ],
  estimateAt: [
    'Estimate from bearings for beacon {hexId}, at {position}',
    'Estimation par relèvements pour la balise {hexId}, à {position}',
  ],
  stationAt: ['Station {letter}, {name}: {health}', 'Station {letter}, {name} : {health}'],
  hears: ['hears it', 'l’entend'],
});
