import { CLASS_NAMES } from '@veille406/beacon';
import { defineWording } from '../language/translate.ts';

export const classNames = defineWording(CLASS_NAMES);

export const stateNames = defineWording({
  'pre-alert': ['Pre-alert', 'Pré-alerte'],
  heard: ['Heard', 'Entendue'],
  confirmed: ['Confirmed', 'Confirmée'],
  silent: ['Silent', 'Silencieuse'],
  cancelled: ['Cancelled', 'Annulée'],
  closed: ['Closed', 'Clôturée'],
});

export const integrityNames = defineWording({
  verified: ['Verified', 'Vérifiée'],
  partial: ['Partly verified', 'Vérifiée en partie'],
  unverified: ['Unverified', 'Non vérifiée'],
});

export const integrityMeanings = defineWording({
  verified: ['Every check code holds.', 'Tous les codes de contrôle sont justes.'],
  partial: [
    'The identity is sound, but the second field is not: this frame gives a coarse position at best.',
    'L’identité est sûre, mais pas le second champ : cette trame donne au mieux une position grossière.',
  ],
  unverified: [
    'No check code vouches for it: identity and position may be wrong.',
    'Aucun code de contrôle ne la valide : l’identité et la position peuvent être fausses.',
  ],
});

export const flagNames = defineWording({
  late: ['Received late', 'Reçue en retard'],
  combined: ['Combined receptions', 'Réceptions combinées'],
  'repeating-self-test': ['Keeps repeating', 'Se répète'],
});

export const outcomeNames = defineWording({
  rescue: ['Rescue', 'Sauvetage'],
  'false-alert': ['False alert', 'Fausse alerte'],
  test: ['Test or exercise', 'Test ou exercice'],
  'not-found': ['Not found', 'Non localisée'],
  'handed-over': ['Handed over', 'Transmise à un autre service'],
  other: ['Other', 'Autre'],
});

export const incidentWording = defineWording({
  incident: ['Incident', 'Incident'],
  acknowledge: ['Acknowledge', 'Acquitter'],
  takenBy: ['Acknowledged by {name}', 'Acquittée par {name}'],
  untaken: ['Nobody has acknowledged it yet', 'Personne ne l’a encore acquittée'],
  closedBy: ['Closed by {name}: {outcome}', 'Clôturée par {name} : {outcome}'],
  details: ['Details', 'Détails'],
  firstHeard: ['First heard', 'Première salve'],
  lastHeard: ['Last heard', 'Dernière salve'],
  heardBy: ['Heard by', 'Entendue par'],
  nextBurst: ['Next burst', 'Prochaine salve'],
  dueIn: ['in {duration}', 'dans {duration}'],
  dueNow: ['due now', 'imminente'],
  overdue: ['{duration} overdue', 'en retard de {duration}'],
  evidence: [
    '{bursts, plural, one {# burst} other {# bursts}}, {stations, plural, one {# station} other {# stations}}',
    '{bursts, plural, one {# salve} other {# salves}}, {stations, plural, one {# station} other {# stations}}',
  ],
  noPosition: ['No position sent', 'Aucune position transmise'],
  within: ['± {distance}', '± {distance}'],
  fromStation: [
    '{distance} from {station}, bearing {bearing}',
    'à {distance} de {station}, azimut {bearing}',
  ],
  strongestAt: ['Heard best at {station}', 'Mieux entendue à {station}'],
  fromBearings: ['Estimated from bearings', 'Estimée par relèvements'],
  coarse: ['Coarse position', 'Position grossière'],
  doubtfulPosition: ['Unverified position', 'Position non vérifiée'],
  olderPosition: ['Not from the last burst', 'Antérieure à la dernière salve'],
  doubtful: ['Unverified frame', 'Trame non vérifiée'],
  doubtfulDetail: [
    'Coded as a distress, but no check code vouches for it. It alerts if it is heard again.',
    'Codée en détresse, mais aucun code de contrôle ne la valide. Elle alertera si elle est réentendue.',
  ],
  cancelledDistress: ['Distress cancelled', 'Détresse annulée'],
  cancelledDetail: [
    'The beacon itself sent a cancellation.',
    'La balise a elle-même émis une annulation.',
  ],
  silentDetail: [
    'No longer heard. That does not mean that the distress is over.',
    'Elle n’est plus entendue. Cela ne signifie pas que la détresse est finie.',
  ],
});
