import type { BeaconType, Emergency, Homing, Protocol } from '@veille406/beacon';
import type { RecordingFormatName } from '@veille406/modem';

export type OutputFormat = 'hex' | RecordingFormatName;

export interface GenerateFlags {
  protocol?: Protocol;
  type?: BeaconType;
  country?: number;
  id?: string;
  text?: string;
  serial?: number;
  approval?: number;
  mmsi?: string;
  callSign?: string;
  registration?: string;
  address?: string;
  operator?: string;
  beaconNumber?: string;
  data?: string;

  position?: string;
  nmea?: string;
  altitude?: number;
  homing?: Homing;
  emergency?: Emergency[];
  length?: 'short' | 'long';
  selfTest?: boolean;
  cancel?: boolean;
  bch: boolean;
  operational?: boolean;

  homingSignal?: boolean;
  seconds?: number;
  /** The tones that each sweep starts and ends on. */
  sweep?: [number, number];
  sweepRate?: number;

  count: number;
  period: number;
  output?: string;
  format?: OutputFormat;
  force?: boolean;
  rate?: number;
  cn0?: number;
  offset: number;
  receiver?: string;
  seed: number;
}
