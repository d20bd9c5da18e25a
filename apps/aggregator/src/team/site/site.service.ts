import { Injectable, NotFoundException, type OnModuleInit } from '@nestjs/common';
import type { HubInfo, MapSettings } from '@veille406/contracts';
import type { Response } from 'express';
import { createReadStream } from 'node:fs';
import { resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { HubConfig } from '../../platform/config/hub-config.ts';
import { version } from '../../platform/config/installation.ts';
import { UsageError } from '../../platform/config/usage-error.ts';
import { HubFactsRepository } from '../../platform/database/hub-facts.repository.ts';
import { UsersService } from '../access/users.service.ts';
import { mapSettings } from './map-settings.ts';

const PMTILES_SIGNATURE = 'PMTiles\x03';

@Injectable()
export class SiteService implements OnModuleInit {
  constructor(
    private readonly config: HubConfig,
    private readonly users: UsersService,
    private readonly facts: HubFactsRepository,
  ) {}

  /** A wrong map file should show at the start, not during a search. */
  async onModuleInit(): Promise<void> {
    const path = this.config.settings.VEILLE406_PMTILES;
    if (!path) return;
    const start = await text(createReadStream(path, { end: PMTILES_SIGNATURE.length - 1 })).catch(
      (error: Error) => {
        throw new UsageError(`VEILLE406_PMTILES: ${error.message}`);
      },
    );
    if (start !== PMTILES_SIGNATURE)
      throw new UsageError(`VEILLE406_PMTILES: ${path} is not a PMTiles version 3 file.`);
  }

  async info(): Promise<HubInfo> {
    return {
      version,
      simulation: this.config.simulation,
      needsFirstAdmin: await this.users.needsFirstAdmin(),
      restoredAt: (await this.facts.get('restored-at')) ?? null,
    };
  }

  mapSettings(): MapSettings {
    return mapSettings(this.config.settings);
  }

  sendMapFile(response: Response): void {
    const path = this.config.settings.VEILLE406_PMTILES;
    if (!path) throw new NotFoundException('This hub has no map file.');
    response.sendFile(resolve(path), {
      dotfiles: 'allow',
      headers: {
        'Content-Type': 'application/vnd.pmtiles',
        'Cache-Control': 'private, max-age=3600',
      },
    });
  }
}
