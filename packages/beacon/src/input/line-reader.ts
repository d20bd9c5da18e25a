/*
 * Frames from lines of text. F6HCC's decoder prints one transmission three times:
 *
 *   Trame: FF FE D0 DD D6 AF …           and for Argos:
 *   >DDD6AF…<                              identifiant: 9 D7 38 (26)    no= 02908
 *   Mode: TEST                             message: 26 91 C8 7F
 *   Identifiant: B B A D …
 */
import { decodeHex } from '../decode-hex.ts';
import type { DecodedFrame } from '../decoded-frame.ts';
import { encodeFrame } from '../encode.ts';
import { FrameInputError } from '../errors.ts';
import { say, type Phrase } from '../phrase.ts';
import type { FrameKind, Language } from '../vocabulary.ts';
import { AlertMessage } from './alert-message.ts';
import { checked, checksumIn, isFound, scanLine, type Finding, type Found } from './scan-line.ts';

export interface FoundFrame {
  /** Numbered from 1. */
  line: number;
  /** Upper-case and uncorrected. `decodeFrame(hex, { kind })` accepts it. */
  hex: string;
  /** Given only when the text says so. */
  kind?: FrameKind;
  /** The text gives this ID's checksum, and it matches. One that does not is a problem. */
  checksumHolds?: true;
}

export interface TextProblem {
  line: number;
  message: string;
}

export interface ParsedText {
  frames: FoundFrame[];
  /** What was meant to be a frame and is not. Headings, comments and prose are passed over. */
  problems: TextProblem[];
}

export interface ReadingOptions {
  /** Of the problems' messages. English by default. */
  language?: Language;
}

export const MAX_LINE_LENGTH = 10_000;

/** A serial link may damage a repeated line in this many places. */
const SLIPPED_DIGITS = 2;

/** On a form, the checksum may stand this many written lines under its ID. */
const CHECKSUM_REACH_LINES = 2;

const TOO_LONG: Phrase = [
  `The line is over ${MAX_LINE_LENGTH} characters long.`,
  `La ligne dépasse ${MAX_LINE_LENGTH} caractères.`,
];
const BAD_ARGOS: Phrase = [
  'Argos data is 1 to 8 blocks of 8 hex digits.',
  'Les données Argos comptent 1 à 8 blocs de 8 chiffres hexa.',
];

const FRAME_LINE = /trame\s*:(.*)$/i;
const BRACKETED = />([^<>]+)<\s*$/;
const ID_LINE = /(identifiant|hex ?id\w*)"?\s*:/i;
const ARGOS_ID_LINE = /identifiant\s*:\s*(\w\s*\w\w\s*\w\w)\s*(?:\(\w\w\)|no\s*=|$)/i;
const ARGOS_DATA_LINE = /message\s*:(.*)$/i;
/** "#12" numbers a beacon or a message. */
const COMMENT = /(^|\s)(#(?!\d{1,6}\b)|\/\/).*/;
const JSON_FRAME = /"frame"\s*:\s*"([^"]*)"/;

function countDifferences(a: string, b: string): number {
  return Array.from(a).filter((digit, index) => digit !== b[index]).length;
}

/** Compares bits 25 to 104. */
function isSameTransmission(a: DecodedFrame, b: DecodedFrame): boolean {
  return countDifferences(a.frame.slice(6, 26), b.frame.slice(6, 26)) <= SLIPPED_DIGITS;
}

export function withoutNoise(line: string): string {
  return line
    .normalize('NFKC')
    .replace(/\p{Cc}\[[\d;]*[a-z]|\p{Cf}|[^\P{Cc}\t]/giu, '')
    .replace(COMMENT, '')
    .trim();
}

/** Reads text a line at a time, as it comes from a file or a serial port. It never throws. */
export class FrameLineReader {
  private lineNumber = 0;
  /** The last frame, while the lines that follow may still repeat it. */
  private previous: { decoded: DecodedFrame; isEchoDue: boolean; isIdDue: boolean } | null = null;
  /** The sync of a `Trame:` line that could not be read, for its `>…<` line to use. */
  private orphanSync = '';
  private argosId: string | null = null;
  private readonly alert = new AlertMessage<FoundFrame>();
  private awaitsChecksum: { found: Found; frame: FoundFrame; lines: number } | null = null;
  /** Frames already given, that a later line has shown to be mistyped or incomplete. */
  readonly withdrawn = new WeakSet<FoundFrame>();

  constructor(private readonly options: ReadingOptions = {}) {}

  push(rawLine: string): ParsedText {
    const line = ++this.lineNumber;
    const result: ParsedText = { frames: [], problems: [] };
    const complain = (problem: Phrase): number =>
      result.problems.push({ line, message: say(problem, this.options.language ?? 'en') });
    if (rawLine.length > MAX_LINE_LENGTH) {
      complain(TOO_LONG);
      return result;
    }
    const text = withoutNoise(rawLine);
    if (text === '') return result;

    this.alert.follow(text);
    const argos = this.readArgos(text);
    const findings = argos ?? this.readBeacon(text);
    for (const finding of [...this.checkEarlierId(text, findings), ...findings]) {
      if (!isFound(finding)) {
        complain(finding.problem);
        continue;
      }
      const frame: FoundFrame = { line, hex: finding.hex };
      if (argos) frame.kind = 'argos';
      if (finding.checksumHolds) frame.checksumHolds = true;
      if (!this.alert.isNews(frame, finding.decoded, this.withdrawn)) continue;
      result.frames.push(frame);
      if (finding.decoded.format === 'identifier' && !finding.checksumHolds) {
        this.awaitsChecksum = { found: finding, frame, lines: 0 };
      }
    }
    return result;
  }

  /** The mistake, if this line is the checksum of an ID just above it and does not match. */
  private checkEarlierId(text: string, findings: Finding[]): Finding[] {
    const earlier = this.awaitsChecksum;
    if (!earlier) return [];
    const checksum = findings.length === 0 ? checksumIn(text) : undefined;
    if (checksum || findings.length > 0 || ++earlier.lines >= CHECKSUM_REACH_LINES) {
      this.awaitsChecksum = null;
    }
    if (!checksum) return [];
    const verdict = checked(earlier.found, checksum);
    if (isFound(verdict)) earlier.frame.checksumHolds = true;
    else this.withdrawn.add(earlier.frame);
    return isFound(verdict) ? [] : [verdict];
  }

  /** Null unless the line is one of the two that make an Argos frame. */
  private readArgos(text: string): Finding[] | null {
    const argosId20 = this.argosId;
    this.argosId = ARGOS_ID_LINE.exec(text)?.[1].replace(/\s/g, '') ?? null;
    if (this.argosId) return [];
    const argosDataHex = ARGOS_DATA_LINE.exec(text)?.[1].replace(/\s/g, '');
    if (!argosId20 || argosDataHex === undefined) return null;
    try {
      const hex = encodeFrame({
        protocol: 'argos',
        identity: { argosId20 },
        details: { argosDataHex },
      });
      const isEcho = this.previous?.decoded.frame === hex;
      this.previous = null;
      return isEcho ? [] : [{ hex, decoded: decodeHex(hex, { kind: 'argos' }) }];
    } catch (error) {
      if (error instanceof FrameInputError) return [{ problem: BAD_ARGOS }];
      throw error;
    }
  }

  private readBeacon(text: string): Finding[] {
    const { previous, orphanSync } = this;
    const labelled = FRAME_LINE.exec(text)?.[1];
    const bracketed = BRACKETED.exec(text)?.[1];
    const inJson = JSON_FRAME.exec(text)?.[1];
    let findings = inJson ? scanLine(`frame ${inJson}`) : scanLine(text);
    if (bracketed && orphanSync) findings = scanLine(`${orphanSync} ${bracketed}`);

    const frames = findings.filter(isFound).map(({ decoded }) => decoded);
    const message = frames.find(({ format }) => format !== 'identifier');
    this.orphanSync = message
      ? ''
      : (/^FFFE(2F|D0)/.exec(labelled?.replace(/\s/g, '') ?? '')?.[0] ?? '');

    const isEcho = bracketed && labelled === undefined && previous?.isEchoDue;
    if (previous) previous.isEchoDue = false;
    if (isEcho && (!message || isSameTransmission(previous.decoded, message))) return [];
    const isEchoDue = labelled !== undefined;
    if (message) this.previous = { decoded: message, isEchoDue, isIdDue: isEchoDue };

    return message || ID_LINE.test(text) ? this.withoutRepeatedId(findings, !message) : findings;
  }

  /** A decoder prints the ID of the bits that it received, which may be before their correction. */
  private withoutRepeatedId(findings: Finding[], isIdLine: boolean): Finding[] {
    if (!this.previous) return findings;
    const { decoded: owner, isIdDue } = this.previous;
    const tolerance = owner.correctedBits + (isIdLine && isIdDue ? SLIPPED_DIGITS : 0);
    if (isIdLine) this.previous.isIdDue = false;
    const isRepeat = ({ format, hexId }: DecodedFrame): boolean =>
      format === 'identifier' && countDifferences(hexId, owner.hexId) <= tolerance;
    return findings.filter((finding) => !(isFound(finding) && isRepeat(finding.decoded)));
  }
}
