// Decides which bursts the station times, and when it may leave its watch to do so.
import type { StationFault } from '@veille406/contracts';
import { messageOf } from '../../base/errors.ts';
import type { Log } from '../../base/log.ts';
import type { MayLeave, Visit } from '../excursions/reference-radio.ts';
import type { Reception } from '../receptions/reception.ts';
import type { Source } from '../sources/source.ts';
import { AwayBudget } from './away-budget.ts';
import { BeaconDiary, type Purpose } from './beacon-diary.ts';
import { MeasurementSender, type TimingUplink } from './measurement-sender.ts';

const CHECK_TRIES = 3;

/** With no `visit`, the station could not leave its watch just then. */
export interface ReferenceCheck {
  source: string;
  frequencyHz: number;
  visit: Visit | null;
}

export class BurstTiming {
  private readonly diary = new BeaconDiary();
  private readonly budget: AwayBudget;
  private readonly sender: MeasurementSender | undefined;

  constructor(
    perDay: number,
    uplink: TimingUplink | undefined,
    private readonly log: Log,
  ) {
    this.budget = new AwayBudget(perDay);
    this.sender = uplink && new MeasurementSender(uplink, log);
  }

  get faults(): StationFault[] {
    return this.sender?.wasCutOff ? [{ code: 'timing-refused' }] : [];
  }

  /** Takes every reception of every source, once it is in the spool. It never rejects. */
  async take({ heard, decoded, message }: Reception): Promise<void> {
    if (heard.relayed || heard.homing || heard.unreadable) return;
    try {
      this.diary.note(heard, decoded);
      if (!decoded || !heard.measure || !this.sender?.isReady) return;
      const purpose = this.diary.choose(decoded, Date.parse(message.time));
      if (!purpose) return;
      const measurement = await heard.measure(this.permit(purpose));
      const isSent = measurement && (await this.sender.send(message.id, measurement));
      this.log.info(`${isSent ? 'timed' : 'did not time'} a burst of ${decoded.hexId}`);
    } catch (error) {
      this.log.warn(`a burst could not be timed: ${messageOf(error)}`);
    }
  }

  async check({ name, referenceRadio: radio }: Source): Promise<ReferenceCheck[]> {
    if (!radio) return [];
    let visit: Visit | null = null;
    // A station that has only just started, or is very busy, may miss its moment.
    for (let tries = 0; tries < CHECK_TRIES && !visit?.isHeard; tries++)
      visit = (await radio.check(this.permit('check'))) ?? visit;
    return [{ source: name, frequencyHz: radio.reference.frequencyHz, visit }];
  }

  private permit(purpose: Purpose | 'check'): MayLeave {
    return (fromMs, untilMs) => {
      const objection = this.diary.isAnyDue(fromMs, untilMs)
        ? 'a beacon is due'
        : this.budget.take(purpose, fromMs, untilMs);
      if (objection) this.log.info(`not visiting the timing reference: ${objection}`);
      return !objection;
    };
  }
}
