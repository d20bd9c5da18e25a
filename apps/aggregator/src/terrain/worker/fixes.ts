// Fixes from arrival times. They are solved here because the ground and the coverages are.
import type { Position } from '@veille406/beacon';
import * as locating from '@veille406/locating';
import type {
  AllEvidence,
  Arrivals,
  CrossedBearings,
  KnownPlace,
  Place,
  Trial,
} from '@veille406/locating';
import type { TileStore } from '../files/tile-store.ts';
import { inSlices, type Coverages } from './coverages.ts';

/** A station, with the height of its mast, and the altitude of the ground under it if that was given. */
export type Mast = Place & { mastMetres: number };

export interface TimedNetwork {
  stations: { id: string; position: Mast }[];
  places: KnownPlace[];
}

export type Timed = TimedNetwork & Pick<Arrivals, 'bursts'>;

export type StationListener = Omit<locating.Listener, 'coverage'> & {
  stationId: string;
  position: locating.Antenna;
};

export interface FixRequest extends Pick<AllEvidence, 'bearings' | 'airborneProbability'> {
  timed: Timed;
  listeners: StationListener[];
}

export interface NetworkCheck {
  delays: ReturnType<typeof locating.calibrateDelays>;
  /** In the order of the places. */
  trials: (Trial | null)[];
}

/** A guess, for a broadcast transmitter whose altitude was not given. */
const BROADCAST_MAST_METRES = 50;
/** Round the best timed station. Beyond, a fix is made without terrain. */
const RELIEF_KM = 110;

export class Fixes {
  constructor(
    private readonly tiles: TileStore,
    private readonly coverages: Coverages,
  ) {}

  /** Waits for no coverage: a fix now is worth more than a better one in a minute. */
  async solve({ timed, listeners, ...evidence }: FixRequest): Promise<CrossedBearings> {
    const arrivals = await this.calibrated(timed);
    const relief = await this.reliefAround(timed);
    const ready = listeners.flatMap((listener) => {
      const coverage = this.coverages.made(listener.position);
      return coverage ? { ...listener, coverage } : [];
    });
    return inSlices(
      locating.computeFix({
        ...evidence,
        arrivals,
        terrain: relief && { relief, listeners: ready },
      }),
    );
  }

  async calibrated({ bursts, ...network }: Timed): Promise<Arrivals> {
    const { stations, places } = await this.raised(network);
    const delays = locating.calibrateDelays(stations, places);
    return {
      stations: stations.map((station) => ({ ...station, delay: delays.get(station.id) })),
      bursts: await this.raisedBursts(bursts),
    };
  }

  async check(network: TimedNetwork): Promise<NetworkCheck> {
    const { stations, places } = await this.raised(network);
    const trials = [];
    for (const place of places) {
      const relief = await this.reliefAround({ ...network, bursts: place.bursts });
      trials.push(
        await inSlices(
          locating.tryPlace(place, places, stations, relief && { relief, listeners: [] }),
        ),
      );
    }
    return { delays: locating.calibrateDelays(stations, places), trials };
  }

  private async reliefAround({ stations, bursts }: Timed): Promise<locating.Relief | undefined> {
    const [best] = bursts
      .flatMap(({ arrivals }) => arrivals)
      .sort((a, b) => a.errorSeconds - b.errorSeconds);
    const station = stations.find(({ id }) => id === best?.stationId);
    if (!station || !this.tiles.catalogue.version) return undefined;
    return this.tiles.reliefOver(locating.boundsAround(station.position, RELIEF_KM));
  }

  /** Gives every antenna its altitude, from the elevation data where nobody gave it. */
  private async raised(
    network: TimedNetwork,
  ): Promise<Pick<Arrivals, 'stations'> & { places: KnownPlace[] }> {
    const stations = network.stations.map(
      async ({ id, position: { mastMetres, altitudeMetres, ...place } }) => ({
        id,
        position:
          altitudeMetres === undefined
            ? await this.above(place, mastMetres)
            : { ...place, altitudeMetres: altitudeMetres + mastMetres },
      }),
    );
    const places = network.places.map(async (place) => ({
      ...place,
      position: await this.above(place.position, locating.BEACON_METRES),
      bursts: await this.raisedBursts(place.bursts),
    }));
    const [raisedStations, raisedPlaces] = await Promise.all([
      Promise.all(stations),
      Promise.all(places),
    ]);
    return { stations: raisedStations, places: raisedPlaces };
  }

  private raisedBursts(bursts: Arrivals['bursts']): Promise<Arrivals['bursts']> {
    return Promise.all(
      bursts.map(async (burst) =>
        burst.reference.altitudeMetres === undefined
          ? { ...burst, reference: await this.above(burst.reference, BROADCAST_MAST_METRES) }
          : burst,
      ),
    );
  }

  private async above(place: Position, metres: number): Promise<Place> {
    const ground = await this.tiles.groundAt(place);
    return ground === null ? place : { ...place, altitudeMetres: ground + metres };
  }
}
