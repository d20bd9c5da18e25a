import type { Command } from 'commander';
import { DEFAULT_MQTT_PORT, DEFAULT_PORT, portNumber } from '../../platform/config/settings.ts';
import { parsedBy, settingsFor } from './arguments.ts';

interface StartFlags {
  port?: number;
  mqttPort?: number;
  host?: string;
  json?: boolean;
}

export function registerStart(program: Command): void {
  program
    .command('start')
    .description(
      'run the hub, with its own database and broker unless DATABASE_URL or MQTT_URL is set',
    )
    .option(
      '--port <n>',
      `dashboard and API; 0 for a free one (default: ${DEFAULT_PORT})`,
      parsedBy(portNumber),
    )
    .option(
      '--mqtt-port <n>',
      `embedded broker; 0 for a free one (default: ${DEFAULT_MQTT_PORT})`,
      parsedBy(portNumber),
    )
    .option('--host <address>', 'address to listen on; 0.0.0.0 for every one (default: 127.0.0.1)')
    .option('--json', 'once ready, print the addresses as one line of JSON')
    .action(async (flags: StartFlags, command: Command) => {
      const settings = settingsFor(command, {
        VEILLE406_PORT: flags.port?.toString(),
        VEILLE406_MQTT_PORT: flags.mqttPort?.toString(),
        VEILLE406_HOST: flags.host,
      });
      const { runUntilStopped } = await import('./run-until-stopped.ts');
      await runUntilStopped(settings, flags.json ?? false);
    });
}
