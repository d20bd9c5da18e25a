import { createAudioReceiver, type StreamFormat } from '@veille406/modem';
import {
  drawTransmitter,
  FM_RECEIVERS,
  Random,
  SimulatedStation,
  type Transmitter,
} from '@veille406/simulator';
import { drawFrame, type FrameShape, type Trial } from '../iq/trials.ts';
import type { Path } from '../paths.ts';

export type AudioKind = keyof typeof FM_RECEIVERS;

export interface AudioScenario {
  kind: AudioKind;
  cn0DbHz: number;
  sampleRateHz?: number;
  shape?: FrameShape;
  transmitter?: Transmitter;
  path?: Path;
}

export function audioFormat(sampleRateHz = 48_000): StreamFormat {
  return { signal: 'audio', encoding: 's16', channels: 1, sampleRateHz };
}

/** How far a beacon may be from where the radio is tuned. */
const MISTUNING_HZ = 1500;
const PIECE_SECONDS = 0.04;
const PIECES = 26;

/** Sends bursts through one FM receiver, each with its own frequency, timing and transmitter. */
export function* runAudioTrials(
  scenario: AudioScenario,
  count: number,
  seed: number,
): Generator<Trial> {
  const { kind, cn0DbHz, shape } = scenario;
  const format = audioFormat(scenario.sampleRateHz);
  const random = new Random(seed);
  const station = new SimulatedStation({ format, seed: seed + 1, receiver: FM_RECEIVERS[kind] });
  const receiver = createAudioReceiver(format, { reportFaint: true });
  while (count-- > 0) {
    const transmitter = { ...drawTransmitter(random), ...scenario.transmitter };
    const startSeconds = station.elapsedSeconds + random.uniform(0.15, 0.23);
    const frequencyOffsetHz = random.uniform(-MISTUNING_HZ, MISTUNING_HZ);
    const sent = {
      frame: drawFrame(random, shape),
      startSeconds,
      cn0DbHz,
      frequencyOffsetHz,
      transmitter,
    };
    scenario.path?.(sent, random);
    station.schedule(sent);
    const bitsSeconds = startSeconds + sent.transmitter.carrierSeconds;
    const all = Array.from({ length: PIECES }, () =>
      receiver
        .push(station.read(PIECE_SECONDS))
        .map((detection) => ({ detection, at: station.elapsedSeconds })),
    ).flat();
    const first = all.findLast(
      ({ detection }) => Math.abs(detection.offsetSeconds - bitsSeconds) < 0.02,
    );
    const heard = first?.detection;
    yield {
      sent,
      bitsSeconds,
      heard,
      ghosts: all.filter((other) => other !== first && !other.detection.faint).length,
      latencySeconds: heard ? first.at - heard.offsetSeconds - heard.durationSeconds : 0,
    };
  }
}
