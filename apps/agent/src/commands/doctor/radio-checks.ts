import type { SourceStatus } from '@veille406/contracts';
import type { SelfCheckResult } from '../../station/sources/self-check.ts';
import { remedyFor, type Finding } from './finding.ts';

const MAX_CLIPPED_FRACTION = 0.01;
/** An 8-bit converter's own rounding is near -50 dB: noise must be well above it. */
const LOWEST_DONGLE_DBFS = -42;
const LOWEST_OTHER_DBFS = -70;

export function checkSource(source: SourceStatus): Finding[] {
  const check = `radio ${source.name}`;
  const { state, detail, type, restarts } = source;
  const failed = (found: string, fix: string): Finding[] => [
    { check, verdict: 'failed', found, fix },
  ];
  const squelchHint = 'If it has a squelch, open it or set "squelch": true.';

  if (state === 'failed') return failed(detail ?? state, remedyFor(detail));
  if (state === 'flat') {
    return failed(
      'every sample is the same',
      `Unmute the input, or check its cable. ${squelchHint}`,
    );
  }
  if (state !== 'running') {
    const fix =
      type === 'udp'
        ? 'Turn on UDP audio in GQRX or SDR++, to the same host and port.'
        : `${remedyFor()} ${squelchHint}`;
    return failed('no samples are coming', fix);
  }

  const radio: Finding = { check, verdict: 'ok', found: `running, ${restarts ?? 0} restarts` };
  if (detail) {
    const fix = 'Lower "rateHz", or set "secondGeneration": false on a slow computer.';
    Object.assign(radio, { verdict: 'warning', found: detail, fix });
  } else if (source.lostSamples) {
    const fix = 'Check the power supply, the USB cable, and that "rateHz" is the true rate.';
    Object.assign(radio, { verdict: 'warning', found: `${source.lostSamples} samples lost`, fix });
  }
  return [radio, ...checkLevel(source)];
}

function checkLevel({ name, type, levelDbfs, clippedFraction = 0 }: SourceStatus): Finding[] {
  if (levelDbfs === undefined) return [];
  const check = `level ${name}`;
  const isDongle = type.startsWith('rtl-');
  const knob = isDongle ? '"gainDb"' : "the receiver's volume or the input's gain";
  const found = `${levelDbfs} dBFS, ${(100 * clippedFraction).toFixed(1)}% clipped`;
  if (clippedFraction > MAX_CLIPPED_FRACTION) {
    return [{ check, verdict: 'warning', found, fix: `Too strong: lower ${knob}.` }];
  }
  if (levelDbfs < (isDongle ? LOWEST_DONGLE_DBFS : LOWEST_OTHER_DBFS)) {
    const fix = `Too weak: raise ${knob}, and check the antenna and its cable.`;
    return [{ check, verdict: 'warning', found, fix }];
  }
  return [{ check, verdict: 'ok', found }];
}

export function checkSelfCheck({ source, reached, problem }: SelfCheckResult): Finding {
  const check = `self-check ${source}`;
  if (!problem) return { check, verdict: 'ok', found: `a synthetic burst reached the ${reached}` };
  if (reached === 'station') {
    const fix = 'The radio side works. Check the link above, and that the hub itself is running.';
    return { check, verdict: 'failed', found: `decoded, but ${problem}`, fix };
  }
  return problem.includes('no samples')
    ? { check, verdict: 'warning', found: problem, fix: 'Open the squelch and try again.' }
    : {
        check,
        verdict: 'failed',
        found: problem,
        fix: 'Mend the level first, and look for interference.',
      };
}
