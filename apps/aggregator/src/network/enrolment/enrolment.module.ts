import { Module } from '@nestjs/common';
import { EnrolmentController } from './enrolment.controller.ts';
import { EnrolmentService } from './enrolment.service.ts';
import { MosquittoFiles } from './mosquitto-files.ts';
import { StationsRepository } from './stations.repository.ts';

@Module({
  controllers: [EnrolmentController],
  providers: [EnrolmentService, MosquittoFiles, StationsRepository],
})
export class EnrolmentModule {}
