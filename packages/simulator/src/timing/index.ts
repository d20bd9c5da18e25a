export {
  Air,
  LIGHT_METRES_PER_SECOND,
  straightMetres,
  type Broadcast,
  type Path,
  type Place,
  type Transmission,
} from './air.ts';
export { SimulatedDongle, type DongleSite } from './dongle.ts';
export {
  simulateMeasurements,
  type SimulatedMeasurement,
  type TimingScene,
  type TimingSite,
} from './measurements.ts';
export { drawTimingScene } from './scenes.ts';
