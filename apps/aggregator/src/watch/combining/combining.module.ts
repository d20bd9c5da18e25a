import { Module } from '@nestjs/common';
import { IncidentsModule } from '../incidents/incidents.module.ts';
import { Combiner } from './combiner.ts';

@Module({ imports: [IncidentsModule], providers: [Combiner], exports: [Combiner] })
export class CombiningModule {}
