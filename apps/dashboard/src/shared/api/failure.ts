import { defineWording, translator, type Translate } from '../language/translate.ts';
import type { Language } from '@veille406/beacon';
import { HubError, isUnreachable } from './client.ts';

const wording = defineWording({
  unreachable: ['The hub is not answering.', 'Le serveur ne répond pas.'],
  refused: ['The hub refused this.', 'Le serveur a refusé la demande.'],
  signedOut: ['Your session has ended.', 'Votre session est terminée.'],
  forbidden: ['You are not allowed to do this.', 'Vous n’avez pas les droits nécessaires.'],
  missing: ['This was not found.', 'Cet élément est introuvable.'],
  conflict: ['This conflicts with what the hub holds.', 'L’opération est impossible.'],
  tooLarge: ['This is too large.', 'L’envoi est trop volumineux.'],
  tooOften: ['Too many attempts. Wait a little.', 'Trop de tentatives. Patientez un peu.'],
  broken: ['Something went wrong.', 'Une erreur est survenue.'],
});

const BY_STATUS: Record<number, Parameters<Translate<typeof wording>>[0]> = {
  400: 'refused',
  401: 'signedOut',
  403: 'forbidden',
  404: 'missing',
  409: 'conflict',
  413: 'tooLarge',
  422: 'refused',
  429: 'tooOften',
};

/** A headline in the reader's language, and the hub's own words, which name the cause. */
export function describeFailure(
  error: Error,
  language: Language,
): { title: string; detail: string | null } {
  const t = translator(wording, language);
  if (!(error instanceof HubError)) {
    // The browser's own words are English.
    return { title: t('broken'), detail: language === 'en' ? error.message : null };
  }
  if (isUnreachable(error)) return { title: t('unreachable'), detail: null };
  return { title: t(BY_STATUS[error.status] ?? 'broken'), detail: error.message };
}
