import { NotFoundException, StreamableFile } from '@nestjs/common';
import { routes, STATION_PACKAGE_FILE } from '@veille406/contracts';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { join } from 'node:path';
import { installationRoot } from '../../platform/config/installation.ts';

const PATH = join(installationRoot, 'infra/debian/dist', STATION_PACKAGE_FILE);

/** The station's Debian package, which is built and packed with the hub. */
export async function stationPackage(): Promise<StreamableFile> {
  const { size } = await stat(PATH).catch(() => {
    throw new NotFoundException("The station's package is not built. Run: npm run build");
  });
  return new StreamableFile(createReadStream(PATH), {
    type: routes.downloadStationPackage.produces[0],
    disposition: `attachment; filename="${STATION_PACKAGE_FILE}"`,
    length: size,
  });
}
