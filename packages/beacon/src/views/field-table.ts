import { BCH_1, BCH_2, BCH_SECOND_GENERATION, type BchCode } from '../bch.ts';
import { binaryToBits, span } from '../bits.ts';
import type { DecodedFrame } from '../decoded-frame.ts';
import { hasSecondBchField, LONG_FRAME_BITS, SYNC_BITS } from '../framing.ts';
import type { ChoiceName, Step, ValueName, Variant } from '../layout/layout.ts';
import type { Message, Mode } from '../message.ts';
import { readMessage } from '../read-message.ts';
import type { Language } from '../vocabulary.ts';
import { CLASS_NAMES } from './class-names.ts';
import { LABELS, type LabelName } from './labels.ts';
import { say, type Phrase } from '../phrase.ts';
import { valueText } from './value-text.ts';

export interface FieldRow {
  /** Numbered as in the specification, even for a hex ID. */
  firstBit: number;
  lastBit: number;
  bits: string;
  label: string;
  value: string;
}

type Entry = [name: LabelName, first: number, last: number, value: string];

const MODES: Record<Mode, Phrase> = {
  normal: ['Normal', 'Normale'],
  'self-test': CLASS_NAMES['self-test'],
  'not-given': ['Not given: taken as normal', 'Non fournie : supposée normale'],
  damaged: ['Damaged', 'Abîmée'],
  'in-doubt': ['In doubt: taken as normal', 'Incertaine : supposée normale'],
};

function choiceText(name: ChoiceName, taken: Variant, bits: string, language: Language): string {
  if (name === 'protocolFlag') {
    return say(bits === '1' ? ['User', 'Usager'] : ['Location', 'Localisation'], language);
  }
  if (name.endsWith('Flag')) return valueText('isTestCoded', bits === '1', language);

  // The first value implied is the choice's own. Failing that, the field that follows explains it.
  const [implied] = Object.entries(taken.implies) as [ValueName, unknown][];
  if (implied?.[0] === 'isTestCoded') return say(LABELS.isTestCoded, language);
  if (implied) return valueText(...implied, language);
  const [next] = taken.layout;
  return name === 'beaconType' || next?.type !== 'field'
    ? valueText('activation', 'spare', language)
    : say(LABELS[next.name], language);
}

function stepEntries(step: Step, { binary, values }: Message, language: Language): Entry[] {
  const { first, last } = step;
  const bits = span(binary, first, last);
  if (step.type === 'fixed') {
    const unexpected: Phrase = [`Should be ${step.pattern}`, `Devrait être ${step.pattern}`];
    const expected: Phrase = values.isCancellation ? LABELS.isCancellation : ['Right', 'Corrects'];
    return [['fixed', first, last, say(bits === step.pattern ? expected : unexpected, language)]];
  }
  if (step.type === 'choice') {
    if (!step.name) return [];
    return [[step.name, first, last, choiceText(step.name, step.taken, bits, language)]];
  }
  if (step.name === 'text' && values.text === undefined) return [];
  return [[step.name, first, last, valueText(step.name, values[step.name], language)]];
}

function framingEntries(message: Message, decoded: DecodedFrame, language: Language): Entry[] {
  if (message.format === 'identifier') return [];
  const bits = binaryToBits(message.binary);
  const parity = (name: LabelName, code: BchCode): Entry => {
    const holds: Phrase = code.holds(code.wordOf(bits)) ? ['Holds', 'Correct'] : ['Fails', 'Faux'];
    const verdict = say(
      decoded.hasParity ? holds : ['Not given: computed', 'Non fourni : calculé'],
      language,
    );
    return [name, code.firstBit + code.dataBits, code.firstBit + code.wordBits - 1, verdict];
  };
  if (message.kind === 'second-generation') return [parity('bch', BCH_SECOND_GENERATION)];

  const mode = decoded.classReason === 'sync-not-given' ? 'not-given' : message.mode;
  const entries: Entry[] = [
    ['bitSync', 1, 15, ''],
    ['frameSync', 16, SYNC_BITS, say(MODES[mode], language)],
  ];
  if (message.kind === 'argos') return entries;
  entries.push(parity('bch1', BCH_1));
  if (hasSecondBchField(bits) && bits.length === LONG_FRAME_BITS)
    entries.push(parity('bch2', BCH_2));
  return entries;
}

/** Every bit of the frame in order, with its meaning. Two readings of the same bits both appear. */
export function fieldTable(decoded: DecodedFrame, language: Language): FieldRow[] {
  const { frame, kind, integrity } = decoded;
  // A frame stored by release 0.1.0 has no remarks.
  const syncInDoubt = decoded.remarks?.includes('sync-in-doubt');
  const message = readMessage(frame, { kind, integrity, syncInDoubt });
  const entries = [
    ...framingEntries(message, decoded, language),
    ...message.steps.flatMap((step) => stepEntries(step, message, language)),
  ];
  if (message.format !== 'identifier') {
    const covered = Array.from(message.binary, () => '-');
    for (const [, first, last] of entries) covered.fill('+', first - 1, last);
    for (const gap of covered.join('').matchAll(/-+/g)) {
      entries.push(['unread', gap.index + 1, gap.index + gap[0].length, '']);
    }
  }
  return entries
    .sort((a, b) => a[1] - b[1] || a[2] - b[2])
    .map(([name, firstBit, lastBit, value]) => ({
      firstBit,
      lastBit,
      bits: span(message.binary, firstBit, lastBit),
      label: say(LABELS[name], language),
      value,
    }));
}
