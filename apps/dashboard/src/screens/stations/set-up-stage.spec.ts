import type { Station } from '@veille406/contracts';
import { setUpStage, type SetUpFacts } from './set-up-stage.ts';

const at = (seconds: number) => new Date(seconds * 1000).toISOString();
const seen = (health: Station['health'], seconds: number) => ({ health, lastSeenAt: at(seconds) });
const unused = { expiresAt: at(9000), usedAt: null };
const used = { ...unused, usedAt: at(100) };

test.each<[string, Partial<SetUpFacts>, string]>([
  ['the old computer still listens', { station: seen('listening', 110), link: unused }, 'waiting'],
  ['only the old one was heard', { station: seen('listening', 90), link: used }, 'starting'],
  ['nothing comes', { link: used, nowMs: 400_000 }, 'notConnected'],
  ['it listens', { station: seen('listening', 110), link: used }, 'listening'],
  ['it is deaf', { station: seen('deaf', 110), link: used }, 'faulty'],
  ['its antenna is off', { station: seen('degraded', 110), link: used }, 'faulty'],
  ['it has gone', { station: seen('offline', 110), link: used }, 'disconnected'],
  ['it took the file', { station: seen('listening', 110), link: unused, fileAtMs: 0 }, 'listening'],
  ['it was revoked', { station: seen('revoked', 110), link: null, fileAtMs: 0 }, 'expired'],
  ['nobody came in time', { link: unused, nowMs: 9_001_000 }, 'expired'],
])('when %s', (_, facts, stage) => {
  expect(setUpStage({ nowMs: 120_000, ...facts })).toBe(stage);
});
