import { BCH_SECOND_GENERATION as BCH } from '../bch.ts';
import { binaryToBits, bitsToBinary, bitsToHex, hexToBits, overwrite, span } from '../bits.ts';
import { SECOND_GENERATION_BITS } from '../framing.ts';
import { fixedBitsHold, readLayout } from '../layout/layout.ts';
import { identifierOnly, type CheckOptions, type Message } from '../message.ts';
import { alignMessage, SELF_TEST_PADDING } from './alignment.ts';
import { SECOND_GENERATION } from './layout.ts';

/** The 23-digit ID: fixed bits, and ranges of the message. C/S T.018 table 3.11. */
const HEX_ID: (string | [number, number])[] = ['1', [31, 40], '101', [1, 30], [43, 43], [91, 137]];

function hexIdOf(binary: string): string {
  const parts = HEX_ID.map((part) => (typeof part === 'string' ? part : span(binary, ...part)));
  return bitsToHex(binaryToBits(parts.join('')));
}

/** No first-generation ID has these fixed bits: they are its one unused user protocol. */
export function isSecondGenerationId(hex: string): boolean {
  return /^1.{10}101/.test(bitsToBinary(hexToBits(hex)));
}

/** 63 digits, or 51 without the BCH field, which is then computed. */
export function readSecondGeneration(hex: string, options: CheckOptions): Message {
  const reading = alignMessage(hexToBits(hex), options);
  const { bits, hasParity, correctedBits, mode, isInDoubt } = reading;
  const binary = bitsToBinary(bits);
  return {
    values: { ...reading.values, protocol: 'second-generation' },
    steps: reading.steps,
    kind: 'second-generation',
    format: 'message',
    frame: bitsToHex(mode === 'self-test' ? binaryToBits(SELF_TEST_PADDING + binary) : bits),
    binary,
    hexId: hexIdOf(binary),
    integrity: hasParity && !isInDoubt && BCH.holds(bits) ? options.ceiling : 'unverified',
    hasParity,
    correctedBits,
    mode: options.selfTestCode ? 'self-test' : mode,
    isAlignmentInDoubt: isInDoubt,
    lacksSecondField: false,
    hasCancellationPattern: !!reading.values.isCancellation && fixedBitsHold(reading, binary, 141),
  };
}

/** 23 digits, or the first 15 of them. */
export function readSecondGenerationId(hex: string): Message {
  let remaining = bitsToBinary(hexToBits(hex));
  let binary = '0'.repeat(SECOND_GENERATION_BITS);
  const known: [number, number][] = [];
  for (const part of HEX_ID) {
    const bits = remaining.slice(0, typeof part === 'string' ? part.length : part[1] - part[0] + 1);
    remaining = remaining.slice(bits.length);
    if (typeof part === 'string') continue;
    binary = overwrite(binary, part[0], bits);
    known.push([part[0], part[0] + bits.length - 1]);
  }
  const layout = SECOND_GENERATION.filter((item) =>
    known.some(([first, last]) => first <= item.first && item.last <= last),
  );
  const { values, steps } = readLayout(layout, binary, Math.max(...known.flat()));
  return {
    ...identifierOnly(hex, binary, { values: { ...values, protocol: 'second-generation' }, steps }),
    kind: 'second-generation',
    hexId: hex,
  };
}
