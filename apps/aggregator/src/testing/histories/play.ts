// Plays one history against the hub, and holds each step to the model.
import { decodeFrame, encodeFrame } from '@veille406/beacon';
import { randomUUID } from 'node:crypto';
import { HandlingService } from '../../watch/incidents/handling.service.ts';
import { BeaconModel, type ChannelModel, type Sent } from './model.ts';
import type { Rig } from './rig.ts';
import {
  BEACON_COUNT,
  HOUR,
  PLACES,
  STATION_PLACES,
  type ChannelSetting,
  type History,
  type Place,
  type Step,
} from './steps.ts';

const PERIOD_MS = 50_000;
const SOURCES = [{ name: 'dongle', type: 'rtl-sdr', state: 'running' }];

/** Synthetic ELT(DT)s, which can cancel. */
function frameOf(beacon: number, { cancels, fix }: Pick<Sent, 'cancels' | 'fix'>): string {
  const identity = { aircraftAddress: `38${beacon}A5${beacon}` };
  return encodeFrame({
    protocol: 'elt-dt',
    identity,
    cancellation: cancels,
    position: fix && PLACES[fix],
  });
}

interface Kept {
  beacon: number;
  sent: Sent;
  reception: { id: string };
}

class World {
  readonly channels = new Map<number, ChannelModel>();
  readonly beacons = Array.from(
    { length: BEACON_COUNT },
    (_, index) => new BeaconModel(decodeFrame(frameOf(index, { cancels: false, fix: null })).hexId),
  );
  private readonly places: Place[] = this.beacons.map(() => 'north');
  /** `spool` is null while the link is up. */
  private readonly stations = STATION_PLACES.map(() => ({
    errorMs: 0,
    clockId: randomUUID(),
    spool: null as Kept[] | null,
  }));

  constructor(private readonly rig: Rig) {}

  async take(step: Step): Promise<void> {
    const { rig, stations } = this;
    rig.advance(
      step.name === 'wait'
        ? step.ms
        : step.name === 'burst' || step.name === 'cancel'
          ? PERIOD_MS
          : 3000,
    );
    switch (step.name) {
      case 'burst':
        return this.send(
          step.beacon,
          step.hearers,
          { cancels: false, fix: step.hasFix ? this.places[step.beacon] : null },
          step.stampAheadMs,
        );
      case 'cancel':
        return this.send(step.beacon, step.hearers, { cancels: true, fix: null }, 0);
      case 'move':
        return void (this.places[step.beacon] = step.place);
      case 'wait':
        await this.beat();
        return rig.fireTimers();
      case 'set-clock':
        // What a clock did while its link was down, no hub can know.
        if (stations[step.station].spool) return;
        stations[step.station].errorMs = step.errorMs;
        return this.beat();
      case 'cut-link':
        stations[step.station].spool ??= [];
        return rig.report(step.station, { online: false });
      case 'restore-links':
        return this.restoreLinks(step.isNewestFirst);
      case 'break-channel':
        rig.failing.set(step.channel, step.status);
        return this.markWorking(step.channel, Infinity);
      case 'mend-channels':
        for (const channel of rig.failing.keys()) this.markWorking(channel, Date.now());
        return rig.failing.clear();
      case 'save-channel':
        return this.saveChannel(step.channel, step.setting);
      case 'acknowledge':
      case 'close':
        return this.answer(step.beacon, step.name);
      case 'restart':
        return rig.hub.restart();
    }
  }

  async beat(): Promise<void> {
    for (const [index, { spool }] of this.stations.entries())
      if (!spool)
        await this.rig.report(index, { online: true, ...this.stamp(index), sources: SOURCES });
  }

  async saveChannel(index: number, setting: ChannelSetting): Promise<void> {
    const worksSinceMs = this.rig.failing.has(index)
      ? Infinity
      : (this.channels.get(index)?.worksSinceMs ?? -Infinity);
    this.channels.set(index, { ...setting, savedMs: Date.now(), worksSinceMs });
    await this.rig.saveChannel(index, setting);
  }

  /** The hub shows the last burst at its true time, and no old position as the present one. */
  async checkShown(beacon: BeaconModel): Promise<void> {
    const { last, activation } = beacon;
    if (!last) return;
    const [shown] = await this.rig.incidentsOf(beacon.hexId);
    expect(Date.parse(shown.lastHeardAt)).toBe(last.timeMs);
    if (activation.length === 0 || last.cancels) return;
    const fix = activation.findLast((sent) => sent.fix)?.fix;
    expect(shown.state).not.toMatch(/closed|cancelled/);
    if (fix)
      expect([shown.position?.latitude.toFixed(1), shown.positionDetail?.old]).toEqual([
        PLACES[fix].latitude.toFixed(1),
        false,
      ]);
    else expect(shown.positionDetail?.old).not.toBe(false);
  }

  private stamp(station: number, aheadMs = 0) {
    const { errorMs, clockId } = this.stations[station];
    return {
      time: new Date(Date.now() + errorMs + aheadMs).toISOString(),
      timeSource: 'ntp',
      clockId,
    };
  }

  private markWorking(index: number, worksSinceMs: number): void {
    const channel = this.channels.get(index);
    if (channel) channel.worksSinceMs = worksSinceMs;
  }

  private async send(
    beacon: number,
    hearers: number[],
    said: Pick<Sent, 'cancels' | 'fix'>,
    stampAheadMs: number,
  ): Promise<void> {
    for (const station of hearers) {
      const { spool, errorMs } = this.stations[station];
      // A stray stamp is told from a backlog only by being in the future when it arrives.
      const stamp = this.stamp(station, spool || errorMs ? 0 : stampAheadMs);
      const reception = { id: randomUUID(), letter: 'A', frame: frameOf(beacon, said), ...stamp };
      const kept = { beacon, reception, sent: { ...said, station, timeMs: Date.now() } };
      if (spool) spool.push(kept);
      else await this.deliver([kept]);
    }
  }

  private async restoreLinks(isNewestFirst: boolean): Promise<void> {
    const kept = this.stations.flatMap(({ spool }) => spool ?? []);
    for (const station of this.stations) station.spool = null;
    await this.beat();
    await this.deliver(isNewestFirst ? kept.reverse() : kept);
  }

  private async deliver(kept: Kept[]): Promise<void> {
    const receipts = await Promise.all(
      kept.map(({ sent, reception }) => this.rig.publish(sent.station, reception)),
    );
    expect(receipts).toEqual(kept.map(() => 'stored'));
    for (const { beacon, sent } of kept.toSorted((a, b) => a.sent.timeMs - b.sent.timeMs))
      this.beacons[beacon].learn(sent, Date.now());
  }

  private async answer(index: number, how: 'acknowledge' | 'close'): Promise<void> {
    const beacon = this.beacons[index];
    const handling = this.rig.hub.get(HandlingService);
    const open = (await this.rig.incidentsOf(beacon.hexId))
      .filter(({ closure }) => !closure)
      .map(({ id }) => id);
    if (open.length === 0) return;
    if (how === 'close') await handling.closeMany(open, 'F4ABC', { outcome: 'other' });
    else for (const id of open) await handling.acknowledge(id, 'F4ABC');
    beacon.answer(how === 'close' ? Date.now() : undefined);
  }
}

/** Throws at the first step that breaks a rule. Gives the number of rings, to show that there were some. */
export async function play(rig: Rig, { channels, steps }: History): Promise<number> {
  await rig.reset();
  rig.advance(100 * HOUR);
  const world = new World(rig);
  for (const [index, setting] of channels.entries()) await world.saveChannel(index, setting);
  await world.beat();

  let rings = 0;
  for (const [at, step] of steps.entries()) {
    await world.take(step);
    const received = await rig.settle();
    const faults = world.beacons.flatMap((beacon) =>
      beacon.judge(received, world.channels, Date.now()),
    );
    if (faults.length > 0) throw new Error(`After step ${at} (${step.name}): ${faults.join('; ')}`);
    rings += received.filter((message) => message.rings).length;
    if (step.name === 'burst') await world.checkShown(world.beacons[step.beacon]);
  }
  for (const beacon of world.beacons) await world.checkShown(beacon);
  return rings;
}
