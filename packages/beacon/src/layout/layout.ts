import { span } from '../bits.ts';
import type { BeaconType, Details, Homing, Identity, Protocol } from '../decoded-frame.ts';

/** Seconds of arc, or why the field holds none. A coarse 0° south or west is -0. */
export type Angle = number | 'no-fix' | 'no-receiver' | 'out-of-range';

/** Everything that a field can hold, under one name each. */
export interface Values extends Identity, Details {
  format?: 'short' | 'long';
  countryCode?: number;
  protocol?: Protocol;
  beaconType?: BeaconType;
  isTestCoded?: boolean;
  isCancellation?: boolean;
  homing?: Homing;
  positionSource?: 'internal' | 'external';
  latitude?: Angle;
  longitude?: Angle;
  latitudeOffset?: Angle;
  longitudeOffset?: Angle;
}
export type ValueName = keyof Values;

export interface Grid {
  stepSeconds: number;
  /** How far from the coded value the true one can be. */
  reachSeconds: number;
}

/** Turns a field's bits into a value and back. Both sides are strings of 0 and 1. */
export interface Codec<T> {
  /** Undefined when the bits say "not available". */
  read(bits: string, message: string): T | undefined;
  /** Throws a RangeError that ends the sentence "The field …" when the value does not fit. */
  write(value: T, width: number, message: string): string;
  /** What is sent when no value is given. Zeros otherwise. */
  blank?(width: number, message: string): string;
  grid?: Grid;
}

/** Bits are numbered from 1, and both ends count. */
interface Range {
  first: number;
  last: number;
}

export interface Field extends Range {
  type: 'field';
  name: ValueName;
  codec: Codec<unknown>;
}

export interface Fixed extends Range {
  type: 'fixed';
  pattern: string;
}

export type ChoiceName =
  | 'format'
  | 'protocolFlag'
  | 'protocol'
  | 'beaconType'
  | 'identityType'
  | 'certificateFlag'
  | 'emergencyFlag'
  | 'offsetFlag'
  | 'rotatingField'
  | 'lengthCode';

/** Bits that decide what other bits mean. The first variant that matches is taken. */
export interface Choice extends Range {
  type: 'choice';
  /** Null when the variant's own fields cover these bits. */
  name: ChoiceName | null;
  variants: Variant[];
}

export interface Variant {
  /** The exact bits, or a test of them when the variant's own fields write them. */
  when: string | ((bits: string) => boolean);
  implies: Values;
  layout: Layout;
}

/** A message's fields, declared once for the decoder, the encoder and the field table. */
export type Layout = (Field | Fixed | Choice)[];

export function field<Name extends ValueName>(
  name: Name,
  first: number,
  last: number,
  codec: Codec<NonNullable<Values[Name]>>,
): Field {
  return { type: 'field', name, first, last, codec };
}

export function fixed(first: number, pattern: string): Fixed {
  return { type: 'fixed', first, last: first + pattern.length - 1, pattern };
}

export function choice(
  name: ChoiceName | null,
  first: number,
  last: number,
  variants: Variant[],
): Choice {
  return { type: 'choice', name, first, last, variants };
}

export function variant(when: Variant['when'], implies: Values, layout: Layout = []): Variant {
  return { when, implies, layout };
}

export const otherwise = (): boolean => true;

export type Step = Field | Fixed | (Choice & { taken: Variant });

export interface Reading {
  values: Values;
  /** The parts of the layout that this message uses. */
  steps: Step[];
}

/** Whatever ends after `lastUsableBit` is left unread. */
export function readLayout(layout: Layout, message: string, lastUsableBit: number): Reading {
  const values: Record<string, unknown> = {};
  const steps: Step[] = [];
  const walk = (items: Layout): void => {
    for (const item of items) {
      if (item.last > lastUsableBit) continue;
      const bits = span(message, item.first, item.last);
      if (item.type === 'choice') {
        const taken = item.variants.find(({ when }) =>
          typeof when === 'string' ? when === bits : when(bits),
        );
        if (!taken) continue;
        steps.push({ ...item, taken });
        Object.assign(values, taken.implies);
        walk(taken.layout);
        continue;
      }
      steps.push(item);
      const value = item.type === 'field' ? item.codec.read(bits, message) : undefined;
      if (item.type === 'field' && value !== undefined) values[item.name] = value;
    }
  };
  walk(layout);
  return { values, steps };
}

export function findField(steps: readonly Step[], name: ValueName): Field | undefined {
  return steps.find((step): step is Field => step.type === 'field' && step.name === name);
}

export function fixedBitsHold({ steps }: Reading, message: string, fromBit: number): boolean {
  return steps.every(
    (step) =>
      step.type !== 'fixed' ||
      step.first < fromBit ||
      span(message, step.first, step.last) === step.pattern,
  );
}

export function wrongFixedBits({ steps }: Reading, message: string): number {
  let count = 0;
  for (const step of steps) {
    if (step.type !== 'fixed') continue;
    for (let at = 0; at < step.pattern.length; at++) {
      count += Number(step.pattern[at] !== message[step.first - 1 + at]);
    }
  }
  return count;
}
