import type { Exercise } from '../../generated/prisma/client.ts';

function dayMonthYear(time: Date): string {
  const [year, month, day] = time.toISOString().slice(2, 10).split('-');
  return `${day} ${month} ${year}`;
}

function utc(time: Date): string {
  return `${dayMonthYear(time)} ${time.toISOString().slice(11, 16).replace(':', '')} UTC`;
}

function duration({ startsAt, endsAt }: Exercise): string {
  const minutes = Math.ceil((endsAt.getTime() - startsAt.getTime()) / 60_000);
  return `${Math.floor(minutes / 60)} H ${String(minutes % 60).padStart(2, '0')} MIN`;
}

/** Typed text stays within its own line, so that it cannot pass for another field. */
function oneLine(typed: string): string {
  return typed.replace(/\s+/g, ' ') || 'NIL';
}

/** The Cospas-Sarsat beacon test co-ordination message, which the mission control centre relays. */
export function sit915(exercise: Exercise): string {
  // The form asks for 15 digits, which for the second generation are the first 15 of 23.
  const hexIds = new Set(exercise.hexIds.map((hexId) => hexId.slice(0, 15)));
  return [
    'SIT 915',
    `DATE: ${dayMonthYear(exercise.declaredAt)}`,
    'FM: MCC SUPPORTING THE 406 MHZ TEST',
    'TO: ALL AFFECTED MCCS',
    'SUBJ: BEACON TEST',
    `A. TEST OBJECTIVE: ${oneLine(exercise.name)}`,
    `B. TEST DESCRIPTION: ${oneLine(exercise.description)}`,
    `C. LOCATION OF TEST: ${oneLine(exercise.location)}`,
    `D. DATE, TIME AND DURATION OF TEST: ${utc(exercise.startsAt)} TO ${utc(exercise.endsAt)}, ${duration(exercise)}`,
    `E. BEACON ID: ${[...hexIds].join(', ')}`,
    'F. SPECIAL DATA COLLECTION AND PROCESSING REQUIREMENTS: NIL',
    'G. POINT OF CONTACT',
    `   NAME: ${oneLine(exercise.contactName)}`,
    `   LOCATION: ${oneLine(exercise.location)}`,
    `   TELEPHONE NO.: ${oneLine(exercise.contactPhone)}`,
    '   AFTN NO.: NIL',
    '   TELEX NO.: NIL',
    '   FACSIMILE NO.: NIL',
  ].join('\n');
}
