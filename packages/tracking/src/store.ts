import type { TrackedBurst } from './bursts.ts';
import type { IncidentEvent, TrackedIncident } from './incident.ts';
import type { Coincident } from './membership.ts';
import type { FrameReading, TrackedReception } from './reception.ts';

export interface FiledReception extends TrackedReception {
  incidentId: string | null;
}

/** A trusted reception, of which a doubtful one may be a bad copy. */
export type Original = Coincident & { incidentId: string | null };

export interface BeaconSpan {
  hexId: string;
  fromMs: number;
  toMs: number;
}

export interface IncidentSlice {
  incident: TrackedIncident;
  /** Successive bursts, oldest first. */
  bursts: TrackedBurst[];
}

export interface IncidentChange {
  incident: TrackedIncident;
  removedBursts: TrackedBurst[];
  addedBursts: TrackedBurst[];
}

/** What `correlate` reads and writes. Nobody else may write to it while that runs. */
export interface TrackingStore {
  newId(): string;
  /** The trusted receptions within `SAME_BURST_MS` of any of these times. */
  findTrusted(timesMs: number[]): Promise<Original[]>;
  /** The same for the others. No search for receptions gives self-checks or homing reports. */
  findDoubtful(timesMs: number[]): Promise<FiledReception[]>;
  /** All heard directly within `spanMs` and a channel of any of these, oldest first. It may leave out a flood. */
  findAround(receptions: TrackedReception[], spanMs: number): Promise<FiledReception[]>;
  /** A reception like `source`, with this reading and its sync word in doubt, that may then be added. */
  derive(reading: FrameReading, source: FiledReception): Promise<TrackedReception>;
  /**
   * Each beacon's incidents that come within `LONGEST_ACTIVATION_GAP_MS` of its span, with their
   * bursts in that span and `SLICE_MARGIN_BURSTS` more either side; and any that was opened by
   * hand for it, by either form of its ID, and is still open.
   */
  loadSlices(spans: BeaconSpan[]): Promise<IncidentSlice[]>;
  /**
   * The incidents that have raised an alarm or have a homing signal, and that were heard in any way
   * since `fromMs` and began before `toMs`, with their bursts between the two. Practices are left out.
   */
  loadHeardBetween(fromMs: number, toMs: number): Promise<IncidentSlice[]>;
  /** With all its bursts, and their receptions. */
  loadWhole(id: string): Promise<IncidentSlice & { receptions: TrackedReception[] }>;
  saveIncidents(changes: IncidentChange[]): Promise<void>;
  addReceptions(receptions: FiledReception[]): Promise<void>;
  moveReceptions(receptions: FiledReception[]): Promise<void>;
  /** Removes an incident whose every reception turned out to be of another, which takes any that are left. */
  dissolve(ghost: TrackedIncident, intoId: string): Promise<void>;
  announce(events: IncidentEvent[]): Promise<void>;
}
