// The files are built here, byte by byte, as each program's own source lays them out.
import { crc32 } from 'node:zlib';
import { modulateBurst } from '../first-generation/modulator.ts';
import { encodeSamples } from '../samples/encoding.ts';
import {
  createRecordingReceiver,
  describeRecording,
  radioFrequencyOf,
  RecordingError,
  wavHeader,
} from './index.ts';

const FRAME = 'FFFED08E371EC04D2D40B94C73370E47051D';
const RATE_HZ = 48_000;

function noise(seed) {
  const uniform = () => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  return () => uniform() + uniform() + uniform() - 1.5;
}

/** I/Q, with the burst 0.3 s in and a second after it. */
function air(frequencyOffsetHz, { rateHz = RATE_HZ, frame = FRAME, hiss = 0.02 } = {}) {
  const values = new Float32Array(2 * Math.round(1.9 * rateHz));
  values.set(
    modulateBurst(frame, rateHz, { frequencyOffsetHz, amplitude: 0.3 }),
    2 * Math.round(0.3 * rateHz),
  );
  const next = noise(406);
  return values.map((value) => value + hiss * next());
}

const IQ = air(-12_000);
const stored = (encoding) => encodeSamples(IQ, encoding);
const join = (...parts) => Buffer.concat(parts.map((part) => Buffer.from(part)));
const u32 = (value) => Buffer.from(Uint32Array.of(value).buffer);
const u64 = (value) => Buffer.from(BigUint64Array.of(BigInt(value)).buffer);

function heard(name, file, more = {}, chunkBytes = 100_003) {
  const layout = describeRecording({ name, head: file, sizeBytes: file.length, ...more });
  const receiver = createRecordingReceiver(layout);
  const detections = [];
  for (let at = layout.dataOffset; at < file.length; at += chunkBytes) {
    detections.push(...receiver.push(file.subarray(at, at + chunkBytes)));
  }
  return [...detections, ...receiver.flush()].map((detection) => ({
    ...detection,
    frequencyHz: radioFrequencyOf(detection, layout.format),
  }));
}

const AT_406_028 = [
  { frame: FRAME, integrity: 'verified', frequencyHz: expect.closeTo(406_028_000, -1) },
];

describe('SatDump', () => {
  const STEM = '2026-01-01_12-00-00_48000SPS_406040000Hz';

  test.each(['f32', 's32', 's16', 's8', 'u8'])('%s, under its new and old extensions', (type) => {
    expect(heard(`${STEM}.c${type}`, stored(type))).toMatchObject(AT_406_028);
    expect(heard(`${STEM}.${type}`, stored(type))).toMatchObject(AT_406_028);
  });

  test('WAV', () => {
    const format = { signal: 'iq', encoding: 's16', channels: 2, sampleRateHz: RATE_HZ };
    expect(heard(`${STEM}.wav`, join(wavHeader(format, null), stored('s16')))).toMatchObject(
      AT_406_028,
    );
  });

  /** A Zstandard frame of raw blocks, left without its end as SatDump leaves it. */
  function zstd(bytes) {
    const parts = [[0x28, 0xb5, 0x2f, 0xfd, 0x04, 0x48]];
    for (let at = 0; at < bytes.length; at += 50_000) {
      const block = bytes.subarray(at, at + 50_000);
      parts.push(u32(block.length << 3).subarray(0, 3), block);
    }
    return join(...parts);
  }

  test.each([
    [8, 's8'],
    [16, 's16'],
    [32, 'f32'],
  ])('ZIQ of %d bits, compressed or not', (bits, type) => {
    const header = (compressed) => join('ZIQ_', [compressed, bits], u64(RATE_HZ), u64(2), '{}');
    expect(heard(`${STEM}.ziq`, join(header(0), stored(type)))).toMatchObject(AT_406_028);
    expect(heard(`${STEM}.ziq`, join(header(1), zstd(stored(type))))).toMatchObject(AT_406_028);
    expect(() => heard('a.ziq', join(header(1), stored(type)))).toThrow(/ZIQ data are damaged/);
  });

  test.each([8, 16])('ZIQ2 of %d bits, with a scale for each packet', (bits) => {
    const packet = (type, body) => join([0x1a, 0xcf, 0xfc, 0x1d], u32(body.length), [type], body);
    const packets = [packet(0, u64(RATE_HZ))];
    for (let at = 0; at < IQ.length; at += 2000) {
      const values = IQ.subarray(at, at + 2000);
      const gain = 0.99 / Math.max(...values.map(Math.abs));
      const scale = Buffer.from(Float32Array.of(gain * 2 ** (bits - 1)).buffer);
      const samples = encodeSamples(
        values.map((value) => value * gain),
        `s${bits}`,
      );
      packets.push(packet(1, join([bits], scale, samples)));
    }
    expect(heard(`${STEM}.ziq2`, join('ZIQ2', ...packets))).toMatchObject(AT_406_028);
  });
});

describe('Universal Radio Hacker', () => {
  test.each([
    ['complex', 'f32'],
    ['complex16s', 's8'],
    ['complex16u', 'u8'],
    ['complex32s', 's16'],
    ['complex32u', 'u16'],
    ['cu16', 'u16'],
  ])('.%s', (extension, type) => {
    const name = `RTL-SDR-20260101_120000-406_04MHz-48KSps-200KHz.${extension}`;
    expect(heard(name, stored(type))).toMatchObject(AT_406_028);
  });

  test.each([
    ['HackRF-20260101_120000-406_037MHz-2_4MSps-1_75MHz.complex16s', 2_400_000, 406_037_000],
    ['RTL-SDR-20260101512-406MHz-1_024MSps.complex16u', 1_024_000, 406_000_000],
    ['AirSpy R2-406_050MHz-2_500MSps (2).complex', 2_500_000, 406_050_000],
    ['balise_406_025MHz_250ksps_100kHz.cu8', 250_000, 406_025_000],
  ])('the name %s gives its rate and centre', (name, sampleRateHz, centreHz) => {
    const { format } = describeRecording({ name, head: stored('s8') });
    expect(format).toMatchObject({ sampleRateHz, centreHz });
  });
});

describe('PortaPack', () => {
  const portaPackMeta = 'center_frequency=406040000\r\nsample_rate=48000\r\nlatitude=45.1\r\n';

  test.each([
    ['BBD_0001.C16', 's16'],
    ['BBD_0002.C8', 's8'],
  ])('%s with its text file', (name, type) => {
    expect(heard(name, stored(type), { portaPackMeta })).toMatchObject(AT_406_028);
  });

  test('without a usable text file, says what is missing', () => {
    expect(() => heard('BBD_0001.C16', stored('s16'))).toThrow(/PortaPack’s .TXT file/);
    expect(() => heard('a.C16', stored('s16'), { portaPackMeta: 'sample_rate=48.5k' })).toThrow(
      /"48.5k"/,
    );
  });
});

describe('SDRangel', () => {
  function sdriq(bits, samples) {
    const header = join(u32(RATE_HZ), u64(406_040_000), u64(1_767_268_800_000), u32(bits), u32(0));
    return join(header, u32(crc32(header)), samples);
  }
  const in24Bits = new Uint8Array(Int32Array.from(IQ, (value) => value * 2 ** 23).buffer);

  test('16 and 24 bits, under any name', () => {
    expect(heard('a.sdriq', sdriq(16, stored('s16')))).toMatchObject(AT_406_028);
    expect(heard('-', sdriq(24, in24Bits))).toMatchObject(AT_406_028);
  });

  test('a faint signal of a few steps in 24 bits', () => {
    const faint = new Uint8Array(Int32Array.from(IQ, (value) => Math.round(value * 100)).buffer);
    expect(heard('a.sdriq', sdriq(24, faint))).toMatchObject(AT_406_028);
  });

  test('SigMF, whose negative rate means that I and Q are swapped', () => {
    const sigmfMeta = JSON.stringify({
      global: { 'core:datatype': 'ci32_le', 'core:sample_rate': -RATE_HZ },
      captures: [{ 'core:frequency': 406_040_000 }],
    });
    expect(heard('a.sigmf-data', in24Bits, { sigmfMeta })).toMatchObject([{ frame: FRAME }]);
  });

  test('a damaged header is named, in either language', () => {
    const head = sdriq(16, stored('s16')).fill(9, 28, 29);
    const source = { name: 'a.sdriq', head };
    expect(describeRecording(source).warnings).toEqual([expect.stringContaining('fails its CRC')]);
    expect(describeRecording(source, { language: 'fr' }).warnings[0]).toMatch(/^le CRC/);
    expect(() => heard('a.sdriq', head.fill(7, 20, 21))).toThrow(RecordingError);
    expect(() => heard('a.sdriq', head.subarray(0, 20))).toThrow(/truncated/);
  });
});

test.each([
  ['I/Q named as audio', 'capture_48k.s16', 's16', 's16'],
  ['unsigned bytes named as signed', 'capture_48k.cs8', 'u8', 'u8'],
  ['signed bytes named as unsigned', 'capture_48k.cu8', 's8', 's8'],
])('%s is read the other way, and says so', (_, name, type, encoding) => {
  expect(heard(name, stored(type))).toMatchObject([
    { frame: FRAME, integrity: 'verified', heardAs: { signal: 'iq', encoding } },
  ]);
});

describe('single-sideband audio', () => {
  /** The real part; the lower sideband is the same burst at a negative frequency. */
  function sound(pitchHz, rateHz, channels, more = {}) {
    const iq = air(pitchHz, { rateHz, ...more });
    const values = Float32Array.from(
      { length: (iq.length / 2) * channels },
      (_, at) => iq[2 * Math.floor(at / channels)],
    );
    const format = { signal: 'audio', encoding: 's16', channels, sampleRateHz: rateHz };
    return join(wavHeader(format, null), encodeSamples(values, 's16'));
  }

  test.each([
    [1500, 8000, 1],
    [-1500, 8000, 1],
    [900, 11_025, 1],
    [-2200, 44_100, 2],
    [1800, 48_000, 2],
    [-1300, 192_000, 1],
  ])(
    'at %d Hz, sampled at %d Hz in %d channels, gives the frame once',
    (pitchHz, rateHz, channels) => {
      expect(heard('a.wav', sound(pitchHz, rateHz, channels))).toMatchObject([
        {
          frame: FRAME,
          integrity: 'verified',
          heardAs: 'sideband',
          offsetSeconds: expect.closeTo(0.46, 2),
          frequencyOffsetHz: null,
        },
      ]);
    },
  );

  test.each([1500, -1500])('at %d Hz, a frame with no BCH keeps its polarity', (pitchHz) => {
    const frame = 'FFFE2F8E3EAD96012D40B800003714000000';
    expect(heard('a.wav', sound(pitchHz, 12_000, 1, { frame }))).toMatchObject([{ frame }]);
  });

  test('goes on being read after a burst that the FM receiver could read too', () => {
    const file = join(sound(1200, 12_000, 1), sound(1330, 12_000, 1).subarray(44));
    expect(heard('a.wav', file)).toMatchObject([{ frame: FRAME }, { frame: FRAME }]);
  });

  test('gives the same however the stream is cut', () => {
    const file = sound(1500, 8000, 1, { hiss: 0.3 });
    expect(heard('a.wav', file, {}, 777)).toEqual(heard('a.wav', file, {}, Infinity));
    expect(heard('a.wav', file)).toMatchObject([{ frame: FRAME }]);
  });
});
