// From the parts that several stations sent of one burst, to each station's arrival time or the reason why not.
import { joinTiming, type TimingMessage, type TimingOutcome } from '@veille406/contracts';
import { distanceMetres, type Place } from '@veille406/locating';
import { measureArrivals } from '@veille406/modem';

export interface SentBurst {
  frame: string;
  selfTestCode: boolean;
  stations: { stationId: string; parts: Omit<TimingMessage, 'receptionId'>[] }[];
}

export interface StationTime {
  stationId: string;
  outcome: TimingOutcome;
  seconds?: number;
  errorSeconds?: number;
  reference?: Place;
}

/** Two people who read one mast off a map agree within this. Further, it is two transmitters, or a slip. */
const SAME_TRANSMITTER_METRES = 500;

export function timeBurst({ stations, ...burst }: SentBurst): StationTime[] {
  const whole = stations.flatMap(({ stationId, parts }) => {
    const joined = joinTiming(parts);
    return joined.state === 'whole' ? { stationId, measurement: joined.measurement } : [];
  });
  const sharersOf = (place: Place): typeof whole =>
    whole.filter(
      ({ measurement }) =>
        distanceMetres(measurement.reference.position, place) <= SAME_TRANSMITTER_METRES,
    );
  const [reference] = whole
    .map(({ measurement }) => measurement.reference.position)
    .sort((a, b) => sharersOf(b).length - sharersOf(a).length);
  const sharers = reference ? sharersOf(reference) : [];
  const { arrivals, unusable } = measureArrivals({ ...burst, stations: sharers });

  return stations.map(({ stationId }): StationTime => {
    const isOwn = (one: { stationId: string }): boolean => one.stationId === stationId;
    const arrival = arrivals.find(isOwn);
    if (arrival)
      return {
        stationId,
        outcome: 'timed',
        seconds: arrival.seconds,
        errorSeconds: arrival.errorSeconds,
        reference,
      };
    return {
      stationId,
      outcome:
        unusable.find(isOwn)?.reason ?? (whole.some(isOwn) ? 'other-reference' : 'bad-excerpt'),
    };
  });
}
