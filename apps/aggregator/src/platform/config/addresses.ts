import { isIPv6 } from 'node:net';
import { networkInterfaces } from 'node:os';
import type { Settings } from './settings.ts';

/** Where people and stations reach the hub, as of its last start. */
export type Addresses = { publicUrl: string; brokerUrl: string; brokerCa?: string };

export const WEBSOCKET_PATH = '/mqtt';

export function isLoopback(host: string): boolean {
  return /^(localhost|127(\.\d+){3}|::1)$/.test(host);
}

function isEveryAddress(host: string): boolean {
  return host === '0.0.0.0' || host === '::';
}

function inUrl(host: string): string {
  return isIPv6(host) ? `[${host}]` : host;
}

export function hostOf(url: string): string {
  return new URL(url).hostname.replace(/^\[|\]$/g, '');
}

export function machineAddresses(): { address: string; outward: boolean }[] {
  return Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .map(({ address, internal, family }) => ({ address, outward: !internal && family === 'IPv4' }));
}

/** How this machine reaches its own listeners. */
export function localHost({ VEILLE406_HOST: host }: Settings): string {
  return isEveryAddress(host) ? '127.0.0.1' : inUrl(host);
}

export function localUrl(settings: Settings, port: number): string {
  return `${settings.VEILLE406_TLS_CERT ? 'https' : 'http'}://${localHost(settings)}:${port}`;
}

export function publicUrl(settings: Settings, port: number): string {
  if (settings.VEILLE406_PUBLIC_URL) return settings.VEILLE406_PUBLIC_URL;
  const url = new URL(localUrl(settings, port));
  if (isEveryAddress(settings.VEILLE406_HOST)) {
    url.hostname = machineAddresses().find(({ outward }) => outward)?.address ?? url.hostname;
  }
  return url.origin;
}

/** The address that goes in a station's config. Off this machine, it is one with TLS. */
export function stationBrokerUrl(
  settings: Settings,
  dashboardUrl: string,
  mqttPort: number,
): string {
  const stated = settings.VEILLE406_PUBLIC_MQTT_URL ?? settings.MQTT_URL;
  if (stated) return withoutCredentials(stated);
  if (!isLoopback(settings.VEILLE406_HOST))
    return `mqtts://${new URL(dashboardUrl).hostname}:${mqttPort}`;
  const behindProxy = dashboardUrl.startsWith('https:') && !isLoopback(hostOf(dashboardUrl));
  if (behindProxy) return `wss://${new URL(dashboardUrl).host}${WEBSOCKET_PATH}`;
  return `mqtt://${localHost(settings)}:${mqttPort}`;
}

function withoutCredentials(url: string): string {
  const { protocol, host, pathname } = new URL(url);
  return `${protocol}//${host}${pathname === '/' ? '' : pathname}`;
}
