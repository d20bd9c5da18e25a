import { Module } from '@nestjs/common';
import { AttemptsRepository } from '../../team/access/attempts.repository.ts';
import { EnrolmentLinksController } from './enrolment-links.controller.ts';
import { EnrolmentLinksRepository } from './enrolment-links.repository.ts';
import { EnrolmentLinksService } from './enrolment-links.service.ts';
import { EnrolmentController } from './enrolment.controller.ts';
import { EnrolmentService } from './enrolment.service.ts';
import { MosquittoFiles } from './mosquitto-files.ts';
import { StationsRepository } from './stations.repository.ts';

@Module({
  controllers: [EnrolmentController, EnrolmentLinksController],
  providers: [
    AttemptsRepository,
    EnrolmentLinksRepository,
    EnrolmentLinksService,
    EnrolmentService,
    MosquittoFiles,
    StationsRepository,
  ],
})
export class EnrolmentModule {}
