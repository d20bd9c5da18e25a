import type { Language } from '@veille406/beacon';
import { describeFault, effectOf, type StationFault } from '@veille406/contracts';
import { sayIn } from '../../base/language.ts';
import { printable } from '../../base/log.ts';

/** `check`, `verdict` and `code` are for programs, and are the same in every language. */
export interface Finding {
  check: string;
  verdict: 'ok' | 'warning' | 'failed';
  code?: string;
  found: string;
  fix?: string;
}

const FRENCH_CHECKS: Record<string, string> = {
  level: 'niveau',
  noise: 'bruit',
  reference: 'référence',
  'self-check': 'autocontrôle',
  clock: 'horloge',
  'direction finder': 'goniomètre',
  broker: 'liaison',
  credentials: 'identifiants',
  storage: 'disque',
  temperature: 'température',
};
const VERDICTS = {
  ok: ['ok', 'ok'],
  warning: ['WARNING', 'À VOIR'],
  failed: ['FAILED', 'ÉCHEC'],
} as const;

export function findingOf(check: string, fault: StationFault, language: Language): Finding {
  const { cause, remedy } = describeFault(fault, language);
  const verdict = effectOf(fault) === 'deaf' ? 'failed' : 'warning';
  const found = fault.detail ? `${cause} (${fault.detail})` : cause;
  return { check, verdict, code: fault.code, found, fix: remedy };
}

export function describeFindings(findings: Finding[], language: Language): string[] {
  const say = sayIn(language);
  const names = findings.map(({ check }) => {
    const kind = Object.keys(FRENCH_CHECKS).find((each) => check.startsWith(each));
    return kind ? say(check, FRENCH_CHECKS[kind] + check.slice(kind.length)) : check;
  });
  const width = Math.max(...names.map(({ length }) => length));
  return findings.map(({ verdict, found, fix }, index) => {
    const [en, fr] = VERDICTS[verdict];
    const label = `${say(en, fr).padEnd(8)} ${names[index].padEnd(width)}  `;
    return `${label}${printable(found)}${fix ? `\n${'-> '.padStart(label.length)}${fix}` : ''}`;
  });
}
