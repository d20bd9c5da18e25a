import type { Language } from '@veille406/beacon';
import { faultInWords } from '@veille406/contracts';
import { statfsSync } from 'node:fs';
import { sayIn } from '../../base/language.ts';
import type { StationConfig } from '../../station/config/schema.ts';
import type { StationReport } from '../../station/station.ts';
import { describeLink } from '../../station/uplink/link-fault.ts';
import { findingOf, type Finding } from './finding.ts';

const LEAST_FREE_MEGABYTES = 100;

function deviceFailure(check: string, detail: string | undefined, language: Language): Finding {
  return findingOf(check, { code: faultInWords(detail), detail }, language);
}

export function checkGps({ status, gpsInput }: StationReport, language: Language): Finding {
  const say = sayIn(language);
  const check = 'GPS';
  const { state = 'absent', satellites = '?' } = status.gps ?? {};
  if (state === 'absent')
    return { check, verdict: 'ok', found: say('none configured', 'aucun n’est configuré') };
  if (state === 'fix')
    return {
      check,
      verdict: 'ok',
      found: say(`fix, ${satellites} satellites`, `position acquise, ${satellites} satellites`),
    };
  if (state === 'searching') {
    return {
      check,
      verdict: 'warning',
      found: say(`no fix, ${satellites} satellites`, `pas de position, ${satellites} satellites`),
      fix: say(
        'Give its antenna a view of the sky; a first fix can take 15 minutes.',
        'Dégagez son antenne vers le ciel ; la première position peut demander 15 minutes.',
      ),
    };
  }
  if (gpsInput?.state === 'failed') return deviceFailure(check, gpsInput.detail, language);
  return {
    check,
    verdict: 'failed',
    found: say('nothing readable is coming', 'rien de lisible n’arrive'),
    fix: say(
      'Check its cable, and "baud" if it is set. With gpsd, check DEVICES in /etc/default/gpsd.',
      'Vérifiez son câble, et "baud" s’il est indiqué. Avec gpsd, vérifiez DEVICES dans /etc/default/gpsd.',
    ),
  };
}

export function checkClock({ status }: StationReport, language: Language): Finding {
  const { time, timeSource, timeUncertaintyMs } = status;
  if (timeSource === 'none')
    return findingOf('clock', { code: 'no-good-time', detail: time }, language);
  const source = timeSource?.toUpperCase();
  const found = sayIn(language)(
    `${time} from ${source}, within ${timeUncertaintyMs} ms`,
    `${time} par ${source}, à ${timeUncertaintyMs} ms près`,
  );
  return { check: 'clock', verdict: 'ok', found };
}

export function checkTemperature({ status }: StationReport, language: Language): Finding[] {
  const fault = status.faults?.find(({ code }) => code === 'too-hot');
  return fault ? [findingOf('temperature', fault, language)] : [];
}

export function checkDirectionFinder(
  { directionFinder }: StationReport,
  language: Language,
): Finding[] {
  if (!directionFinder) return [];
  const say = sayIn(language);
  const check = 'direction finder';
  const { state, detail, readings } = directionFinder;
  if (state === 'failed') return [deviceFailure(check, detail, language)];
  if (readings > 0)
    return [
      {
        check,
        verdict: 'ok',
        found: say(`${readings} readings so far`, `mesures reçues : ${readings}`),
      },
    ];
  const fix = say(
    'Give it a signal. If it still says nothing, check "baud" and its Agrelo output.',
    'Donnez-lui un signal. S’il reste muet, vérifiez "baud" et sa sortie Agrelo.',
  );
  return [
    {
      check,
      verdict: 'warning',
      found: say('no reading yet', 'aucune mesure pour l’instant'),
      fix,
    },
  ];
}

export function checkLink({ link }: StationReport, language: Language): Finding[] {
  const say = sayIn(language);
  const broker = (found: string): Finding => ({ check: 'broker', verdict: 'ok', found });
  if (!link)
    return [
      broker(
        say('none configured: on site only', 'aucun serveur configuré : écoute locale seulement'),
      ),
    ];
  const reached = broker(say(`${link.address} answers`, `${link.address} répond`));
  if (link.isUp)
    return [reached, { check: 'credentials', verdict: 'ok', found: say('accepted', 'acceptés') }];

  const fault = link.fault ?? {
    kind: 'network',
    cause: say('no answer yet', 'pas encore de réponse'),
  };
  const { cause, remedy: fix } = describeLink(fault, say);
  return fault.kind === 'credentials'
    ? [reached, { check: 'credentials', verdict: 'failed', found: cause, fix }]
    : [
        {
          check: 'broker',
          verdict: 'failed',
          found: `${cause} (${link.address}: ${fault.cause})`,
          fix,
        },
      ];
}

export function checkStorage(
  { status }: StationReport,
  { dataFolder }: StationConfig,
  language: Language,
): Finding {
  const say = sayIn(language);
  const { bavail, bsize } = statfsSync(dataFolder);
  const freeMegabytes = Math.round((bavail * bsize) / 1e6);
  const { spoolDepth = 0, spoolDropped = 0 } = status;
  const found = say(
    `${freeMegabytes} MB free in ${dataFolder}, ${spoolDepth} waiting, ${spoolDropped} dropped`,
    `${freeMegabytes} Mo libres dans ${dataFolder} ; en attente d’envoi : ${spoolDepth} ; perdues : ${spoolDropped}`,
  );
  const warning = (fix: string): Finding => ({ check: 'storage', verdict: 'warning', found, fix });
  if (freeMegabytes < LEAST_FREE_MEGABYTES)
    return warning(say('Free some room on this disk.', 'Libérez de la place sur ce disque.'));
  if (spoolDropped > 0) return warning(say('Raise "spoolLimit".', 'Augmentez "spoolLimit".'));
  return { check: 'storage', verdict: 'ok', found };
}
