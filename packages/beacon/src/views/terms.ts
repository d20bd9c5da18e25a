import type {
  BeaconType,
  ClassReason,
  Details,
  Emergency,
  Homing,
  NoPositionReason,
  Protocol,
  Remark,
} from '../decoded-frame.ts';
import type { Phrase } from '../phrase.ts';

export const BEACON_TYPE_TERMS: Record<BeaconType, Phrase> = {
  plb: ['PLB (personal beacon)', 'PLB (balise personnelle)'],
  epirb: ['EPIRB (ship’s beacon)', 'EPIRB (balise de navire)'],
  elt: ['ELT (aircraft beacon)', 'ELT (balise d’aéronef)'],
  'elt-dt': ['ELT(DT) (aircraft tracking beacon)', 'ELT(DT) (balise de suivi d’aéronef)'],
  ssas: ['SSAS (ship security alert)', 'SSAS (alerte de sûreté de navire)'],
  system: ['Reference beacon', 'Balise de référence'],
};

export const PROTOCOL_TERMS: Record<Protocol, Phrase> = {
  'maritime-user': ['Maritime user', 'Usager maritime'],
  'call-sign-user': ['Radio call sign user', 'Usager à indicatif radio'],
  'aviation-user': ['Aviation user', 'Usager aviation'],
  'serial-user': ['Serial user', 'Usager à numéro de série'],
  'national-user': ['National user', 'Usager national'],
  'test-user': ['Test user', 'Usager de test'],
  orbitography: ['Orbitography', 'Orbitographie'],
  'spare-user': ['Unassigned user protocol', 'Protocole usager non attribué'],
  'standard-location': ['Standard location', 'Localisation standard'],
  'ship-security': ['Ship security', 'Sûreté des navires'],
  'standard-test': ['Standard test location', 'Localisation standard de test'],
  'national-location': ['National location', 'Localisation nationale'],
  'national-test': ['National test location', 'Localisation nationale de test'],
  rls: ['Return Link Service location', 'Localisation avec voie retour (RLS)'],
  'elt-dt': ['ELT(DT) location', 'Localisation ELT(DT)'],
  'spare-location': ['Unassigned location protocol', 'Protocole de localisation non attribué'],
  'second-generation': ['Second generation', 'Deuxième génération'],
  argos: ['Argos', 'Argos'],
};

export const HOMING_TERMS: Record<Homing, Phrase> = {
  '121.5': ['121.5 MHz', '121,5 MHz'],
  sart: ['9 GHz radar transponder (SART)', 'Transpondeur radar 9 GHz (SART)'],
  other: ['Other than 121.5 MHz', 'Autre que 121,5 MHz'],
  none: ['None', 'Aucun'],
  'not-121.5': ['No 121.5 MHz', 'Pas de 121,5 MHz'],
  fitted: ['Yes, frequency not given', 'Oui, fréquence non précisée'],
};

export const CLASS_REASON_TERMS: Record<ClassReason, Phrase> = {
  'argos-frame': [
    'An Argos frame, not a distress beacon’s',
    'Trame Argos, pas une balise de détresse',
  ],
  'orbitography-protocol': [
    'An orbitography beacon, which calibrates the satellite system',
    'Balise d’orbitographie, qui sert à étalonner le système',
  ],
  'system-beacon': [
    'A reference beacon of the satellite system',
    'Balise de référence du système satellitaire',
  ],
  'self-test-sync': [
    'Sent with the self-test synchronisation',
    'Émise avec la synchronisation d’autotest',
  ],
  'self-test-code': [
    'Sent with the self-test spreading code',
    'Émise avec le code d’étalement d’autotest',
  ],
  'test-protocol': ['Coded with a test protocol', 'Codée avec un protocole de test'],
  'cancellation-message': ['The beacon cancels its alert', 'La balise annule son alerte'],
  'unproven-cancellation': [
    'Looks like a cancellation, but is damaged or incomplete: taken as a distress',
    'Ressemble à une annulation, mais abîmée ou incomplète : traitée en détresse',
  ],
  'sync-not-given': [
    'Operational coding; without the synchronisation bits, a self-test cannot be told from a distress',
    'Codage opérationnel ; sans les bits de synchronisation, un autotest ne se distingue pas d’une détresse',
  ],
  'sync-damaged': [
    'Operational coding with a damaged synchronisation: taken as a distress',
    'Codage opérationnel et synchronisation abîmée : traitée en détresse',
  ],
  'sync-in-doubt': [
    'The receiver could not tell a self-test from a distress: taken as a distress',
    'Le récepteur n’a pas pu distinguer un autotest d’une détresse : traitée en détresse',
  ],
  'operational-coding': [
    'Operational coding, and not a self-test',
    'Codage opérationnel, hors autotest',
  ],
};

export const REMARK_TERMS: Record<Remark, Phrase> = {
  'sync-in-doubt': [
    'The synchronisation bits were not heard clearly, so this may be a self-test. A distress repeats: listen for the next burst.',
    'Les bits de synchronisation ont été mal reçus : il peut s’agir d’un autotest. Une détresse se répète : attendez la salve suivante.',
  ],
  'alignment-in-doubt': [
    'These digits can be read in two ways, with the two padding bits before or after the message. This is the likelier beacon: check it against its hex ID.',
    'Ces chiffres se lisent de deux façons, selon que les deux bits de remplissage précèdent ou suivent le message. Voici la balise la plus probable : vérifiez son identifiant.',
  ],
  'sixty-seconds': [
    'The position has an offset of 60″. The specification stops at 56″, but some beacons round up: it is read as one minute.',
    'La position comporte un écart de 60″. La norme s’arrête à 56″, mais certaines balises arrondissent : il est lu comme une minute.',
  ],
};

export const NO_POSITION_TERMS: Record<NoPositionReason, Phrase> = {
  'not-in-protocol': [
    'This protocol carries no position',
    'Ce protocole ne transmet pas de position',
  ],
  'identifier-only': ['A hex ID holds no position', 'Un identifiant ne contient pas de position'],
  'no-fix': ['The beacon has no GNSS fix', 'La balise n’a pas de point GNSS'],
  'no-receiver': ['The beacon has no GNSS receiver', 'La balise n’a pas de récepteur GNSS'],
  'out-of-range': ['The coded position is out of range', 'La position codée est hors limites'],
  'second-field-unusable': [
    'The part of the frame that holds the position is missing or damaged',
    'La partie de la trame qui porte la position est absente ou abîmée',
  ],
  cancellation: [
    'A cancellation carries no position',
    'Une annulation ne transmet pas de position',
  ],
};

type Word = NonNullable<
  Details['activationType' | 'activation' | 'deactivation' | 'gnssFix' | 'rlsProvider'] | Emergency
>;

/** The values of the fields in `Details`. */
export const DETAIL_TERMS: Record<Word, Phrase> = {
  'manual-only': ['By hand only', 'Manuel seulement'],
  'manual-or-automatic': ['By hand or automatically', 'Manuel ou automatique'],
  manual: ['By hand', 'Manuel'],
  automatic: ['Automatic, by the beacon', 'Automatique, par la balise'],
  external: ['Automatic, by external means', 'Automatique, par un moyen externe'],
  'g-switch': ['Shock or deformation', 'Choc ou déformation'],
  avionics: ['Automatic, by the avionics', 'Automatique, par l’avionique'],
  spare: ['Unassigned code', 'Code non attribué'],
  none: ['None', 'Aucun'],
  '2d': ['2D', '2D'],
  '3d': ['3D', '3D'],
  galileo: ['Galileo', 'Galileo'],
  glonass: ['GLONASS', 'GLONASS'],
  bds: ['BeiDou', 'BeiDou'],
  unspecified: ['Unspecified distress', 'Détresse non précisée'],
  fire: ['Fire or explosion', 'Incendie ou explosion'],
  flooding: ['Flooding', 'Voie d’eau'],
  collision: ['Collision', 'Abordage'],
  grounding: ['Grounding', 'Échouement'],
  listing: ['Listing, in danger of capsizing', 'Gîte, risque de chavirement'],
  sinking: ['Sinking', 'Naufrage'],
  adrift: ['Disabled and adrift', 'Désemparé, à la dérive'],
  'abandoning-ship': ['Abandoning ship', 'Abandon du navire'],
  'medical-help': ['Medical help needed', 'Aide médicale demandée'],
  disabled: ['Disabled', 'Immobilisé'],
};

export const POSITION_SOURCE_TERMS: Record<'internal' | 'external', Phrase> = {
  internal: ['The beacon’s own receiver', 'Récepteur de la balise'],
  external: ['An external receiver', 'Récepteur externe'],
};

export const FORMAT_TERMS: Record<'short' | 'long', Phrase> = {
  short: ['Short', 'Court'],
  long: ['Long', 'Long'],
};
