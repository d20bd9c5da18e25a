/* Generators of invented beacons, and of all that stands beside them in a volunteer's log. */
import fc from 'fast-check';
import { countryName } from '../countries.ts';
import { decodeFrame } from '../decode.ts';
import type { FrameSpec } from '../decoded-frame.ts';
import { encodeFrame } from '../encode.ts';

const matching = (pattern: string) => fc.stringMatching(new RegExp(`^(?:${pattern})$`));
const upTo = (max: number) => fc.noBias(fc.integer({ min: 1, max }));
const COUNTRIES = Array.from({ length: 1024 }, (_, code) => code).filter(countryName);

const certified = { typeApprovalNumber: upTo(900), serialNumber: upTo(16_000) };
const IDENTITIES = [
  ['standard-location', certified],
  ['standard-location', { aircraftAddress: matching('[1-9A-E][0-9A-F]{5}') }],
  ['national-location', { serialNumber: upTo(260_000) }],
  ['rls', certified],
  ['elt-dt', certified],
  ['serial-user', { serialNumber: upTo(1_000_000), typeApprovalNumber: upTo(1000) }],
  ['aviation-user', { aircraftRegistration: matching('[A-Z]-[A-Z]{4}') }],
  ['maritime-user', { callSign: matching('[A-Z][A-Z0-9]{3,5}') }],
  ['test-user', { text: matching('[A-Z]{4,7}') }],
  ['second-generation', { typeApprovalNumber: upTo(16_000), serialNumber: upTo(16_000) }],
] as const;

const degrees = (max: number) => upTo(2e5 * max).map((value) => value / 1e5 - max);

export function frames(only?: FrameSpec['protocol']): fc.Arbitrary<string> {
  const codings = IDENTITIES.filter(([protocol]) => (only ?? protocol) === protocol);
  const specs = codings.map(([protocol, identity]) =>
    fc.record({
      protocol: fc.constant(protocol),
      identity: fc.record(identity as Record<string, fc.Arbitrary<unknown>>),
      countryCode: fc.noBias(fc.constantFrom(...COUNTRIES)),
      position: fc.option(fc.record({ latitude: degrees(89), longitude: degrees(179) })),
      selfTest: fc.boolean(),
    }),
  );
  return fc.oneof(...specs).map(encodeFrame);
}

const inGroups = (hex: string, size: number, separator: string): string =>
  hex.match(new RegExp(`.{1,${size}}`, 'g'))!.join(separator);

export interface Written {
  text: string;
  hexId: string;
  /** In one word, or else backed by a BCH field: nothing beside it can put it in doubt. */
  isBeyondDoubt: boolean;
}

/** A beacon's ID or frame, as somebody might write it. */
export const writtenBeacons: fc.Arbitrary<Written> = fc
  .record({
    frame: frames(),
    form: fc.constantFrom('id', 'id', 'frame', 'without sync'),
    size: fc.constantFrom(99, 99, 5, 5, 2, 4),
    separator: fc.constantFrom(' ', ' ', '-'),
    isLowerCase: fc.constantFrom(false, false, true),
  })
  .map(({ frame, form, size, separator, isLowerCase }) => {
    const { hexId } = decodeFrame(frame);
    const message = form === 'frame' || frame.length === 63 ? frame : frame.slice(6);
    const hex = form === 'id' ? hexId : message;
    const text = inGroups(hex, size, separator);
    return {
      text: isLowerCase ? text.toLowerCase() : text,
      hexId,
      isBeyondDoubt: /[A-F]/.test(hex) && (size === 99 || form !== 'id'),
    };
  });

const PROSE =
  'de a à ce ça la le et du balise reçue entendue face effacé fade café décédé dB MHz UTC QSL 73 ' +
  'heard at by be bad dead added feed DEC FEB ADRASEC RCC ELT PLB A B E N - : ; / n° OK';

export const logWords: fc.Arbitrary<string> = fc.noBias(
  fc.oneof(
    matching('406[.,]0[2-7][0-9]{1,2}(MHz)?|121[.,]500?|4060[2-7][0-9]000|4060[2-7][0-9]'),
    matching('([01][0-9]|2[0-3])([:h][0-5][0-9](:[0-5][0-9])?|[0-5][0-9]Z?|[0-5][0-9][0-5][0-9])'),
    matching('2026-0[1-9]-[12][0-9]|[12][0-9]/0[1-9]/(20)?26|20260[1-9][12][0-9](T1[0-9]3000Z)?'),
    matching('17[0-9]{8}([0-9]{3}|[0-9]{5})?'),
    matching('F[0-8][A-F]{2,3}(/P)?|F[0-8][A-Z]{3}|(DF|EA|AA)[0-9][A-F]{2}|F-[A-H]{4}'),
    matching('-?[0-9]{1,2}\\.[0-9]{2,6}[NE]?|JN[0-9]{2}[a-x]{2}|-[0-9]{2,3}dBm?'),
    matching('[0-9]{1,5}|06( [0-9]{2}){4}|06[0-9]{8}|227[0-9]{6}'),
    { weight: 3, arbitrary: fc.constantFrom(...PROSE.split(' ')) },
  ),
);
