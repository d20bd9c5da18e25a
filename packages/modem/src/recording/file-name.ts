import type { RawFormatName } from './formats.ts';

export interface FileNameClues {
  rawFormat?: RawFormatName;
  /** The extension gives a sample type alone: SatDump means I/Q by it, and sox mono audio. */
  mayBeEither?: boolean;
  signal?: 'audio' | 'iq';
  rateHz?: number;
  centreHz?: number;
}

/** Universal Radio Hacker counts the bits of I and Q together; a PortaPack, those of each. */
const EXTENSIONS: Record<RawFormatName, string[]> = {
  s16: ['s16', 's16le', 'sw'],
  cu8: ['cu8', 'complex16u', 'u8'],
  cs8: ['cs8', 'ci8', 'sc8', 'complex16s', 'c8', 's8'],
  cu16: ['cu16', 'complex32u'],
  cs16: ['cs16', 'ci16', 'sc16', 'complex32s', 'c16'],
  cs32: ['cs32', 'ci32', 's32'],
  cf32: ['cf32', 'fc32', 'cfile', 'complex', 'f32'],
};
const SAMPLE_TYPE_ALONE = /^([usf]\d+|s16le|sw)$/;

/** gqrx_DATE_TIME_CENTRE_RATE_fc.raw */
const GQRX = /^gqrx_\d{8}_\d{6}_(\d+)_(\d+)_fc\b/;
/** SatDump: DATE_TIME_48000SPS_406040000Hz.cs16 */
const SATDUMP = /(?<![a-z\d.,])(\d+)sps_(\d+)hz/;
/** Universal Radio Hacker: DEVICE-DATE_TIME-406_037MHz-2_4MSps-BANDWIDTH, with _ as the point. */
const URH = /-(\d+(?:[_.,]\d+)?)([kmg]?)hz-(\d+(?:[_.,]\d+)?)([kmg]?)sps/;
const QUANTITY = /(?<![a-z\d])(?:sr|fs|fc|f)?(\d+(?:[.,]\d+)?)([kmg]?)(hz|sps|s)?(?![a-z\d])/g;
const MULTIPLIERS: Record<string, number> = { '': 1, k: 1e3, m: 1e6, g: 1e9 };

const LOWEST_RATE_HZ = 4000;
/** Anything higher is a radio frequency. */
const HIGHEST_RATE_HZ = 20e6;
/** A number with no unit may be a date or a counter, so only these are believed. */
const USUAL_RATES_KHZ = [
  8, 11.025, 12, 16, 22.05, 24, 32, 40, 44.1, 48, 96, 192, 240, 250, 960, 1000, 1024, 1200, 1800,
  1920, 2000, 2048, 2400,
];
const UHF_HZ = { lowest: 400e6, highest: 470e6 };

function hertzOf(digits: string, prefix = ''): number {
  return Math.round(Number(digits.replace(/[_,]/, '.')) * MULTIPLIERS[prefix]);
}

/** These programs record nothing but I/Q. */
function readRecorderName(name: string): FileNameClues | undefined {
  const satDump = SATDUMP.exec(name);
  if (satDump)
    return {
      signal: 'iq',
      rateHz: hertzOf(satDump[1]),
      centreHz: hertzOf(satDump[2]) || undefined,
    };
  const urh = URH.exec(name);
  if (urh)
    return { signal: 'iq', rateHz: hertzOf(urh[3], urh[4]), centreHz: hertzOf(urh[1], urh[2]) };
  return undefined;
}

function readQuantities(stem: string): FileNameClues {
  const stated: FileNameClues = {};
  const bare: FileNameClues = {};
  const inSamples: FileNameClues = {};
  const withPoints = stem.replace(/(?<![a-z\d])(4[0-6]\d)_(\d{1,6}m)/, '$1.$2');
  for (const [, digits, prefix, unit] of withPoints.matchAll(QUANTITY)) {
    const hertz = hertzOf(digits, prefix);
    if (prefix === '' && unit === 's') continue;
    if (unit === 'sps') {
      // A figure in hertz beside it is a bandwidth.
      inSamples.rateHz = hertz;
    } else if (prefix === '' && unit === undefined) {
      if (USUAL_RATES_KHZ.includes(hertz / 1000)) bare.rateHz = hertz;
      if (hertz >= UHF_HZ.lowest && hertz <= UHF_HZ.highest) bare.centreHz = hertz;
    } else if (hertz <= HIGHEST_RATE_HZ) {
      if (hertz >= LOWEST_RATE_HZ) stated.rateHz = hertz;
    } else if (digits.length > 3 || !digits.startsWith('40')) {
      // "406MHz" and "401MHz" name the band, not the tuning.
      stated.centreHz = hertz;
    }
  }
  return { ...bare, ...stated, ...inSamples };
}

/** What the names given by SDR programs, and by people, say of a recording. */
export function readFileName(path: string): FileNameClues {
  const name = path.toLowerCase().replace(/^.*[\\/]/, '');
  const gqrx = GQRX.exec(name);
  if (gqrx) {
    return { rawFormat: 'cf32', signal: 'iq', centreHz: Number(gqrx[1]), rateHz: Number(gqrx[2]) };
  }
  const clues = readRecorderName(name) ?? readQuantities(name);
  const words = name.split(/[^a-z\d]+/);
  const formats = Object.keys(EXTENSIONS) as RawFormatName[];
  const extension = words[words.length - 1];
  const byExtension = formats.find((format) => EXTENSIONS[format].includes(extension));
  clues.rawFormat = byExtension ?? formats.find((format) => words.includes(format));
  clues.mayBeEither = byExtension ? SAMPLE_TYPE_ALONE.test(extension) : clues.rawFormat === 's16';
  if (words.some((word) => ['iq', 'baseband'].includes(word))) clues.signal = 'iq';
  else if (words.some((word) => ['audio', 'af'].includes(word))) clues.signal ??= 'audio';
  return clues;
}
