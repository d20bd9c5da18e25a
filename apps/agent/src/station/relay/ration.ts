// A dish hears a third of the planet: its tests, and reference beacons that never stop.
import { decodeFrame, type FrameKind, type Integrity } from '@veille406/beacon';
import { Allowance } from '../../base/pacing.ts';

const HOUR_MS = 3_600_000;
const REPEAT_MS = 300_000;
const ROUTINE_AN_HOUR = 240;
const MOST_REMEMBERED = 2000;

interface Burst {
  frame: string;
  kind?: FrameKind;
  integrity?: Integrity;
  faint?: boolean;
  syncInDoubt?: boolean;
  selfTestCode?: boolean;
  atMs: number;
}

/** Lets every distress and cancellation through, and a sample of the rest. */
export class RelayRation {
  private readonly lastAtMs = new Map<string, number>();
  private readonly allowance = new Allowance(ROUTINE_AN_HOUR, HOUR_MS);

  admits({ frame, kind, integrity, faint, syncInDoubt, selfTestCode, atMs }: Burst): boolean {
    if (faint) return false;
    const options = { kind, integrity, syncInDoubt, selfTestCode, correct: false };
    const { classification, hexId } = decodeFrame(frame, options);
    if (classification === 'distress' || classification === 'cancellation') return true;
    if (atMs - (this.lastAtMs.get(hexId) ?? -Infinity) < REPEAT_MS) return false;
    if (!this.allowance.take()) return false;
    if (this.lastAtMs.size >= MOST_REMEMBERED) this.lastAtMs.clear();
    this.lastAtMs.set(hexId, atMs);
    return true;
  }
}
