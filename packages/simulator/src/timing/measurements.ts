// What stations would send the hub about one burst, without waiting for real time to pass. Only the
// samples that go into the excerpts are made. The receiver is not run: its errors are drawn.
import { makeExcerpt, planCuts, type Cut, type TimingExcerpts } from '@veille406/modem';
import { Random } from '../random.ts';
import {
  Air,
  LIGHT_METRES_PER_SECOND,
  straightMetres,
  type Broadcast,
  type Place,
  type Transmission,
} from './air.ts';
import { SimulatedDongle, type DongleSite } from './dongle.ts';

export interface TimingSite extends DongleSite {
  rateHz?: number;
  /** So many samples go missing, this long after the start of bit 1. */
  loss?: { afterSeconds: number; samples: number };
}

export interface TimingScene {
  sites: TimingSite[];
  burst: Transmission;
  /** On the air too, and not timed. */
  otherBursts?: Transmission[];
  /** Every station tunes to the first. */
  broadcasts: Broadcast[];
}

export interface SimulatedMeasurement {
  stationId: string;
  measurement: TimingExcerpts & { reference: { position: Place } };
  /** What `measureArrivals` should give along straight lines, but for a common constant. */
  trueSeconds: number;
}

const WATCH_CENTRE_HZ = 405_995_000;
/** Deviations of a receiver's estimates, several times those of ours at 40 dB-Hz. */
const RECEIVER_ERRORS = { seconds: 30e-6, hz: 3, bitsPerSecond: 0.05 };

function measure(air: Air, site: TimingSite, scene: TimingScene): SimulatedMeasurement {
  const { frame, transmitter = {}, startSeconds, frequencyHz, position } = scene.burst;
  const [broadcast] = scene.broadcasts;
  const { rateHz: sampleRateHz = 240_000, loss } = site;
  const random = new Random((site.noiseSeed ?? site.seed) + 1);
  const dongle = new SimulatedDongle(air, site);
  const burstMetres = straightMetres(position, site.position);

  const isSpread = frame.length === 63;
  const { carrierSeconds = isSpread ? 1 / 6 : 0.16, bitsPerSecond = isSpread ? 300 : 400 } =
    transmitter;
  const arrivalSeconds = startSeconds + carrierSeconds + burstMetres / LIGHT_METRES_PER_SECOND;
  const countedSeconds = random.uniform(1, 100);
  dongle.start(arrivalSeconds - countedSeconds, sampleRateHz);
  dongle.tune(WATCH_CENTRE_HZ, -Infinity);
  const startSample =
    (countedSeconds + RECEIVER_ERRORS.seconds * random.gaussian()) * dongle.trueRateHz;
  const durationSeconds = isSpread ? 5 / 6 : (4 * frame.length) / bitsPerSecond;
  const cuts = planCuts({ frame, startSample, durationSeconds }, sampleRateHz);

  let place = 0;
  let lossAt = loss ? Math.round(startSample + loss.afterSeconds * sampleRateHz) : Infinity;
  const read = ({ firstSample, sampleCount }: Cut): Uint8Array => {
    const bytes = new Uint8Array(2 * sampleCount);
    dongle.skip(firstSample - place);
    place = firstSample + sampleCount;
    const before = Math.max(0, Math.min(sampleCount, lossAt - firstSample));
    bytes.set(dongle.read(before));
    if (loss && lossAt < place) {
      dongle.skip(loss.samples);
      lossAt = Infinity;
    }
    bytes.set(dongle.read(sampleCount - before), 2 * before);
    return bytes;
  };

  const seenHz =
    (frequencyHz * sampleRateHz) / dongle.trueRateHz + RECEIVER_ERRORS.hz * random.gaussian();
  const watch = { sampleRateHz, centreHz: WATCH_CENTRE_HZ };
  // A receiver finds the carrier where the tuner put it.
  const channelHz = Math.round(
    seenHz - dongle.missHz(WATCH_CENTRE_HZ) + shiftOf(scene.burst, site),
  );
  const excerpt = makeExcerpt(read(cuts.burst), cuts.burst, watch, channelHz);
  const leavesSeconds = (cuts.reference[0].firstSample - startSample) / sampleRateHz - 0.15;
  dongle.tune(broadcast.frequencyHz, arrivalSeconds + leavesSeconds);
  const away = { sampleRateHz, centreHz: broadcast.frequencyHz };
  return {
    stationId: site.name,
    measurement: {
      sampleRateHz,
      burst: {
        startSample,
        bitsPerSecond: bitsPerSecond + RECEIVER_ERRORS.bitsPerSecond * random.gaussian(),
        excerpt,
      },
      reference: {
        frequencyHz: broadcast.frequencyHz,
        position: broadcast.position,
        excerpts: cuts.reference.map((cut) => makeExcerpt(read(cut), cut, away)),
      },
    },
    trueSeconds:
      (burstMetres - straightMetres(broadcast.position, site.position)) / LIGHT_METRES_PER_SECOND,
  };
}

function shiftOf({ paths }: Transmission, { name }: TimingSite): number {
  return (typeof paths === 'function' ? paths(name) : paths)?.shiftHz ?? 0;
}

export function simulateMeasurements(scene: TimingScene): SimulatedMeasurement[] {
  const air = new Air();
  for (const broadcast of scene.broadcasts) air.broadcast(broadcast);
  for (const burst of [scene.burst, ...(scene.otherBursts ?? [])]) air.transmit(burst);
  return scene.sites.map((site) => measure(air, site, scene));
}
