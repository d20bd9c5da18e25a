// The right gain lifts the noise of the antenna well over the rounding of the 8-bit converter, and
// no further: each decibel more is one less before a neighbour overloads the dongle.
import type { Language } from '@veille406/beacon';
import { bytesPerSecond, createReceiver, type SignalHealth } from '@veille406/modem';
import { sayIn } from '../../base/language.ts';
import { dongleFeed, dongleFormat, type Dongle } from '../../station/sources/dongle.ts';
import type { Finding } from './finding.ts';

/** Some of the steps of the R820T and R828D. Another tuner takes its nearest. */
const GAINS_DB = [0, 14.4, 22.9, 29.7, 36.4, 42.1, 49.6];
/** 18 dB over the converter's rounding, which then costs under 0.1 dB. */
const ENOUGH_NOISE_DBFS = -32;
/** Up to this much under it, the loss is still under 0.3 dB. */
const SHORTFALL_DB = 5;
const OVERLOAD = { levelDbfs: -12, clippedFraction: 0.001 };
/** A working tuner's noise rises by far more, over its 50 dB of gain. */
const LEAST_RISE_DB = 3;
const SETTLING_SECONDS = 0.15;
const MEASURED_SECONDS = 0.4;
const TIME_LIMIT_MS = 5000;

export interface GainTrial {
  gainDb: number;
  /** Over the whole stream, from the floor between any signals. */
  noiseDbfs: number;
  isOverloaded: boolean;
}

export interface GainSurvey {
  /** Undefined if the noise does not follow the gain, or the dongle stopped answering. */
  bestDb: number | undefined;
  trials: GainTrial[];
}

/** Opens the dongle at each gain in turn, for about ten seconds in all. It must be free. */
export async function findGain(dongle: Dongle, stop?: AbortSignal): Promise<GainSurvey> {
  const gainsDb = new Set(dongle.gainDb === 'auto' ? GAINS_DB : [...GAINS_DB, dongle.gainDb]);
  const trials: GainTrial[] = [];
  for (const gainDb of [...gainsDb].sort((a, b) => a - b)) {
    const health = stop?.aborted ? undefined : await measure({ ...dongle, gainDb });
    if (health?.noiseFloorDbfsPerHz == null) return { bestDb: undefined, trials: [] };
    trials.push({
      gainDb,
      noiseDbfs: health.noiseFloorDbfsPerHz + 10 * Math.log10(dongle.rateHz),
      isOverloaded:
        health.levelDbfs > OVERLOAD.levelDbfs || health.clippedFraction > OVERLOAD.clippedFraction,
    });
  }
  return { bestDb: bestOf(trials)?.gainDb, trials };
}

function bestOf(trials: GainTrial[]): GainTrial | undefined {
  const [lowest, highest] = [trials[0], trials[trials.length - 1]];
  if (!highest.isOverloaded && highest.noiseDbfs - lowest.noiseDbfs < LEAST_RISE_DB)
    return undefined;
  const usable = trials.filter(({ isOverloaded }) => !isOverloaded);
  return usable.find(({ noiseDbfs }) => noiseDbfs >= ENOUGH_NOISE_DBFS) ?? usable.at(-1) ?? lowest;
}

async function measure(dongle: Dongle): Promise<SignalHealth | undefined> {
  const format = dongleFormat(dongle);
  const bytesIn = (seconds: number): number =>
    2 * Math.round((seconds * bytesPerSecond(format)) / 2);
  const [from, to] = [bytesIn(SETTLING_SECONDS), bytesIn(SETTLING_SECONDS + MEASURED_SECONDS)];
  const chunks: Uint8Array[] = [];
  let byteCount = 0;
  let finish!: () => void;
  const finished = new Promise<void>((resolve) => (finish = resolve));
  const timer = setTimeout(finish, TIME_LIMIT_MS);
  const close = dongleFeed(dongle)({
    opened: () => undefined,
    troubled: () => undefined,
    ended: finish,
    data(bytes) {
      if (byteCount >= to) return;
      chunks.push(bytes);
      if ((byteCount += bytes.length) >= to) finish();
    },
  });
  await finished;
  clearTimeout(timer);
  await close();
  if (byteCount < to) return undefined;
  const receiver = createReceiver(format, { watchHz: dongle.frequencyHz });
  receiver.push(Buffer.concat(chunks).subarray(from, to));
  return receiver.health();
}

export function checkGain(
  dongle: Dongle & { name: string },
  { bestDb, trials }: GainSurvey,
  language: Language,
): Finding {
  const say = sayIn(language);
  const check = `gain ${dongle.name}`;
  const best = trials.find(({ gainDb }) => gainDb === bestDb);
  const present = trials.find(({ gainDb }) => gainDb === dongle.gainDb);
  const warning = (found: string, fix: string): Finding => ({
    check,
    verdict: 'warning',
    found,
    fix,
  });
  if (!best) {
    return warning(
      trials.length > 0
        ? say('the noise does not rise with the gain', 'le bruit ne monte pas avec le gain')
        : say('it could not be measured', 'la mesure n’a pas abouti'),
      say(
        'Check the antenna, plug the dongle in again, and try once more.',
        'Vérifiez l’antenne, rebranchez la clé, et recommencez.',
      ),
    );
  }
  if (best.isOverloaded) {
    return warning(
      say('the dongle is overloaded at every gain', 'la clé sature quel que soit le gain'),
      say(
        'Put a 406 MHz filter before it, or remove the amplifier.',
        'Placez un filtre 406 MHz avant la clé, ou retirez le préamplificateur.',
      ),
    );
  }
  const fix = say(
    `Set "gainDb": ${best.gainDb} for this source.`,
    `Indiquez "gainDb": ${best.gainDb} pour cette source.`,
  );
  if (!present)
    return warning(
      say(
        'an automatic gain falls under a strong neighbour',
        'un gain automatique chute près d’un émetteur puissant',
      ),
      fix,
    );
  if (present.isOverloaded)
    return warning(
      say(`${present.gainDb} dB overloads the dongle`, `à ${present.gainDb} dB, la clé sature`),
      fix,
    );
  if (present.noiseDbfs < Math.min(best.noiseDbfs - 1, ENOUGH_NOISE_DBFS - SHORTFALL_DB)) {
    return warning(
      say(
        `${present.gainDb} dB is too low for weak beacons`,
        `${present.gainDb} dB ne suffit pas pour les balises faibles`,
      ),
      fix,
    );
  }
  const found = say(
    `${present.gainDb} dB suits this site; the best is ${best.gainDb} dB`,
    `${present.gainDb} dB convient à ce site ; le meilleur gain est ${best.gainDb} dB`,
  );
  return { check, verdict: 'ok', found };
}
