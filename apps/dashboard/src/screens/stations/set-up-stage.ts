import type { Station } from '@veille406/contracts';

/** Finding the gain and the GPS, then starting, on a slow computer. */
const CONNECTS_WITHIN_MS = 120_000;

export type SetUpStage =
  'waiting' | 'expired' | 'starting' | 'notConnected' | 'disconnected' | 'faulty' | 'listening';

export interface SetUpFacts {
  station?: Pick<Station, 'health' | 'lastSeenAt'>;
  /** Null once the hub has no link for this station. */
  link?: { expiresAt: string; usedAt: string | null } | null;
  /** When a config file was handed out, whose password replaced any earlier one. */
  fileAtMs?: number;
  nowMs: number;
}

/** What an earlier computer said under the same name proves nothing of the one being set up. */
export function setUpStage({ station, link, fileAtMs, nowMs }: SetUpFacts): SetUpStage {
  const usedMs = link?.usedAt ? Date.parse(link.usedAt) : undefined;
  const sinceMs = usedMs ?? fileAtMs ?? Infinity;
  if (station && station.health !== 'revoked' && Date.parse(station.lastSeenAt ?? '') > sinceMs) {
    if (station.health === 'listening') return 'listening';
    return station.health === 'offline' ? 'disconnected' : 'faulty';
  }
  if (usedMs !== undefined)
    return nowMs - usedMs < CONNECTS_WITHIN_MS ? 'starting' : 'notConnected';
  return link === null || Date.parse(link?.expiresAt ?? '') < nowMs ? 'expired' : 'waiting';
}
