import type { Integrity, Language } from '@veille406/beacon';

const ENGLISH = {
  hexId: 'Hex ID',
  class: 'Class',
  country: 'Country',
  beacon: 'Beacon',
  identity: 'Identity',
  position: 'Position',
  homing: 'Homing',
  integrity: 'Integrity',
  frame: 'Frame',
  source: 'Source',
  signal: 'Signal',
  line: 'line',
  within: 'within',
  coarse: 'coarse',
  corrected: 'bits corrected',
  noParity: 'no BCH to check',
  integrities: {
    verified: 'verified',
    partial: 'partial: the identity holds, but not the second field',
    unverified: 'unverified: the BCH fails, so any field may be wrong',
  } satisfies Record<Integrity, string>,
};

export const WORDS: Record<Language, typeof ENGLISH> = {
  en: ENGLISH,
  fr: {
    hexId: 'Identifiant',
    class: 'Classe',
    country: 'Pays',
    beacon: 'Balise',
    identity: 'Identité',
    position: 'Position',
    homing: 'Ralliement',
    integrity: 'Intégrité',
    frame: 'Trame',
    source: 'Source',
    signal: 'Signal',
    line: 'ligne',
    within: 'à ±',
    coarse: 'grossière',
    corrected: 'bits corrigés',
    noParity: 'pas de BCH à vérifier',
    integrities: {
      verified: 'vérifiée',
      partial: 'partielle : l’identité est sûre, pas le second champ',
      unverified: 'non vérifiée : le BCH est faux, tout champ peut l’être',
    },
  },
};
