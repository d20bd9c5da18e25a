import type { Addresses } from './addresses.ts';
import type { Settings } from './settings.ts';

/** What features need to know of the hub they run in. */
export class HubConfig {
  readonly dataFolder: string;
  /** Where people reach the dashboard, with no final slash. */
  readonly publicUrl: string;
  /** True for the demo, which must never reach a real notification channel. */
  readonly simulation: boolean;
  readonly webhookUrl?: string;

  constructor(
    readonly settings: Settings,
    readonly addresses: Addresses,
  ) {
    this.publicUrl = addresses.publicUrl;
    this.dataFolder = settings.dataFolder;
    this.simulation = settings.VEILLE406_SIMULATION;
    this.webhookUrl = settings.VEILLE406_WEBHOOK_URL;
  }
}
