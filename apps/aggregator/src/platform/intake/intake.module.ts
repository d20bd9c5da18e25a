import { Module } from '@nestjs/common';
import { Intake } from './intake.ts';

@Module({ providers: [Intake], exports: [Intake] })
export class IntakeModule {}
