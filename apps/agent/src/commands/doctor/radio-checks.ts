import type { Language } from '@veille406/beacon';
import {
  describeFault,
  faultsOf,
  LOWEST_DONGLE_DBFS,
  type SourceStatus,
} from '@veille406/contracts';
import { sayIn } from '../../base/language.ts';
import { RISE } from '../../station/sources/noise-watch.ts';
import {
  faultOfSelfCheck,
  NO_SAMPLES,
  type SelfCheckResult,
} from '../../station/sources/self-check.ts';
import type { StationReport } from '../../station/station.ts';
import { findingOf, type Finding } from './finding.ts';

/** Stricter than the hub, which marks only a station that is badly clipped. */
const MAX_CLIPPED_FRACTION = 0.01;
const LOWEST_OTHER_DBFS = -70;
/** These have a check of their own. */
const CHECKED_APART = /^(level|noise|reference|self-check)-/;

export function checkSource(
  source: SourceStatus,
  report: StationReport,
  language: Language,
): Finding[] {
  const say = sayIn(language);
  const { name, state, restarts = 0, lostSamples } = source;
  const check = `radio ${name}`;
  // Time has run out for a radio that is still starting.
  const sources = [{ ...source, state: state === 'starting' ? 'stalled' : state } as const];
  const told = report.status.faults?.filter(({ code }) => code !== 'source-starting');
  const faults = faultsOf({ online: true, sources, faults: told }).filter(
    (fault) => fault.source === name,
  );
  const findings = faults
    .filter(({ code }) => !CHECKED_APART.test(code))
    .map((fault) => findingOf(check, fault, language));
  if (state !== 'running') return findings;

  if (findings.length === 0 && lostSamples) {
    findings.push({
      check,
      verdict: 'warning',
      found: say(`${lostSamples} samples lost`, `${lostSamples} échantillons perdus`),
      fix: say(
        'Check the power supply, the USB cable, and that "rateHz" is the true rate.',
        'Vérifiez l’alimentation, le câble USB, et que "rateHz" est la vraie fréquence d’échantillonnage.',
      ),
    });
  } else if (findings.length === 0) {
    findings.push({
      check,
      verdict: 'ok',
      found: say(`running, ${restarts} restarts`, `en marche, redémarrages : ${restarts}`),
    });
  }
  return [...findings, ...checkLevel(source, language), ...checkNoise(name, report, language)];
}

function checkLevel(source: SourceStatus, language: Language): Finding[] {
  const { name, type, levelDbfs, clippedFraction = 0 } = source;
  if (levelDbfs === undefined) return [];
  const check = `level ${name}`;
  const percent = (100 * clippedFraction).toFixed(1);
  const detail = sayIn(language)(
    `${levelDbfs} dBFS, ${percent}% clipped`,
    `${levelDbfs} dBFS, écrêtage ${percent} %`.replaceAll('.', ','),
  );
  if (clippedFraction > MAX_CLIPPED_FRACTION)
    return [findingOf(check, { code: 'level-too-high', detail }, language)];
  if (levelDbfs < (type.startsWith('rtl-') ? LOWEST_DONGLE_DBFS : LOWEST_OTHER_DBFS)) {
    return [findingOf(check, { code: 'level-too-low', detail }, language)];
  }
  return [{ check, verdict: 'ok', found: detail }];
}

function checkNoise(name: string, { status, noise }: StationReport, language: Language): Finding[] {
  const say = sayIn(language);
  const check = `noise ${name}`;
  const fault = status.faults?.find(
    ({ code, source }) => source === name && code.startsWith('noise-'),
  );
  if (fault) return [findingOf(check, fault, language)];
  const { nowDb, usualDb } = noise?.[name] ?? {};
  if (nowDb === undefined) return [];
  if (usualDb === undefined) {
    const found = say(
      'its usual floor is not learned yet, so nothing is known of the antenna',
      'le plancher habituel n’est pas encore appris : on ne sait rien de l’antenne',
    );
    return [{ check, verdict: 'ok', found }];
  }
  const changeDb = Math.round(nowDb - usualDb);
  const detail = `${changeDb > 0 ? '+' : ''}${changeDb} dB`;
  // The station waits to see whether a rise lasts; the doctor has only the present.
  if (changeDb >= RISE.db) return [findingOf(check, { code: 'noise-rose', detail }, language)];
  return [
    {
      check,
      verdict: 'ok',
      found: say(`${detail} from its usual floor`, `${detail} par rapport au plancher habituel`),
    },
  ];
}

export function checkSelfCheck(result: SelfCheckResult, language: Language): Finding {
  const say = sayIn(language);
  const check = `self-check ${result.source}`;
  if (!result.problem) {
    const found = say(
      `a synthetic burst reached the ${result.reached}. It starts after the radio, so it proves neither antenna nor tuning`,
      `une salve synthétique a atteint ${result.reached === 'hub' ? 'le serveur' : 'la station'}. Injectée après la radio, elle ne prouve ni l’antenne ni l’accord`,
    );
    return { check, verdict: 'ok', found };
  }
  if (result.problem === NO_SAMPLES) {
    return {
      check,
      verdict: 'warning',
      found: say(NO_SAMPLES, 'aucun échantillon auquel mêler la salve'),
      fix: say('Open the squelch and try again.', 'Ouvrez le squelch et recommencez.'),
    };
  }
  const code =
    faultOfSelfCheck(result)?.code ??
    (result.reached === 'station' ? 'self-check-unconfirmed' : 'source-failed');
  const { cause, remedy } = describeFault({ code }, language);
  return {
    check,
    verdict: 'failed',
    code,
    found: say(`${cause} (${result.problem})`, cause),
    fix: remedy,
  };
}
