import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { routes, type TimingReport } from '@veille406/contracts';
import { Endpoint } from '../../platform/http/endpoint.ts';
import { uplink, type Uplink } from '../../platform/mqtt/uplink.ts';
import { ExcerptIntake } from './excerpt-intake.ts';
import { TimingReporter } from './timing-report.ts';

@Controller()
export class TimingController {
  constructor(
    private readonly intake: ExcerptIntake,
    private readonly reporter: TimingReporter,
  ) {}

  @Endpoint(routes.getTiming)
  report(): Promise<TimingReport> {
    return this.reporter.report();
  }

  @EventPattern(uplink('timing'))
  receive(@Payload() message: Uplink): void {
    this.intake.receive(message);
  }
}
