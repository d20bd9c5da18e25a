import { Module } from '@nestjs/common';
import { AccessModule } from '../access/access.module.ts';
import { SiteController } from './site.controller.ts';
import { SiteService } from './site.service.ts';

@Module({ imports: [AccessModule], controllers: [SiteController], providers: [SiteService] })
export class SiteModule {}
