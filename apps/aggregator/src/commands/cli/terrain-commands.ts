import type { Command } from 'commander';
import { UsageError } from '../../platform/config/usage-error.ts';
import { print, settingsFor, tell } from './arguments.ts';

export function registerTerrain(program: Command): void {
  program
    .command('terrain')
    .description('elevation data')
    .command('fetch')
    .description('download the tiles within 100 km of the stations; the hub may be running')
    .action(async (_flags: object, command: Command) => {
      const settings = settingsFor(command);
      const { stationSites } = await import('./station-sites.ts');
      const sites = await stationSites(settings);
      if (sites.length === 0)
        throw new UsageError('No station has a position yet: give one first.');
      const { downloadTerrain } = await import('../../terrain/files/download.ts');
      const source = {
        folder: settings.terrainPath,
        urlPattern: settings.VEILLE406_TERRAIN_URL,
        sites,
      };
      let shown = -1;
      await downloadTerrain(source, ({ done, total, bytes }) => {
        if (done > shown) tell(`${done} of ${total} tiles, ${(bytes / 1e6).toFixed(1)} MB`);
        shown = done;
      }).catch((error: Error) => {
        throw new UsageError(`The download stopped: ${error.message}. Run this again to go on.`);
      });
      print(settings.terrainPath);
    });
}
