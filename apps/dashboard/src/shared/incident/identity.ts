import {
  CLASS_NAMES,
  decodeFrame,
  describeBeaconType,
  describeCountry,
  describeIdentity,
  type DecodedFrame,
  type Language,
} from '@veille406/beacon';
import { describeChannels, type Incident } from '@veille406/contracts';
import { useMemo } from 'react';
import { useLanguage } from '../language/language.ts';
import { defineWording, translator } from '../language/translate.ts';
import { isHomingTest } from './standing.ts';
import { flagNames, incidentWording } from './wording.ts';

/** For a frame that does not tell its beacon's type. */
const wording = defineWording({
  argos: ['Argos platform', 'Balise Argos'],
  system: CLASS_NAMES.system,
  test: ['Test beacon', 'Balise de test'],
  unknown: ['Beacon of unknown type', 'Balise de type inconnu'],
});

function untypedName({ classification, isTestCoded }: DecodedFrame): keyof typeof wording {
  if (classification === 'argos' || classification === 'system') return classification;
  return isTestCoded ? 'test' : 'unknown';
}

type Framed = Pick<Incident, 'frame' | 'kind' | 'classification'> &
  Partial<Pick<Incident, 'integrity' | 'flags' | 'homing'>>;

export interface BeaconIdentity {
  decoded: DecodedFrame;
  /** What sort of beacon it is. */
  headline: string;
  /** Its country, and what names it there. */
  summary: string;
}

export function describeBeacon(decoded: DecodedFrame, language: Language): BeaconIdentity {
  return {
    decoded,
    headline:
      describeBeaconType(decoded, language) || translator(wording, language)(untypedName(decoded)),
    summary: [describeCountry(decoded, language), describeIdentity(decoded, language)]
      .filter(Boolean)
      .join(' · '),
  };
}

/** `decoded` is null where no station read a frame: an unidentified or unknown beacon, or a practice. */
export type IncidentIdentity = Omit<BeaconIdentity, 'decoded'> & { decoded: DecodedFrame | null };

/** Decodes as the hub did: its verdict stands, and no further bit is corrected. */
export function useIdentity({
  frame,
  kind,
  integrity,
  classification,
  flags,
  homing,
}: Framed): IncidentIdentity {
  const language = useLanguage();
  const isPractice = flags?.includes('practice');
  const syncInDoubt = flags?.includes('sync-in-doubt');
  const isByHand = flags?.includes('opened-by-hand');
  const channels = homing && describeChannels(homing, language);
  const isTest = isHomingTest({ classification, flags });
  return useMemo(() => {
    if (channels && !frame) {
      const t = translator(incidentWording, language);
      return {
        decoded: null,
        headline: `${t('homing')}, ${channels}`,
        summary: isTest ? t('homingTest') : '',
      };
    }
    if (isByHand && !frame) {
      const headline = translator(incidentWording, language)('unknownBeacon');
      return { decoded: null, headline, summary: '' };
    }
    if (isPractice || !frame) {
      return {
        decoded: null,
        headline: translator(flagNames, language)(isPractice ? 'practice' : 'unidentified'),
        summary: translator(
          incidentWording,
          language,
        )(isPractice ? 'nobodyInDanger' : 'unreadable'),
      };
    }
    const selfTestCode = kind === 'second-generation' && classification === 'self-test';
    return describeBeacon(
      decodeFrame(frame, { kind, integrity, selfTestCode, syncInDoubt, correct: false }),
      language,
    );
  }, [
    frame,
    kind,
    integrity,
    classification,
    isPractice,
    isByHand,
    syncInDoubt,
    channels,
    isTest,
    language,
  ]);
}
