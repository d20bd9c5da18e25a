export { SimulatedAirband, type AirbandOptions } from './airband.ts';
export {
  drawHomingTransmitter,
  HOMING_CARRIERS,
  USUAL_HOMING,
  type HomingBeacon,
  type HomingCarrier,
  type HomingTransmitter,
} from './beacon.ts';
export { IMPOSTORS, type Impostor } from './impostors.ts';
