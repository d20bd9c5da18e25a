// Proves from the samples that a dongle has left the broadcast, since `rtl_tcp` never says so. While
// they still look like it, the command is sent again, and then the connection is made anew.
import { textureOf, type Texture } from '@veille406/modem';
import { steadyMs } from '../../base/steady.ts';

/** Chosen: textures that differ by these are not the same signal. */
const DISTINCT = { levelDb: 3, steadyShare: 0.4 };
/** Chosen: enough for noise never to look steady. */
const READING_BYTES = 16_384;
/** Derived: longer than any burst, which may look like a broadcast, and than a block of `rtl_tcp`. */
const STUCK_AFTER_MS = 2500;
const RETRY_MS = { first: 1000, whenStuck: 10_000 };

function distance(a: Texture, b: Texture): number {
  return Math.hypot(
    (a.levelDb - b.levelDb) / DISTINCT.levelDb,
    (a.steadyShare - b.steadyShare) / DISTINCT.steadyShare,
  );
}

export class Homecoming {
  isStuck = false;
  private doubt: { home: Texture; away: Texture; sinceMs: number; retriedMs: number } | undefined;
  private held: Uint8Array = new Uint8Array(0);

  constructor(
    private readonly retune: () => void,
    private readonly reconnect: () => void,
  ) {}

  get isProved(): boolean {
    return !this.doubt;
  }

  /** Call it with what the band looked like before the excursion, and during it. */
  expect(home: Texture, away: Texture): void {
    // The samples cannot tell, so the command is given a second chance.
    if (!(distance(home, away) >= 1)) return this.retune();
    this.doubt = { home, away, sinceMs: steadyMs(), retriedMs: -Infinity };
    this.held = new Uint8Array(0);
  }

  /** Takes the samples that follow, of which the first byte is at `firstByte` of their stream. */
  watch(bytes: Uint8Array, firstByte: number): void {
    const { doubt } = this;
    if (!doubt) return;
    this.held = Buffer.concat([this.held, bytes]);
    if (this.held.length <= READING_BYTES) return;
    const end = this.held.length - ((firstByte + bytes.length) % 2);
    const now = textureOf(this.held.subarray(end - READING_BYTES, end));
    this.held = new Uint8Array(0);
    if (distance(now, doubt.away) >= Math.min(1, distance(now, doubt.home))) {
      this.doubt = undefined;
      this.isStuck = false;
      return;
    }
    const nowMs = steadyMs();
    if (!this.isStuck && nowMs - doubt.sinceMs > STUCK_AFTER_MS) {
      // Only once: a steady carrier in the band that looks the same must not keep the radio restarting.
      this.isStuck = true;
      this.reconnect();
    } else if (nowMs - doubt.retriedMs > (this.isStuck ? RETRY_MS.whenStuck : RETRY_MS.first)) {
      doubt.retriedMs = nowMs;
      this.retune();
    }
  }
}
