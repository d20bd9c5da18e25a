import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { Receipts } from '../platform/mqtt/receipts.ts';
import { uplink, type Uplink } from '../platform/mqtt/uplink.ts';

/** Keeps what reaches the handlers and receipts each reception, to test the transport alone. */
@Controller()
export class Echo {
  readonly receptions: Uplink[] = [];
  readonly statuses: Uplink[] = [];

  constructor(private readonly receipts: Receipts) {}

  @EventPattern(uplink('receptions'))
  onReception(@Payload() message: Uplink): void {
    this.receptions.push(message);
    const id = /"id":"([^"]+)"/.exec(message.payload.toString())?.[1] ?? null;
    if (id === 'throw') throw new Error('A handler that fails');
    this.receipts.send(message.stationId, { id, status: 'stored' });
  }

  @EventPattern(uplink('status'))
  onStatus(@Payload() message: Uplink): void {
    this.statuses.push(message);
  }

  sendersOf(text: string): string[] {
    return [...this.receptions, ...this.statuses]
      .filter(({ payload }) => payload.includes(text))
      .map(({ stationId }) => stationId);
  }
}
