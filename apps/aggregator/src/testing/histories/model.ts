// What the rules of docs/tracking.md and docs/notifications.md promise, from the true times of the
// bursts that have reached the hub. It shares no code with the hub.
import type { Received } from './rig.ts';
import { MINUTE, STATION_PLACES, type ChannelSetting, type Place } from './steps.ts';

const ANEW_MS = 30 * MINUTE;
/** A service that has come back is tried again within this time. */
const RETRY_MS = 2 * MINUTE;

export interface Sent {
  timeMs: number;
  station: number;
  cancels: boolean;
  fix: Place | null;
}

export interface ChannelModel extends ChannelSetting {
  savedMs: number;
  /** Infinity while its service fails. */
  worksSinceMs: number;
}

export class BeaconModel {
  private readonly known: Sent[] = [];
  /** The channels that have rung since the last new alarm. */
  private readonly rung = new Set<number>();
  private isAnswered = false;
  private learntMs = 0;
  private closedMs = -Infinity;
  /** A burst has come that no acknowledgement or closing can have been about. */
  private mayRing = false;
  /** When a live burst raised the alarm that nobody has answered. */
  private raisedMs: number | null = null;

  constructor(readonly hexId: string) {}

  get last(): Sent | undefined {
    return this.known.at(-1);
  }

  private get isCancelled(): boolean {
    return this.last?.cancels ?? false;
  }

  /** The distress bursts since the last closing or 30 minutes of silence, oldest first. */
  get activation(): Sent[] {
    const open = this.known.filter(({ timeMs }) => timeMs > this.closedMs);
    const start = open.findLastIndex(
      ({ timeMs }, at) => at > 0 && timeMs - open[at - 1].timeMs > ANEW_MS,
    );
    return open.slice(Math.max(0, start)).filter(({ cancels }) => !cancels);
  }

  learn(sent: Sent, nowMs: number): void {
    const calls = this.known.filter(({ cancels }) => !cancels);
    const lastCallMs = calls.at(-1)?.timeMs ?? -Infinity;
    const isPastEnd = (endMs: number): boolean => lastCallMs <= endMs && endMs < sent.timeMs;
    const isNewAlarm =
      !sent.cancels &&
      (sent.timeMs - lastCallMs > ANEW_MS ||
        isPastEnd(this.closedMs) ||
        (this.isCancelled && isPastEnd(this.last!.timeMs)));
    const isUnknown = !sent.cancels && !calls.some(({ timeMs }) => timeMs >= sent.timeMs);

    this.learntMs = nowMs;
    this.known.push(sent);
    this.known.sort((a, b) => a.timeMs - b.timeMs);
    if (isNewAlarm) this.isAnswered = false;
    if (isUnknown && !this.isAnswered && nowMs - sent.timeMs <= ANEW_MS) this.mayRing = true;
    if (isNewAlarm || this.isCancelled) this.raisedMs = null;
    if (!sent.cancels && sent.timeMs === nowMs && !this.isAnswered) this.raisedMs ??= nowMs;
    if (isNewAlarm) this.rung.clear();
  }

  answer(closesAtMs?: number): void {
    this.closedMs = closesAtMs ?? this.closedMs;
    [this.raisedMs, this.mayRing, this.isAnswered] = [null, false, true];
  }

  /** The rules that these messages break, or their absence. */
  judge(received: Received[], channels: Map<number, ChannelModel>, nowMs: number): string[] {
    const faults: string[] = [];
    for (const { channel, text } of received.filter(
      (one) => one.rings && one.text.includes(this.hexId),
    )) {
      if (!this.mayRing || this.isCancelled)
        faults.push(`channel ${channel} rang for what is over or old: ${text}`);
      if (!channels.get(channel)?.enabled) faults.push(`channel ${channel} rang though it is off`);
      this.rung.add(channel);
    }
    for (const [index, channel] of channels) {
      if (this.isOwedARing(channel, nowMs) && !this.rung.has(index))
        faults.push(`channel ${index} has not rung for ${this.hexId}`);
    }
    return faults;
  }

  private isOwedARing(channel: ChannelModel, nowMs: number): boolean {
    const { raisedMs } = this;
    if (raisedMs === null || !channel.enabled) return false;
    const startMs = Math.max(raisedMs, channel.savedMs);
    const matchedMs = this.matchesSince(channel.area);
    const dueMs = Math.max(startMs, matchedMs) + channel.escalateAfterMinutes * MINUTE;
    // A channel that comes to a beacon long silent, or matches only by old news, may be told quietly.
    if (Math.max(channel.savedMs, matchedMs) - this.last!.timeMs > ANEW_MS) return false;
    const hasFailedSince =
      channel.worksSinceMs > Math.min(...this.activation.map(({ timeMs }) => timeMs));
    return nowMs >= Math.max(dueMs, channel.worksSinceMs + (hasFailedSince ? RETRY_MS : 0));
  }

  /** Since when the hub has surely known the beacon to be in this area; Infinity if it does not. */
  private matchesSince(area: Place | null): number {
    if (!area) return -Infinity;
    const { activation } = this;
    const fix = activation.findLast((sent) => sent.fix)?.fix;
    const matches = fix
      ? fix === area
      : activation.some(({ station }) => STATION_PLACES[station] === area);
    return matches ? this.learntMs : Infinity;
  }
}
