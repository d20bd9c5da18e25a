import type { Position } from '@veille406/beacon';

/** What one message from a GPS says. A key is absent when the message does not tell it. */
export interface GpsReport {
  hasFix?: boolean;
  /** Milliseconds since 1970, UTC, as the receiver states them. */
  utcMs?: number;
  /** Milliseconds since midnight UTC, from a sentence that has no date. */
  timeOfDayMs?: number;
  position?: Position;
  altitudeMetres?: number;
  satellites?: number;
  speedKmPerHour?: number;
  /** The direction of travel, from true north. */
  courseDegrees?: number;
  /** Where the vehicle points, from true north, by a compass. */
  headingDegrees?: number;
}

export function finite(value: unknown): number | undefined {
  return typeof value === 'number' && Number.isFinite(value) ? value : undefined;
}

export function positionOf(latitude: unknown, longitude: unknown): Position | undefined {
  if (typeof latitude !== 'number' || typeof longitude !== 'number') return undefined;
  const onEarth = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
  return onEarth ? { latitude, longitude } : undefined;
}
