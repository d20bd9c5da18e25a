import { Injectable } from '@nestjs/common';
import { stationTopic, type ReceiptMessage } from '@veille406/contracts';
import { BrokerLink } from './broker-link.ts';

@Injectable()
export class Receipts {
  constructor(private readonly link: BrokerLink) {}

  /** Never fails: a station that misses its receipt sends the reception again. */
  send(stationId: string, receipt: ReceiptMessage): void {
    this.link.publish(stationTopic(stationId, 'receipts'), JSON.stringify(receipt));
  }
}
