import { createRecordingReceiver, type StreamFormat } from '@veille406/modem';
import { Random, SimulatedStation, type Impairments } from '@veille406/simulator';
import { drawFrame } from '../iq/trials.ts';
import { percent, type Suite } from '../suite.ts';

const IQ: StreamFormat = { signal: 'iq', encoding: 'f32', channels: 2, sampleRateHz: 12_000 };
const SOUND: StreamFormat = { ...IQ, signal: 'audio', channels: 1 };

const PATHS: { path: string; cn0DbHz: number; impairments?: Impairments }[] = [
  { path: 'steady', cn0DbHz: 33 },
  { path: 'steady', cn0DbHz: 35 },
  { path: 'steady', cn0DbHz: 50 },
  { path: 'fading at 2 Hz', cn0DbHz: 45, impairments: { fadingHz: 2 } },
  { path: 'fading at 8 Hz', cn0DbHz: 55, impairments: { fadingHz: 8 } },
  { path: 'power falling by 20 dB', cn0DbHz: 60, impairments: { sagDb: 20 } },
];

/** The real part of I/Q holds the noise of both sidebands: 3 dB more than a radio's filter leaves. */
function isVerified({ cn0DbHz, impairments }: (typeof PATHS)[number], random: Random): boolean {
  const station = new SimulatedStation({ format: IQ, seed: random.integer(2 ** 31) });
  const frame = drawFrame(random);
  const frequencyOffsetHz = random.uniform(900, 2200) * (random.integer(2) ? 1 : -1);
  station.schedule({ frame, startSeconds: 1, cn0DbHz, frequencyOffsetHz, impairments });
  const sound = new Float32Array(station.read(2.5).slice().buffer).filter((_, i) => i % 2 === 0);
  const receiver = createRecordingReceiver({ format: SOUND, signalGuessed: false });
  return [...receiver.push(new Uint8Array(sound.buffer)), ...receiver.flush()].some(
    (heard) => heard.integrity === 'verified' && heard.frame === frame,
  );
}

export const sidebandSuite: Suite = {
  name: 'audio-sideband',
  about: 'Frames verified from the sound of a single-sideband receiver',
  run({ quick, seed, report }) {
    const count = quick ? 5 : 100;
    const rows = PATHS.map((one) => {
      const random = new Random(seed);
      const verified = Array.from({ length: count }).filter(() => isVerified(one, random)).length;
      return { path: one.path, 'dB-Hz': one.cn0DbHz, verified: percent(verified, count) };
    });
    report.table(`${count} bursts a row, at a pitch of 900 to 2200 Hz`, rows);
  },
};
