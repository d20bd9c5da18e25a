import { position } from '@veille406/contracts';
import { z } from 'zod';
import { SATELLITES } from '../relay/satellites.ts';

/** The middle of the distress band. */
export const BAND_MIDDLE_HZ = 406_050_000;

export const command = z
  .array(z.string(), 'expected a list of words, such as ["program", "argument"]')
  .refine(([program]) => Boolean(program), 'expected the name of a program first')
  .refine((words) => !words.join('').includes('\0'), 'must not contain a NUL character');

const port = z.int().min(1).max(65_535);

const address = z.string().transform((typed, context) => {
  const [, bracketed, name, digits] = /^(?:\[(.+)\]|([^\s:/]+)):(\d+)$/.exec(typed.trim()) ?? [];
  if (port.safeParse(Number(digits)).success) return { host: bracketed ?? name, port: +digits };
  context.addIssue({ code: 'custom', message: 'expected HOST:PORT, such as "127.0.0.1:1234"' });
  return z.NEVER;
});
export type Address = z.infer<typeof address>;

const radioHz = z
  .number()
  .min(1e6, 'expected hertz, such as 406050000')
  .max(1e10, 'expected hertz, such as 406050000');
const rateHz = z.int().min(8000, 'expected hertz, such as 48000').max(10_000_000);
const channels = z.int().min(1).max(2).default(1);
const name = z
  .string()
  .trim()
  .regex(/^\P{Cc}{1,40}$/u, 'expected 1 to 40 printable characters')
  .optional();

const linePlaces = z.strictObject({
  device: z.string().min(1).optional(),
  baud: z.int().min(300).max(921_600).optional(),
  address: address.optional(),
  command: command.optional(),
});
export type LineInputConfig = z.infer<typeof linePlaces>;

/** Lines of text come from a serial port, a TCP server or a program. */
const lineInput = linePlaces.refine(
  (input) => [input.device, input.address, input.command].filter(Boolean).length === 1,
  'expected exactly one of "device", "address" and "command"',
);

export const place = z.strictObject({
  ...position.shape,
  altitudeMetres: z.number().min(-500).max(2e4).optional(),
});

/** A broadcast transmitter that several stations hear, against which they time a burst. */
const timingReference = z.strictObject({
  frequencyHz: z
    .number()
    .min(24e6, 'expected hertz, such as 98200000')
    .max(1766e6, 'expected hertz, such as 98200000'),
  position: place,
});
export type TimingReference = z.infer<typeof timingReference>;

const relay = {
  relayed: z.literal(true, 'expected true, or leave the key out').optional(),
  satellite: z.enum(SATELLITES, `expected "${SATELLITES.join('", "')}"`).optional(),
};

const dongle = {
  name,
  ...relay,
  frequencyHz: radioHz.default(BAND_MIDDLE_HZ),
  rateHz: z
    .int()
    .refine(
      (hz) => (hz >= 240_000 && hz <= 300_000) || (hz > 900_000 && hz <= 3_200_000),
      'expected 240000 to 300000, or 900001 to 3200000',
    )
    .default(240_000),
  gainDb: z
    .union([z.number().min(0).max(60), z.literal('auto')], 'expected 0 to 60, or "auto"')
    .default(40),
  ppm: z.int().min(-500).max(500).default(0),
  biasTee: z.boolean().default(false),
  secondGeneration: z.boolean().default(true),
  timingReference: timingReference.optional(),
};

const audio = {
  name,
  ...relay,
  rateHz: rateHz.default(48_000),
  channels,
  frequencyHz: radioHz.optional(),
  squelch: z.boolean().default(false),
};

export const source = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('rtl-sdr'),
    device: z.union([z.int().min(0), z.string().min(1)]).default(0),
    ...dongle,
  }),
  z.strictObject({
    type: z.literal('rtl-tcp'),
    address: address.prefault('127.0.0.1:1234'),
    ...dongle,
  }),
  z.strictObject({
    type: z.literal('sound-card'),
    device: z.string().min(1).default('default'),
    ...audio,
  }),
  z.strictObject({
    type: z.literal('udp'),
    host: z.string().min(1).default('127.0.0.1'),
    port: port.default(7355),
    ...audio,
  }),
  z.strictObject({
    type: z.literal('command'),
    name,
    ...relay,
    command,
    format: z.enum(['s16', 'cu8', 'cs8', 'cs16', 'cf32']),
    rateHz,
    centreHz: radioHz.optional(),
    frequencyHz: radioHz.optional(),
    squelch: z.boolean().default(false),
    secondGeneration: z.boolean().default(true),
  }),
  lineInput.safeExtend({
    type: z.literal('f6hcc'),
    name,
    ...relay,
    frequencyHz: radioHz.optional(),
  }),
]);
export type SourceConfig = z.infer<typeof source>;
export type SourceOfType<Type> = Extract<SourceConfig, { type: Type }>;

export const gps = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('gpsd'), address: address.prefault('127.0.0.1:2947') }),
  lineInput.safeExtend({ type: z.literal('nmea') }),
]);
export type GpsConfig = z.infer<typeof gps>;

export const directionFinder = lineInput.safeExtend({
  heading: z.union(
    [z.number().min(0).max(360), z.literal('vehicle')],
    'expected degrees from true north, or "vehicle"',
  ),
  offsetDegrees: z.number().min(-360).max(360).default(0),
  /** What its receiver is tuned to. Absent for 406 MHz. */
  frequencyHz: radioHz.optional(),
  minQuality: z.int().min(0).max(9).default(1),
});
export type DirectionFinderConfig = z.infer<typeof directionFinder>;
