import { parseTypedPosition } from '@veille406/beacon';
import { describeProblems } from '@veille406/contracts';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { z } from 'zod';
import { LOG_LEVELS } from '../observability/logger.ts';
import { UsageError } from './usage-error.ts';

export type Environment = Record<string, string | undefined>;

export const DEFAULT_PORT = 8406;
export const DEFAULT_MQTT_PORT = 1883;

const PORT_PROBLEM = 'expected a port number, 0 to 65535';
export const portNumber = z
  .string()
  .regex(/^\d{1,5}$/, PORT_PROBLEM)
  .transform(Number)
  .refine((port) => port <= 65_535, PORT_PROBLEM);

function url(protocol: RegExp, example: string): z.ZodURL {
  return z.url({ protocol, error: `expected a URL such as ${example}` });
}

const httpUrl = url(/^https?$/, 'https://example.org');
const brokerUrl = url(/^(mqtts?|wss?)$/, 'mqtts://example.org:8883').refine(
  (value) => !/%(?![0-9a-f]{2})/i.test(value),
  'write "%" as "%25"',
);
const postgresUrl = z
  .string()
  .regex(/^postgres(ql)?:\/\//, 'expected a URL such as postgresql://user:password@host/database');
const tilesUrl = z
  .string()
  .regex(
    /^(off$|https?:\/\/(?=.*\{z\})(?=.*\{x\})(?=.*\{y\}))/,
    'expected "off", or a URL with {z}, {x} and {y}',
  )
  .refine(
    (value) => value === 'off' || (URL.canParse(value) && !new URL(value).host.includes('{')),
    'expected one host, with no {s}',
  );

const typedPosition = z.string().transform((typed, context) => {
  const position = parseTypedPosition(typed);
  if (!position) context.addIssue('expected a position, such as 45.19, 5.72');
  return position ?? z.NEVER;
});
const KM_PROBLEM = 'expected kilometres, from 1 to 20000';
const kilometres = z
  .string()
  .transform((typed) => Number(typed.replace(/\s*km$/i, '').replace(',', '.')))
  .pipe(z.number(KM_PROBLEM).min(1, KM_PROBLEM).max(20_000, KM_PROBLEM));

const variables = z
  .object({
    DATABASE_URL: postgresUrl.optional(),
    MQTT_URL: brokerUrl.optional(),
    VEILLE406_DATA: z.string().optional(),
    VEILLE406_HOST: z.string().default('127.0.0.1'),
    VEILLE406_PORT: portNumber.default(DEFAULT_PORT),
    VEILLE406_MQTT_PORT: portNumber.default(DEFAULT_MQTT_PORT),
    VEILLE406_PUBLIC_URL: httpUrl
      .refine(
        (value) => /^\w+:\/\/[^/?#]+\/?$/.test(value),
        'expected no path: the hub needs a host name or port of its own',
      )
      .transform((value) => new URL(value).origin)
      .optional(),
    VEILLE406_PUBLIC_MQTT_URL: brokerUrl.optional(),
    VEILLE406_MQTT_CA: z.string().optional(),
    VEILLE406_MOSQUITTO_DIR: z.string().optional(),
    VEILLE406_TLS_CERT: z.string().optional(),
    VEILLE406_TLS_KEY: z.string().optional(),
    VEILLE406_TRUSTED_PROXIES: z.string().default('loopback'),
    VEILLE406_WEBHOOK_URL: httpUrl.optional(),
    VEILLE406_WEBHOOK_SECRET: z.string().max(500).optional(),
    VEILLE406_DEAD_MAN_URL: httpUrl.optional(),
    VEILLE406_RETENTION_DAYS: z
      .string()
      .regex(/^\d{1,5}$/, 'expected a whole number of days, or 0 to keep everything')
      .transform(Number)
      .default(365),
    VEILLE406_REGION_CENTRE: typedPosition.optional(),
    VEILLE406_REGION_KM: kilometres.default(150),
    VEILLE406_SIMULATION: z.stringbool().default(false),
    VEILLE406_LOG_LEVEL: z.string().toLowerCase().pipe(z.enum(LOG_LEVELS)).default('info'),
    VEILLE406_MAPBOX_TOKEN: z
      .string()
      .startsWith('pk.', 'expected a public token (pk.…), since every browser gets it')
      .optional(),
    VEILLE406_TILES_URL: tilesUrl.optional(),
    VEILLE406_TILES_ATTRIBUTION: z.string().optional(),
    VEILLE406_TILES_MAX_ZOOM: z.coerce.number().int().min(1).max(24).default(17),
    VEILLE406_PMTILES: z.string().optional(),
    VEILLE406_TERRAIN: z.string().optional(),
    VEILLE406_TERRAIN_URL: httpUrl
      .refine((value) => value.includes('{tile}'), 'expected a URL with {tile}')
      .default('https://s3.amazonaws.com/elevation-tiles-prod/skadi/{row}/{tile}.hgt.gz'),
  })
  .refine((set) => !set.VEILLE406_TLS_CERT === !set.VEILLE406_TLS_KEY, {
    error: 'VEILLE406_TLS_CERT and VEILLE406_TLS_KEY go together',
  });

/** The environment once checked, under the names that the manual gives. */
export type Settings = z.output<typeof variables> & { dataFolder: string; terrainPath: string };

export function readSettings(environment: Environment): Settings {
  // Compose passes an unset variable as an empty one, and Windows editors leave a carriage return.
  const env = Object.fromEntries(
    Object.entries(environment)
      .map(([name, value]) => [name, value?.trim()])
      .filter(([, value]) => value),
  ) as Environment;
  const parsed = variables.safeParse(env);
  if (!parsed.success) throw new UsageError(describeProblems(parsed.error));
  const shared = env.XDG_DATA_HOME ?? join(homedir(), '.local/share');
  const dataFolder = resolve(parsed.data.VEILLE406_DATA ?? join(shared, 'veille406-hub'));
  const terrainPath = resolve(parsed.data.VEILLE406_TERRAIN ?? join(dataFolder, 'terrain'));
  return { ...parsed.data, dataFolder, terrainPath };
}
