// A one-time link is HUB/enrol/#SECRET, then .PIN where stations must trust a private authority.
// A fragment reaches no server, so a mail client that previews the link does not use it up.
import { z } from 'zod';
import { instant, stationId } from '../common.ts';
import type { Route } from './route.ts';
import { enrolment } from './stations.ts';

export const ENROLMENT_PAGE = '/enrol/';
export const STATION_PACKAGE_FILE = 'veille406-station.deb';
/** A pin is the start of the SHA-256 of the authority's PEM text, in this many hexadecimal digits. */
export const PIN_DIGITS = 32;

/**
 * Mosquitto's own figure. A station's password is 192 random bits, so a slow hash would add nothing,
 * and every station can be checked at once when they all come back after a restart.
 */
export const STATION_PASSWORD_ITERATIONS = 101;

const FRAGMENT = new RegExp(`^#([0-9a-f]{48})(?:\\.([0-9a-f]{${PIN_DIGITS}}))?$`);

export interface EnrolmentLinkParts {
  hubUrl: string;
  secret: string;
  pin?: string;
}

export function formatEnrolmentLink({ hubUrl, secret, pin }: EnrolmentLinkParts): string {
  return `${hubUrl}${ENROLMENT_PAGE}#${secret}${pin ? `.${pin}` : ''}`;
}

/** Undefined unless it is a whole link. What a mail or a chat puts in and around one is dropped. */
export function parseEnrolmentLink(typed: string): EnrolmentLinkParts | undefined {
  const bare = typed
    .replace(/[\s\p{Cf}]/gu, '')
    .replace(/^['"<(«“‘`]+|['">)»”’`.,;]+$/g, '')
    .replace('%23', '#');
  let url;
  try {
    url = new URL(bare);
  } catch {
    return undefined;
  }
  const [, secret, pin] = FRAGMENT.exec(url.hash.toLowerCase()) ?? [];
  const isOurs =
    /^https?:$/.test(url.protocol) && ENROLMENT_PAGE === url.pathname.replace(/\/?$/, '/');
  return isOurs && secret ? { hubUrl: url.origin, secret, pin } : undefined;
}

const quoted = (word: string): string => `'${word.replaceAll("'", `'\\''`)}'`;

/** In /tmp, where apt's own user may read it. */
export function installCommand(packageUrl: string): string {
  const file = `/tmp/${STATION_PACKAGE_FILE}`;
  return `wget -O ${file} ${quoted(packageUrl)} && sudo apt update && sudo apt install ${file}`;
}

export function enrolCommand(link: string, language?: string): string {
  return `sudo veille406 enrol ${quoted(link)}${language ? ` --lang ${language}` : ''}`;
}

export const stationLink = z.object({
  url: z.string(),
  expiresAt: instant,
  packageUrl: z.string(),
  /** Where the station will connect, once enrolled. */
  brokerUrl: z.string(),
});
export type StationLink = z.infer<typeof stationLink>;

/** A station's config without its password, which the station has chosen and never sends. */
export const linkedEnrolment = enrolment.extend({
  mqtt: enrolment.shape.mqtt.omit({ password: true }),
});
export type LinkedEnrolment = z.infer<typeof linkedEnrolment>;

const passwordHash = z
  .string()
  .regex(
    new RegExp(`^\\$7\\$${STATION_PASSWORD_ITERATIONS}\\$[A-Za-z0-9+/]{16}\\$[A-Za-z0-9+/]{86}==$`),
    'expected a hash as mosquitto_passwd writes it',
  );

const byStation = z.object({ id: stationId });

export const enrolmentLinkRoutes = {
  issueStationLink: {
    method: 'POST',
    path: '/stations/:id/link',
    access: 'admin',
    summary: 'Make a one-time link for `veille406 enrol`. The old password holds until it is used',
    params: byStation,
    response: stationLink,
  },
  getStationLink: {
    method: 'GET',
    path: '/stations/:id/link',
    access: 'admin',
    summary: "Whether a station's latest link has been used",
    params: byStation,
    response: z.object({ expiresAt: instant, usedAt: instant.nullable() }),
  },
  redeemStationLink: {
    method: 'POST',
    path: '/enrolment',
    access: 'public',
    summary: "Use a link to set a station's password. The same request may be repeated",
    body: z.object({ secret: z.string().max(200), passwordHash }),
    response: linkedEnrolment,
  },
  getStationAuthority: {
    method: 'GET',
    path: '/enrolment/authority',
    access: 'public',
    summary: 'The private authority that stations must trust, to check against the pin in a link',
    response: z.object({ ca: z.string().nullable() }),
  },
  downloadStationPackage: {
    method: 'GET',
    path: `/enrolment/${STATION_PACKAGE_FILE}`,
    access: 'public',
    summary: "The station's Debian package, of the hub's own release",
    produces: ['application/vnd.debian.binary-package'],
  },
} as const satisfies Record<string, Route>;
