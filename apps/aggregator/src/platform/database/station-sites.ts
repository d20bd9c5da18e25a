import { Prisma } from './database.ts';

/** A table of the stations whose place is known: by their heartbeat, or else as enrolled. */
export const STATION_SITES = Prisma.sql`(
  SELECT * FROM (
    SELECT s.id, s.revoked_at,
           coalesce((t.status #>> '{position,latitude}')::float8, s.latitude) AS latitude,
           coalesce((t.status #>> '{position,longitude}')::float8, s.longitude) AS longitude
    FROM stations s LEFT JOIN station_states t ON t.station_id = s.id) stations
  WHERE latitude IS NOT NULL) sites`;
