import { source, type SourceOfType } from '../../station/config/devices.ts';
import { listDongles } from '../../station/sources/dongle-list.ts';
import { findGain } from '../doctor/gain.ts';
import type { Words } from './wording.ts';

/** As it is written in a config. */
export interface DongleSetting {
  type: 'rtl-sdr';
  device?: string | number;
  gainDb?: number;
}

/** The first dongle that works, with the gain that suits the site: others may serve other programs. */
export async function findDongle(
  words: Words,
  tell: (line: string) => void,
  stop: AbortSignal,
): Promise<DongleSetting | undefined> {
  const dongles = await listDongles();
  if (dongles.length === 0) {
    tell(words.noDongle);
    return undefined;
  }
  tell(words.findingGain);
  for (const { index, product, serial } of dongles) {
    // Indexes change from one boot to the next. A lone dongle is not named, so that it can be replaced.
    const isUnique =
      serial !== '' && dongles.filter((other) => other.serial === serial).length === 1;
    const setting: DongleSetting = { type: 'rtl-sdr' };
    if (dongles.length > 1) setting.device = isUnique ? serial : index;
    const { bestDb, trials } = await findGain(
      source.parse(setting) as SourceOfType<'rtl-sdr'>,
      stop,
    );
    if (trials.length === 0) continue;
    tell(words.dongle(`${product} (${serial})`));
    if (dongles.length > 1) tell(words.otherDongles);
    if (bestDb !== undefined) tell(words.gain(bestDb));
    return { ...setting, gainDb: bestDb };
  }
  // The doctor will say why.
  return undefined;
}
