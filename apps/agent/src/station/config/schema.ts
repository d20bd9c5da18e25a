import { HEARTBEAT_SECONDS, language, stationId, stationLetter } from '@veille406/contracts';
import { X509Certificate } from 'node:crypto';
import { z } from 'zod';
import { command, directionFinder, gps, place, source, type SourceConfig } from './devices.ts';
import { roleOf, tuned } from './roles.ts';

const MAX_SOURCES = 8;

function isBrokerUrl(text: string): boolean {
  if (!URL.canParse(text)) return false;
  const { protocol, hostname } = new URL(text);
  return /^(mqtts?|wss?):$/.test(protocol) && hostname !== '';
}

function isCertificate(pem: string): boolean {
  try {
    return Boolean(new X509Certificate(pem));
  } catch {
    return false;
  }
}

const mqtt = z.strictObject({
  url: z
    .string()
    .trim()
    .refine(isBrokerUrl, 'expected mqtt://, mqtts://, ws:// or wss:// and a host'),
  username: z.string().optional(),
  password: z.string().optional(),
  ca: z.string().refine(isCertificate, 'expected the text of a PEM certificate').optional(),
});
export type MqttConfig = z.infer<typeof mqtt>;

export type NamedSource = SourceConfig & { name: string };

/** An unnamed source takes the name of its type: `udp`, then `udp-2`. */
function nameSources(sources: SourceConfig[], context: z.RefinementCtx): NamedSource[] {
  const taken = new Set<string>();
  return sources.map((each, index) => {
    const rank = sources.slice(0, index + 1).filter(({ type }) => type === each.type).length;
    const name = each.name ?? (rank === 1 ? each.type : `${each.type}-${rank}`);
    if (taken.has(name)) {
      context.addIssue({ code: 'custom', path: [index, 'name'], message: `"${name}" is taken` });
    }
    taken.add(name);
    return { ...tuned(each), name };
  });
}

function checkTimingReferences(sources: SourceConfig[], context: z.RefinementCtx): void {
  const timed = sources.filter((each) => 'timingReference' in each && each.timingReference);
  for (const each of timed) {
    const path = [sources.indexOf(each), 'timingReference'];
    const refuse = (message: string): void => context.addIssue({ code: 'custom', path, message });
    if (roleOf(each)) refuse('only a source that hears 406 MHz directly may have one');
    else if (each !== timed[0]) refuse('only one source may have a timingReference');
  }
}

export const stationConfig = z.strictObject({
  version: z.literal(1, 'expected 1: is this file for a later release?').optional(),
  id: stationId,
  letter: stationLetter,
  language: language.optional(),
  mqtt: mqtt.optional(),
  position: place.optional(),
  sources: z
    .array(source)
    .min(1, 'expected at least one source; leave the key out for one RTL-SDR')
    .max(MAX_SOURCES)
    .superRefine(checkTimingReferences)
    .transform(nameSources)
    .prefault([{ type: 'rtl-sdr' }]),
  gps: gps.optional(),
  directionFinder: directionFinder.optional(),
  systemClock: z.enum(['auto', 'trusted']).default('auto'),
  dataFolder: z.string().min(1).optional(),
  spoolLimit: z.int().min(10).max(100_000).default(20_000),
  captureMegabytes: z.number().min(0).max(100_000).default(100),
  heartbeatSeconds: z.number().min(1).max(3600).default(HEARTBEAT_SECONDS),
  selfCheckHours: z
    .number()
    .max(168)
    .refine((hours) => hours === 0 || hours >= 0.1, 'expected 0 for never, or at least 0.1')
    .default(24),
  faintPerHour: z.int().min(0).max(3600).default(120),
  timingPerDay: z.int().min(0).max(2000).default(300),
  onFrame: command.optional(),
  onDistress: command.optional(),
});

export type StationConfig = z.infer<typeof stationConfig> & { dataFolder: string };
