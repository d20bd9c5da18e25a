export interface QueueLimits {
  /** A station may use up this many at once, after which it is served at `perSecond`. */
  burst: number;
  perSecond: number;
  waitingPerStation: number;
  waitingInAll: number;
}

interface Lane<T> {
  items: T[];
  allowance: number;
  allowanceAtMs: number;
}

/** One line for each station, served in turn, so that no station's flood delays another. */
export class FairQueue<T> {
  size = 0;
  /** In the order in which they will next be served. */
  private readonly lanes = new Map<string, Lane<T>>();

  constructor(private readonly limits: QueueLimits) {}

  /** False when there is no room. A station with nothing waiting has some even then. */
  offer(stationId: string, item: T, nowMs: number): boolean {
    const { burst, waitingPerStation, waitingInAll } = this.limits;
    const lane = this.lanes.get(stationId) ?? { items: [], allowance: burst, allowanceAtMs: nowMs };
    const roomInAll = lane.items.length === 0 ? 2 * waitingInAll : waitingInAll;
    if (lane.items.length >= waitingPerStation || this.size >= roomInAll) return false;
    lane.items.push(item);
    this.lanes.set(stationId, lane);
    this.size++;
    return true;
  }

  /** May be empty though items wait, if their stations are over their rate. */
  take(most: number, nowMs: number, mostPerStation = most): T[] {
    const { burst, perSecond } = this.limits;
    let ready: [string, Lane<T>][] = [];
    for (const [stationId, lane] of this.lanes) {
      const earned = ((nowMs - lane.allowanceAtMs) / 1000) * perSecond;
      lane.allowance = Math.min(burst, lane.allowance + earned);
      lane.allowanceAtMs = nowMs;
      if (lane.items.length > 0) ready.push([stationId, lane]);
      else if (lane.allowance === burst) this.lanes.delete(stationId);
    }

    const taken: T[] = [];
    for (let turn = 0; turn < mostPerStation && taken.length < most; turn++) {
      ready = ready.filter(([, { items, allowance }]) => items.length > 0 && allowance >= 1);
      if (ready.length === 0) break;
      for (const [stationId, lane] of ready.slice(0, most - taken.length)) {
        taken.push(...lane.items.splice(0, 1));
        lane.allowance--;
        this.lanes.delete(stationId);
        this.lanes.set(stationId, lane);
      }
    }
    this.size -= taken.length;
    return taken;
  }
}
