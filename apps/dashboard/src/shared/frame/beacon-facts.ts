import {
  describeBeaconType,
  describeCountry,
  describeDetails,
  describeHoming,
  describeIdentity,
  describeProtocol,
  type DecodedFrame,
} from '@veille406/beacon';
import { useLanguage, useWording } from '../language/language.ts';
import { defineWording } from '../language/translate.ts';
import type { Fact } from '../ui/layout.tsx';

const wording = defineWording({
  shortId: ['15-digit ID', 'Identifiant à 15 chiffres'],
  checksum: ['Checksum', 'Somme de contrôle'],
  type: ['Type', 'Type'],
  country: ['Country', 'Pays'],
  identity: ['Identification', 'Identification'],
  protocol: ['Protocol', 'Protocole'],
  homing: ['Homing signal', 'Radioralliement'],
  source: ['Position from', 'Origine de la position'],
  internal: ['The beacon’s own receiver', 'Récepteur de la balise'],
  external: ['The craft’s navigation system', 'Système de navigation du bord'],
});

/** All that a frame says of its beacon, in plain words. */
export function useBeaconFacts(decoded: DecodedFrame): Fact[] {
  const t = useWording(wording);
  const language = useLanguage();
  const { hexId, hexId15, position, positionSource } = decoded;
  return [
    [t('checksum'), decoded.checksum],
    [t('shortId'), hexId15 !== hexId && hexId15],
    [t('type'), describeBeaconType(decoded, language)],
    [t('country'), describeCountry(decoded, language)],
    [t('identity'), describeIdentity(decoded, language)],
    [t('protocol'), describeProtocol(decoded, language)],
    [t('homing'), describeHoming(decoded, language)],
    [t('source'), position && positionSource && t(positionSource)],
    ...describeDetails(decoded, language).map(({ label, value }): Fact => [label, value]),
  ];
}
