// Other people's stations write a reception in their own way. Where that leaves no doubt, keep it.
import { FRAME_KINDS, INTEGRITIES, normaliseHex } from '@veille406/beacon';
import { timeSource } from '@veille406/contracts';

type Fields = Record<string, unknown>;

/** Without these a reception still says who, when and where. A lost flag makes it no less grave. */
export const EXPENDABLE = [
  'frequencyHz',
  'cn0DbHz',
  'bitsPerSecond',
  'correctedBits',
  'source',
  'softBits',
  'timeUncertaintyMs',
  'clockId',
  'kind',
  'selfCheck',
  'selfTestCode',
  'faint',
  'unreadable',
  'syncInDoubt',
  'relayed',
] as const;

const NUMBERS = ['frequencyHz', 'cn0DbHz', 'bitsPerSecond', 'correctedBits', 'timeUncertaintyMs'];
const FLAGS = ['selfCheck', 'selfTestCode', 'faint', 'unreadable', 'syncInDoubt', 'relayed'];
const DATE_AND_TIME =
  /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d:\d\d)(?:[.,](\d+))? ?(?:Z|UTC|([+-]\d\d):?(\d\d)?)?$/i;
/** As seconds this is the year 5138, and as milliseconds 1973. */
const LEAST_EPOCH_MS = 1e11;

function plainText(value: unknown): string {
  return typeof value === 'object' ? '' : String(value).trim();
}

function oneOf<Word extends string>(words: readonly Word[], typed: unknown): Word | undefined {
  const word = plainText(typed).toLowerCase().replace(/[\s_]/g, '-');
  return words.find((known) => known === word);
}

/** Unix time, or a date and time with any usual separator. With no zone it is UTC. */
function mendTime(time: unknown): unknown {
  const typed = plainText(time);
  if (/^\d{9,13}(\.\d+)?$/.test(typed)) {
    const count = Number(typed);
    return new Date(count < LEAST_EPOCH_MS ? count * 1000 : count).toISOString();
  }
  const [, date, clock, fraction = '0', hours, minutes = '00'] = DATE_AND_TIME.exec(typed) ?? [];
  return date ? `${date}T${clock}.${fraction}${hours ? `${hours}:${minutes}` : 'Z'}` : time;
}

function mendFrame(frame: unknown): unknown {
  try {
    return typeof frame === 'string' ? normaliseHex(frame) : frame;
  } catch {
    // The schema then refuses it, by its key.
    return frame;
  }
}

export function mendReception(given: Fields): Fields {
  const mended: Fields = {
    ...given,
    // The hub uses the letter that the station was enrolled with.
    letter: 'A',
    time: mendTime(given.time),
    timeSource: oneOf(timeSource.options, given.timeSource) ?? 'none',
    frame: mendFrame(given.frame),
    kind: oneOf(FRAME_KINDS, given.kind),
    // A verdict in unknown words leaves it to the frame's own parity, with no bit corrected.
    integrity:
      'integrity' in given ? (oneOf(INTEGRITIES, given.integrity) ?? 'verified') : undefined,
  };
  for (const key of NUMBERS) {
    const typed = given[key];
    if (typeof typed === 'string' && typed.trim() !== '') mended[key] = Number(typed);
  }
  for (const key of FLAGS) if (oneOf(['true', '1'], given[key])) mended[key] = true;
  return mended;
}
