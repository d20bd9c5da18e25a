import { Module } from '@nestjs/common';
import { Echo } from './echo.controller.ts';

@Module({ controllers: [Echo] })
export class EchoModule {}
