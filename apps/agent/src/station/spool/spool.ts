import { EventEmitter } from 'node:events';
import { codeOf, messageOf } from '../../base/errors.ts';
import type { Log } from '../../base/log.ts';
import { TaskQueue } from '../../base/pacing.ts';
import type { StationClock } from '../time/station-clock.ts';
import { currentTimeline, isSameTimeline, steadyMs } from '../../base/steady.ts';
import type { RecordFiles } from './record-files.ts';
import { PRIORITY, type NewRecord, type SpoolRecord } from './record.ts';

/** A dying card can hang a write for minutes; an alert does not wait for it. */
const SLOW_DISK_MS = 2000;
/** A few bursts of a beacon that is still on. */
const LIVE_MS = 300_000;
const MOST_LIVE = 32;

function byUrgency(a: SpoolRecord, b: SpoolRecord): number {
  return a.priority - b.priority || a.sequence - b.sequence;
}

/** The messages that the hub has not receipted yet. Emits `ready` when one can be sent. */
export class Spool extends EventEmitter<{ ready: [record: SpoolRecord] }> {
  dropped = 0;
  private readonly byId = new Map<string, SpoolRecord>();
  /** Least urgent first. */
  private ordered: SpoolRecord[] = [];
  private readonly beingWritten = new Set<SpoolRecord>();
  /** In memory only, or newer in memory, until the disk takes them. */
  private readonly unsaved = new Set<SpoolRecord>();
  private readonly disk = new TaskQueue();
  private nextSequence = 0;

  constructor(
    private readonly files: RecordFiles,
    private readonly limit: number,
    private readonly log: Log,
  ) {
    super();
  }

  async open(): Promise<void> {
    for (const record of await this.files.load()) {
      this.byId.set(record.message.id, record);
      this.nextSequence = Math.max(this.nextSequence, record.sequence + 1);
    }
    this.ordered = [...this.byId.values()].sort(byUrgency);
    this.enforceLimit();
  }

  get depth(): number {
    return this.byId.size;
  }

  get(id: string): SpoolRecord | undefined {
    return this.byId.get(id);
  }

  /** Distress first, and the newest first. A live distress, however doubtful, goes before old ones. */
  *mostUrgent(): Generator<SpoolRecord> {
    const live = new Set(
      [PRIORITY.distress, PRIORITY.doubtfulDistress].flatMap((priority) => this.liveOf(priority)),
    );
    for (const record of live) if (!this.beingWritten.has(record)) yield record;
    for (let index = this.ordered.length - 1; index >= 0; index--) {
      const record = this.ordered[index];
      if (!this.beingWritten.has(record) && !live.has(record)) yield record;
    }
  }

  /** Writes the record, then offers it for sending, even if the disk would not take it. */
  add(fresh: NewRecord): void {
    const record: SpoolRecord = { version: 1, sequence: this.nextSequence++, ...fresh };
    this.byId.set(record.message.id, record);
    const below = this.ordered.findLastIndex((other) => other.priority <= record.priority);
    this.ordered.splice(below + 1, 0, record);
    this.beingWritten.add(record);
    this.enforceLimit();

    const release = (): void => {
      clearTimeout(impatience);
      if (this.beingWritten.delete(record)) this.emit('ready', record);
    };
    const impatience = setTimeout(release, SLOW_DISK_MS);
    void this.disk.add(() => this.save(record)).then(release);
  }

  remove(record: SpoolRecord): void {
    this.forget(record);
    void this.disk.add(() => this.files.remove(record.message.id));
  }

  setAside(record: SpoolRecord, refusal: string): void {
    this.forget(record);
    this.log.warn(
      `the hub refused ${record.message.id}: ${refusal} (kept in ${this.files.asideFolder})`,
    );
    void this.disk.add(() => this.files.setAside(record, refusal));
  }

  /**
   * Restamps what was stamped with no good time. Even if the clock is still not good, the hub can
   * then correct these too, by the offset that it sees in today's heartbeats.
   */
  correctTimes(clock: Pick<StationClock, 'stamp'>): void {
    const timeline = currentTimeline();
    for (const record of this.ordered) {
      const { message, steady } = record;
      if (message.timeSource !== 'none' || !isSameTimeline(steady, timeline)) continue;
      const stamp = clock.stamp(steady.atMs, steady.uncertaintyMs);
      record.message = { ...message, ...stamp };
      if (stamp.timeSource !== 'none') this.unsaved.add(record);
    }
    void this.saveUnsaved();
  }

  /** One at a time, so that a new record never queues behind a long catching up. */
  async saveUnsaved(): Promise<void> {
    for (const record of [...this.unsaved].sort(byUrgency).reverse()) {
      if (!this.unsaved.has(record)) continue;
      await this.disk.add(() => this.save(record));
      if (this.unsaved.has(record)) return;
    }
    if (this.depth === 0) await this.disk.add(() => this.files.restoreReserve());
  }

  async close(): Promise<void> {
    await this.settled();
    await this.saveUnsaved();
    const { size } = this.unsaved;
    if (size > 0) this.log.warn(`stopping with ${size} receptions that the disk would not take`);
  }

  /** Resolves when the disk has been told everything so far. */
  settled(): Promise<void> {
    return this.disk.drained();
  }

  /** The newest first. Found by halving, since this runs at each receipt of a long backlog. */
  private liveOf(priority: number): SpoolRecord[] {
    let [low, high] = [0, this.ordered.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.ordered[middle].priority <= priority) low = middle + 1;
      else high = middle;
    }
    const { bootId } = currentTimeline();
    return this.ordered
      .slice(Math.max(0, low - MOST_LIVE), low)
      .filter((record) => record.priority === priority && record.steady.bootId === bootId)
      .filter(({ steady }) => steadyMs() - steady.atMs < LIVE_MS)
      .reverse();
  }

  private async save(record: SpoolRecord): Promise<void> {
    const isUrgent = record.priority >= PRIORITY.doubtfulDistress;
    const remedies = isUrgent
      ? [() => this.files.releaseReserve(), () => this.takeRoomFromLesser(record)]
      : [];
    while (this.byId.has(record.message.id)) {
      try {
        this.unsaved.delete(record);
        return await this.files.write(record);
      } catch (error) {
        const isFull = codeOf(error) === 'ENOSPC' || codeOf(error) === 'EDQUOT';
        const remedy = isFull ? remedies.shift() : undefined;
        if (this.byId.has(record.message.id)) this.unsaved.add(record);
        if (!remedy) {
          const cause = messageOf(error).split(',')[0];
          return this.log.warn(`cannot write to the spool (${cause}); holding on in memory`);
        }
        await remedy();
      }
    }
  }

  /** The lesser record is still sent, from memory. */
  private async takeRoomFromLesser(record: SpoolRecord): Promise<void> {
    const lesser = this.ordered.find(
      (other) => other.priority < record.priority && !this.unsaved.has(other),
    );
    if (!lesser) return;
    this.unsaved.add(lesser);
    await this.files.remove(lesser.message.id);
  }

  /** Drops, from the lowest priority, the oldest record of the beacon that has the most. */
  private enforceLimit(): void {
    while (this.depth > this.limit) {
      const tallies = new Map<string, { oldest: SpoolRecord; count: number }>();
      let largest = { oldest: this.ordered[0], count: 0 };
      for (const record of this.ordered) {
        if (record.priority !== this.ordered[0].priority) break;
        const tally = tallies.get(record.beacon) ?? { oldest: record, count: 0 };
        tallies.set(record.beacon, tally);
        if (++tally.count > largest.count) largest = tally;
      }
      this.remove(largest.oldest);
      this.dropped += 1;
      this.log.warn(`the spool is full (${this.limit}); dropping the least urgent receptions`);
    }
  }

  private forget(record: SpoolRecord): void {
    if (!this.byId.delete(record.message.id)) return;
    this.ordered.splice(this.ordered.lastIndexOf(record), 1);
    this.unsaved.delete(record);
    this.beingWritten.delete(record);
  }
}
