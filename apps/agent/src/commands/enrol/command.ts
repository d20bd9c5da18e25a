import type { Command } from 'commander';
import { languageOption } from '../../base/language.ts';
import type { EnrolFlags } from './enrol.ts';

export function registerEnrol(program: Command): void {
  program
    .command('enrol')
    .alias('enroll')
    .description('Join a hub: write the config, find the dongle and the GPS, start and check')
    .argument('<link>', "the one-time link from the hub's Stations page")
    .option('--config <file>', "write this file, and leave the system's service alone")
    .option('--gps <where>', "a serial port, gpsd's HOST:PORT, or none (default: look for one)")
    .addOption(languageOption())
    .action(async (link: string, flags: EnrolFlags) => {
      const { enrol } = await import('./enrol.ts');
      process.exitCode = await enrol(link, flags);
    });
}
