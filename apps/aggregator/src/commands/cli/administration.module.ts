import { Module } from '@nestjs/common';
import { EnrolmentModule } from '../../network/enrolment/enrolment.module.ts';
import { AccessModule } from '../../team/access/access.module.ts';

/** The part of the hub that commands run without starting it. */
@Module({ imports: [AccessModule, EnrolmentModule] })
export class AdministrationModule {}
