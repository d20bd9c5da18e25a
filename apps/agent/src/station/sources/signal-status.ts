import type { SourceStatus, Spectrum } from '@veille406/contracts';
import type { SignalHealth, StreamFormat } from '@veille406/modem';
import { rounded } from '../../base/numbers.ts';

const SPECTRUM_POINTS = 128;
const SILENCE_DB = -200;

export function describeSignal(health: SignalHealth, format: StreamFormat): Partial<SourceStatus> {
  return {
    levelDbfs: rounded(health.levelDbfs, 1),
    noiseFloorDbfsPerHz: rounded(health.noiseFloorDbfsPerHz, 1),
    clippedFraction: rounded(health.clippedFraction, 4),
    spectrum: health.spectrum ? coarsen(health.spectrum, format.centreHz ?? 0) : undefined,
  };
}

/** Each point is the peak of its group, so that a narrow interferer still shows. */
function coarsen(fine: NonNullable<SignalHealth['spectrum']>, centreHz: number): Spectrum {
  const group = Math.max(1, Math.ceil(fine.levelsDb.length / SPECTRUM_POINTS));
  const levelsDb = [];
  for (let at = 0; at < fine.levelsDb.length; at += group) {
    levelsDb.push(rounded(Math.max(...fine.levelsDb.slice(at, at + group))) ?? SILENCE_DB);
  }
  const startHz = centreHz + fine.startOffsetHz + (fine.stepHz * (group - 1)) / 2;
  return { startHz: Math.round(startHz), stepHz: fine.stepHz * group, levelsDb };
}
