import { once } from 'node:events';
import type { StationConfig } from '../../station/config/schema.ts';
import type { Source } from '../../station/sources/source.ts';
import { VERSION } from '../../base/version.ts';
import { claimDataFolder } from '../../station/control.ts';
import type { Outputs } from './outputs.ts';
import { stopOnSignal } from '../../base/signals.ts';
import { Station } from '../../station/station.ts';

/** Keeps a station up until `work` ends or a signal comes. */
export async function runStation(
  config: StationConfig,
  sources: Source[],
  outputs: Outputs,
  work: (station: Station, stop: AbortSignal) => Promise<void>,
): Promise<void> {
  const { id, mqtt, dataFolder } = config;
  const station = new Station(config, sources, outputs.log);
  const release = await claimDataFolder(dataFolder, station);
  const stop = stopOnSignal();
  const stopped = once(stop, 'abort');
  try {
    outputs.log.info(
      `veille406 ${VERSION}, station ${id}${mqtt ? '' : ', no hub'}, data in ${dataFolder}`,
    );
    outputs.follow(station);
    await station.start();
    await Promise.race([work(station, stop), stopped]);
  } finally {
    await station.stop();
    await outputs.close();
    release();
  }
}
