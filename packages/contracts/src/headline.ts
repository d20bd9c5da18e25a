// "avion F-CGXY, 3 km au nord d’Allevard": the what and the where that lead a message, a card or a report.
import { decodeFrame, formatPosition, type DecodedFrame, type Language } from '@veille406/beacon';
import { describeChannels } from './evidence-words.ts';
import type { Incident, LikelyArea, Place } from './http/incidents.ts';
import { whereabouts } from './whereabouts.ts';

/** Nearer than this to a town's centre is in the town, and a position this good needs no caveat. */
const NEAR_METRES = 1000;

const MOST_TOWNS = 3;
/** In a wide area, even the likeliest towns may hold a tenth of the chances between them. */
const PROBABLE_SHARE = 0.5;
export const WORTH_SAYING_AIRBORNE = 0.3;
export const WORTH_SAYING_NO_DATA = 0.2;

const WORDS = {
  en: {
    aircraft: 'aircraft',
    vessel: 'vessel',
    personal: 'personal beacon',
    beacon: 'beacon',
    quoted: (text: string) => `“${text}”`,
    directions: [
      'north',
      'north-east',
      'east',
      'south-east',
      'south',
      'south-west',
      'west',
      'north-west',
    ],
    of: (town: string) => `of ${town}`,
    at: (town: string) => `at ${town}`,
    around: (town: string) => `${town} area`,
    about: 'about',
    towards: 'probably near',
    perhaps: 'perhaps near',
    somewhere: 'position unknown',
    airborne: 'may be in flight',
    unmapped: 'or where the relief is unknown',
    estimate: 'estimate',
    oneOfTwo: 'one of two solutions',
    homing: (channels: string) => `beacon on ${channels}`,
    reported: 'reported position',
    unverified: 'unverified',
    unprovenIdentity: '(identity unverified)',
    old: (where: string) => `position unknown, earlier ${where}`,
  },
  fr: {
    aircraft: 'avion',
    vessel: 'navire',
    personal: 'balise personnelle',
    beacon: 'balise',
    quoted: (text: string) => `« ${text} »`,
    directions: [
      'au nord',
      'au nord-est',
      'à l’est',
      'au sud-est',
      'au sud',
      'au sud-ouest',
      'à l’ouest',
      'au nord-ouest',
    ],
    of: frenchOf,
    at: (town: string) => contracted(town, 'au', 'aux') ?? `à ${town}`,
    around: (town: string) => `secteur ${frenchOf(town)}`,
    about: 'environ',
    towards: 'probablement vers',
    perhaps: 'peut-être vers',
    somewhere: 'position inconnue',
    airborne: 'peut-être en vol',
    unmapped: 'ou là où le relief est inconnu',
    estimate: 'estimation',
    oneOfTwo: 'une solution sur deux possibles',
    homing: (channels: string) => `balise sur ${channels}`,
    reported: 'position signalée',
    unverified: 'non vérifiée',
    unprovenIdentity: '(identité non vérifiée)',
    old: (where: string) => `position inconnue, auparavant ${where}`,
  },
} satisfies Record<Language, object>;

/** French merges "à" and "de" with the "Le" or "Les" that begins a name. */
function contracted(town: string, forLe: string, forLes: string): string | undefined {
  const [, article, rest] = /^(Les?) (.+)/i.exec(town) ?? [];
  return article && `${article.length === 2 ? forLe : forLes} ${rest}`;
}

function frenchOf(town: string): string {
  // The H of Hyères and Hendaye is mute, that of Haguenau is not; Yvetot begins with a vowel, Yutz does not.
  const elides = /^([AEIOUŒÆ]|H[ey]|Y[^aeiou])/i.test(town.normalize('NFD'));
  return contracted(town, 'du', 'des') ?? (elides ? `d’${town}` : `de ${town}`);
}

/** Rounded up, so that it never promises too much. */
export function describeUncertainty(metres: number): string {
  const step = metres < 100 ? 10 : 100;
  const rounded = Math.ceil(metres / step) * step;
  return `± ${rounded < 1000 ? `${rounded} m` : `${Math.ceil(metres / 1000)} km`}`;
}

/** It gives no direction that the uncertainty could reverse. */
export function describePlace(
  place: Place,
  uncertaintyMetres: number | null,
  language: Language,
): string {
  const words = WORDS[language];
  const { town, distanceMetres, bearingDegrees } = place;
  const isRough = (uncertaintyMetres ?? 0) > NEAR_METRES;
  if (isRough && (uncertaintyMetres ?? 0) >= distanceMetres) return words.around(town);
  if (distanceMetres < NEAR_METRES) return words.at(town);
  const direction = words.directions[Math.round(bearingDegrees / 45) % 8];
  const way = `${Math.round(distanceMetres / 1000)} km ${direction} ${words.of(town)}`;
  return isRough ? `${words.about} ${way}` : way;
}

/** The towns that the levels heard point to. It is never more than an estimate. */
export function describeLikelyArea(
  { towns, squareKm, airborneProbability, shareWithoutData = 0 }: Omit<LikelyArea, 'at'>,
  language: Language,
): string {
  const words = WORDS[language];
  const named = towns.slice(0, MOST_TOWNS);
  const names = named.map(({ name }) => name);
  const share = named.reduce((sum, { probability }) => sum + probability, 0);
  const towards = share < PROBABLE_SHARE ? words.perhaps : words.towards;
  const list = new Intl.ListFormat(language, { type: 'disjunction' }).format(names);
  const caveats = [
    words.estimate,
    `${Math.ceil(squareKm)} km²`,
    shareWithoutData > WORTH_SAYING_NO_DATA && words.unmapped,
    airborneProbability >= WORTH_SAYING_AIRBORNE && words.airborne,
  ].filter(Boolean);
  return `${list ? `${towards} ${list}` : words.somewhere} (${caveats.join(', ')})`;
}

type Placed = Parameters<typeof whereabouts>[0] & Pick<Incident, 'place' | 'likelyArea'>;

/** Says so whenever it is not the beacon's own, present and precise position. Null if nothing is known. */
export function describeWhere(incident: Placed, language: Language): string | null {
  const known = whereabouts(incident);
  if (incident.likelyArea && (!known || known.source === 'old'))
    return describeLikelyArea(incident.likelyArea, language);
  if (!known) return null;
  const words = WORDS[language];
  const { position, source, uncertaintyMetres } = known;
  const where = incident.place
    ? describePlace(incident.place, uncertaintyMetres, language)
    : formatPosition(position, 'decimal');
  if (source === 'old') return words.old(where);

  const isRough = source === 'estimate' || (uncertaintyMetres ?? 0) > NEAR_METRES;
  const caveats = [
    source !== 'beacon' && words[source],
    source === 'beacon' && incident.positionDetail?.integrity === 'unverified' && words.unverified,
    isRough && uncertaintyMetres !== null && describeUncertainty(uncertaintyMetres),
    source === 'estimate' && incident.estimate?.otherPosition && words.oneOfTwo,
  ].filter(Boolean);
  return caveats.length > 0 ? `${where} (${caveats.join(', ')})` : where;
}

type Named = Pick<Incident, 'frame' | 'kind' | 'integrity' | 'flags' | 'label'>;

/** The frame as the hub read it; null for an incident that has none. */
export function decodeIncident({
  frame,
  kind,
  integrity,
  flags,
}: Omit<Named, 'label'>): DecodedFrame | null {
  const syncInDoubt = flags.includes('sync-in-doubt');
  return frame ? decodeFrame(frame, { kind, integrity, syncInDoubt, correct: false }) : null;
}

function describeCarrier({ beaconType, identity }: DecodedFrame, language: Language): string {
  const words = WORDS[language];
  const { aircraftRegistration, callSign, mmsi } = identity;
  const name = aircraftRegistration ?? callSign ?? (mmsi && `MMSI ${mmsi}`);
  const carrier = {
    elt: words.aircraft,
    'elt-dt': words.aircraft,
    epirb: words.vessel,
    ssas: words.vessel,
    plb: words.personal,
    system: words.beacon,
  }[beaconType ?? 'system'];
  return name ? `${carrier} ${name}` : carrier;
}

/** What carries the beacon, with its registration and its label. Null if nothing is known. */
export function describeWhat(
  incident: Named & Partial<Pick<Incident, 'homing'>>,
  language: Language,
): string | null {
  const { label, integrity, flags, homing } = incident;
  const decoded = flags.includes('practice') ? null : decodeIncident(incident);
  const words = WORDS[language];
  const carrier = decoded
    ? describeCarrier(decoded, language)
    : homing && words.homing(describeChannels(homing, language));
  if (!carrier) return label;
  const isTyped = flags.includes('opened-by-hand') || flags.includes('homing-only');
  const isUnproven = integrity === 'unverified' && !isTyped;
  const doubt = isUnproven && words.unprovenIdentity;
  return [carrier, label && words.quoted(label), doubt].filter(Boolean).join(' ');
}
