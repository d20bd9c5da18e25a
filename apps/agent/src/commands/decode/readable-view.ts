import {
  type DecodedFrame,
  className,
  describeBeaconType,
  describeClassReason,
  describeCountry,
  describeDetails,
  describeHoming,
  describeIdentity,
  describeNoPosition,
  describeProtocol,
  describeRemarks,
  explainUnreadable,
  fieldTable,
  formatPosition,
  fourLines,
  type Language,
} from '@veille406/beacon';
import { HOMING_EXERCISE_HZ } from '@veille406/contracts';
import type { Detection, HomingSignal, UnreadableBurst } from '@veille406/modem';
import type { DecodeFlags } from './command.ts';
import type { Finding, HomingFinding, Unreadable } from './finding.ts';
import { WORDS } from './words.ts';

const INDENT = '  ';
/** Longer runs of bits would push the table's last column off the screen. */
const WIDEST_BITS = 26;

function listOf(...parts: (string | false | null | undefined)[]): string {
  return parts.filter(Boolean).join(', ');
}

function columns(rows: string[][]): string[] {
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return rows.map((row) =>
    (INDENT + row.map((cell, column) => cell.padEnd(widths[column])).join('  ')).trimEnd(),
  );
}

function positionLines(decoded: DecodedFrame, language: Language): string[] {
  const { position, positionUncertaintyMetres: metres, isCoarsePosition } = decoded;
  if (!position) return [describeNoPosition(decoded, language)];
  const words = WORDS[language];
  const distance =
    metres && (metres < 1000 ? `${Math.ceil(metres)} m` : `${(metres / 1000).toFixed(1)} km`);
  const quality = listOf(
    isCoarsePosition && words.coarse,
    !!distance && `${words.within} ${distance}`,
  );
  const utm = formatPosition(position, 'utm');
  return [
    formatPosition(position) + (quality && ` (${quality})`),
    listOf(formatPosition(position, 'dms'), formatPosition(position, 'degrees-minutes')),
    listOf(utm && `UTM ${utm}`, formatPosition(position, 'maidenhead')),
  ];
}

function integrityText(decoded: DecodedFrame, language: Language): string {
  const words = WORDS[language];
  if (!decoded.hasParity) return words.noParity;
  const { integrity, correctedBits, remarks } = decoded;
  const isLowered =
    remarks.includes('alignment-in-doubt') ||
    (integrity === 'partial' && remarks.includes('sync-in-doubt'));
  return (
    (isLowered ? words.inDoubt : words.integrities[integrity]) +
    (correctedBits ? ` (${words.corrected}: ${correctedBits})` : '')
  );
}

function signalText(
  burst: Detection | UnreadableBurst | HomingSignal,
  frequencyHz?: number,
): string {
  const { frequencyOffsetHz: offsetHz, cn0DbHz } = burst;
  const offset = offsetHz !== null && `${offsetHz < 0 ? '' : '+'}${offsetHz.toFixed(0)} Hz`;
  return listOf(
    frequencyHz === undefined ? offset : `${(frequencyHz / 1e6).toFixed(4)} MHz`,
    cn0DbHz !== null && `${cn0DbHz.toFixed(1)} dB-Hz`,
    'bitsPerSecond' in burst && `${burst.bitsPerSecond.toFixed(1)} bit/s`,
  );
}

function summary(finding: Finding, language: Language): string[] {
  const { decoded, file, line, detection } = finding;
  const words = WORDS[language];
  const place = detection ? `${detection.offsetSeconds.toFixed(3)} s` : `${words.line} ${line}`;
  const rows = [
    [words.class, describeClassReason(decoded, language)],
    ...describeRemarks(decoded, language).map((remark) => [words.remark, remark]),
    [words.checksum, listOf(decoded.checksum, finding.checksumHolds && words.asGiven)],
    [words.country, describeCountry(decoded, language)],
    [
      words.beacon,
      listOf(describeBeaconType(decoded, language), describeProtocol(decoded, language)),
    ],
    [words.identity, describeIdentity(decoded, language)],
    ...positionLines(decoded, language).map((text, row) => [row === 0 ? words.position : '', text]),
    [words.homing, describeHoming(decoded, language)],
    ...describeDetails(decoded, language).map(({ label, value }) => [label, value]),
    [words.integrity, integrityText(decoded, language)],
    [words.frame, decoded.format === 'identifier' ? '' : decoded.frame],
    [words.source, file ? listOf(file, place) : ''],
    [
      words.signal,
      detection
        ? listOf(
            signalText(detection, finding.frequencyHz),
            detection.heardAs === 'sideband' && words.sideband,
          )
        : '',
    ],
  ];
  const doubt = decoded.hasParity && decoded.integrity === 'unverified' ? ' ?' : '';
  const classDoubt = decoded.classReason === 'sync-in-doubt' ? ` (${words.orSelfTest})` : '';
  return [
    `${className(decoded.classification, language).toUpperCase()}${classDoubt}  ${words.hexId} ${decoded.hexId}${doubt}`,
    ...columns(rows.filter(([, value]) => value !== '')),
  ];
}

function fieldLines(decoded: DecodedFrame, language: Language): string[] {
  return columns(
    fieldTable(decoded, language).flatMap(({ firstBit, lastBit, bits, label, value }) => {
      const range = firstBit === lastBit ? `${firstBit}` : `${firstBit}–${lastBit}`;
      const [first = '', ...more] = bits.match(new RegExp(`.{1,${WIDEST_BITS}}`, 'g')) ?? [];
      return [[range, first, label, value], ...more.map((rest) => ['', rest, '', ''])];
    }),
  );
}

function displayLines(decoded: DecodedFrame): string[] {
  const lines = fourLines(decoded);
  const edge = `${INDENT}+${'-'.repeat(lines[0].length)}+`;
  return [edge, ...lines.map((line) => `${INDENT}|${line}|`), edge];
}

export function readableView(finding: Finding, flags: DecodeFlags): string {
  const blocks = [summary(finding, flags.language)];
  if (flags.fields) blocks.push(fieldLines(finding.decoded, flags.language));
  if (flags.fourLines) blocks.push(displayLines(finding.decoded));
  return blocks.map((lines) => `${lines.join('\n')}\n\n`).join('');
}

export function homingText(
  { signal, file, frequencyHz }: HomingFinding,
  language: Language,
): string {
  const words = WORDS[language];
  const { fromSeconds, toSeconds, sweep, pauses, channelHz } = signal;
  const seconds = (value: number): string => `${value.toFixed(1)} s`;
  const rows = [
    [words.duration, seconds(toSeconds - fromSeconds)],
    [
      words.sweep,
      listOf(
        `${sweep.perSecond.toFixed(2)} ${words.aSecond}`,
        `${sweep.lowHz.toFixed(0)}–${sweep.highHz.toFixed(0)} Hz`,
        words.directions[sweep.direction],
      ),
    ],
    [
      words.pauses,
      listOf(...pauses.map((one) => `${one.fromSeconds.toFixed(1)}–${seconds(one.toSeconds)}`)),
    ],
    [words.source, listOf(file, seconds(fromSeconds))],
    [words.signal, signalText(signal, frequencyHz)],
  ];
  const title = listOf(
    words.homingSignal,
    channelHz === HOMING_EXERCISE_HZ && words.exerciseChannel,
  );
  return `${[title, ...columns(rows.filter(([, value]) => value !== ''))].join('\n')}\n\n`;
}

export function unreadableText(
  { burst, file, frequencyHz }: Unreadable,
  language: Language,
  shape: 'line' | 'block',
): string {
  const words = WORDS[language];
  const cause = explainUnreadable(burst.cause, language);
  const time = `${burst.offsetSeconds.toFixed(1)} s`;
  const signal = signalText(burst, frequencyHz);
  if (shape === 'line') return `${listOf(`an unreadable burst at ${time}`, signal)}. ${cause}`;
  const rows = [
    [words.cause, cause],
    [words.source, listOf(file, time)],
    [words.signal, signal],
  ];
  return `${[words.unreadable, ...columns(rows.filter(([, value]) => value !== ''))].join('\n')}\n\n`;
}
