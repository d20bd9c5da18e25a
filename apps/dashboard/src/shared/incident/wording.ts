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
  'repeating-self-test': ['Keeps repeating', 'Émission répétée'],
  'heard-anew': ['Heard anew', 'De nouveau entendue'],
  practice: ['Practice alert', 'Alerte d’essai'],
  'sync-in-doubt': ['May be a self-test', 'Peut-être un autotest'],
  'self-test-in-distress-rhythm': ['In a distress’s rhythm', 'Au rythme d’une détresse'],
  'opened-by-hand': ['Opened by hand', 'Ouvert à la main'],
  unidentified: ['Unidentified beacon', 'Balise non identifiée'],
  'homing-only': ['No 406 MHz burst', 'Aucune salve 406 MHz'],
  relayed: ['By satellite only', 'Par satellite seulement'],
  distant: ['Distant beacon', 'Balise lointaine'],
});

export const flagMeanings = defineWording({
  'heard-anew': [
    'Heard anew after a long silence. It may have moved, or be a new emergency.',
    'De nouveau entendue après un long silence. Elle a pu se déplacer, ou signaler une nouvelle urgence.',
  ],
  practice: [
    'This is a practice: nobody is in danger, and no beacon was heard. Do not call the rescue centre.',
    'Ceci est un essai : personne n’est en danger et aucune balise n’a été entendue. N’appelez pas le centre de secours.',
  ],
  'sync-in-doubt': [
    'The bits that tell a distress from a self-test were not clear. Treat it as a distress.',
    'Les bits qui distinguent une détresse d’un autotest étaient incertains. Traitez-la comme une détresse.',
  ],
  'self-test-in-distress-rhythm': [
    'It says that it is a self-test, but repeats as a distress does. It may be a faulty beacon in a real distress.',
    'Elle s’annonce comme un autotest, mais se répète comme une détresse. Ce peut être une balise défectueuse en détresse réelle.',
  ],
  unidentified: [
    'Bursts keep a beacon’s rhythm and frequency, but none could be read. It may be a faint or damaged beacon in distress.',
    'Des salves suivent le rythme et la fréquence d’une balise, mais aucune n’a pu être lue. Ce peut être une balise en détresse, lointaine ou endommagée.',
  ],
  'homing-only': [
    'Only its homing signal is heard. Satellites do not listen to it, so the rescue centre may know nothing of it.',
    'Seul son signal de ralliement est entendu. Les satellites ne l’écoutent pas : le centre de secours n’en sait peut-être rien.',
  ],
  relayed: [
    'Heard only through a satellite’s repeater. The station that received it may be very far from the beacon.',
    'Reçue seulement par le répéteur d’un satellite. La station qui l’a reçue peut être très loin de la balise.',
  ],
  distant: [
    'It gives no position in this hub’s region or in a channel’s area, so nobody was alerted.',
    'Elle ne donne aucune position dans la région du serveur ni dans la zone d’un canal : personne n’a été alerté.',
  ],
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
  strongestAt: ['Heard best at {station}', 'Meilleure réception : {station}'],
  estimatedFrom: ['Estimated {source}', 'Estimée {source}'],
  estimatedPosition: ['Estimated position', 'Position estimée'],
  otherSolution: ['Second solution: {position}', 'Seconde solution : {position}'],
  homing: ['Homing signal', 'Signal de ralliement'],
  homingTest: ['A few sweeps, as in a test', 'Quelques balayages, comme pour un essai'],
  sweep: ['Sweep', 'Balayage'],
  bySatellite: ['by satellite', 'par satellite'],
  lastSignal: ['Last heard', 'Dernière réception'],
  coarse: ['Coarse position', 'Position grossière'],
  doubtfulPosition: ['Unverified position', 'Position non vérifiée'],
  olderPosition: ['Not from the last burst', 'Antérieure à la dernière salve'],
  doubtful: ['Unverified frame', 'Trame non vérifiée'],
  doubtfulDetail: [
    'Coded as a distress, but no check code vouches for it. It alerts if it is heard again.',
    'Codée en détresse, mais aucun code de contrôle ne la valide. L’alerte sera donnée si elle est de nouveau entendue.',
  ],
  cancelledDistress: ['Distress cancelled', 'Détresse annulée'],
  cancelledDetail: [
    'The beacon itself sent a cancellation.',
    'La balise a elle-même émis une annulation.',
  ],
  stationsDown: ['Stations down', 'Stations en panne'],
  stationsDownDetail: [
    'The stations that heard it can no longer hear. The beacon may well be transmitting still.',
    'Les stations qui l’entendaient ne sont plus à l’écoute. La balise émet peut-être toujours.',
  ],
  suspect: ['Suspect self-test', 'Autotest suspect'],
  nobodyInDanger: ['Nobody is in danger', 'Personne n’est en danger'],
  unreadable: ['No frame could be read', 'Aucune trame n’a pu être lue'],
  notHeardYet: ['Not heard yet', 'Pas encore entendue'],
  unknownBeacon: ['Beacon not known yet', 'Balise encore inconnue'],
  openedAt: ['Opened', 'Ouverture'],
  noPositionKnown: ['No position known', 'Aucune position connue'],
  reportedPosition: ['Reported position', 'Position signalée'],
  ground: ['ground at {metres, number} m', 'sol à {metres, number} m'],
  groundAltitude: ['Ground altitude', 'Altitude du sol'],
  likelyTowns: ['Most likely around: {towns}.', 'Secteurs les plus probables : {towns}.'],
  likelyArea: [
    'Estimated from the signal levels and the relief: 90% likely within {squareKm, number} km².',
    'Estimation d’après les niveaux reçus et le relief : 90 % de chances sur {squareKm, number} km².',
  ],
  reliefMissing: [
    'Elevation data is missing for part of the region: the beacon may also be there.',
    'Le relief manque pour une partie de la région : la balise peut aussi s’y trouver.',
  ],
  mayBeAirborne: ['It may be in flight.', 'Elle est peut-être en vol.'],
  searchMap: ['Search map', 'Carte de recherche'],
  started: ['Started', 'Lancée'],
  oldPosition: ['Old position', 'Ancienne position'],
  oldPositionDetail: [
    'This position is from before the beacon was heard anew. It may now be somewhere else.',
    'Cette position date d’avant la reprise des émissions. La balise peut se trouver ailleurs.',
  ],
  noNewPosition: ['No new position', 'Pas de nouvelle position'],
  earlier: ['Earlier:', 'Auparavant :'],
  beforeSilence: ['Before the silence', 'Avant le silence'],
  heardAnewAt: ['Heard anew', 'De nouveau entendue'],
  silentDetail: [
    'No longer heard. That does not mean that the distress is over.',
    'Elle n’est plus entendue. Cela ne signifie pas que la détresse est terminée.',
  ],
});

export const closingWording = defineWording({
  outcome: ['Outcome', 'Issue'],
  comment: ['Comment', 'Commentaire'],
  closeMany: ['Close several…', 'En clôturer plusieurs…'],
  closeManyTitle: ['Close several incidents', 'Clôturer plusieurs incidents'],
  nothingOpen: ['None of these incidents is open.', 'Aucun de ces incidents n’est en cours.'],
  all: ['All {count, number}', 'Tous ({count, number})'],
  chooseSome: ['Tick the incidents to close.', 'Cochez les incidents à clôturer.'],
  closeChosen: [
    'Close {count, plural, one {# incident} other {# incidents}}',
    'Clôturer {count, plural, one {# incident} other {# incidents}}',
  ],
  stillHeard: [
    '{count, plural, one {# of these beacons is} other {# of these beacons are}} still transmitting, and will alert again.',
    '{count, plural, one {# de ces balises émet encore et alertera} other {# de ces balises émettent encore et alerteront}} de nouveau.',
  ],
});

export const handReportWording = defineWording({
  open: ['Open an incident', 'Ouvrir un incident'],
  submit: ['Open', 'Ouvrir'],
  intro: [
    'For a call from the rescue centre. One field is enough, and you can add the rest later.',
    'Pour un appel du centre de secours. Un seul champ suffit, le reste pourra être ajouté plus tard.',
  ],
  amend: ['Add details…', 'Compléter…'],
  amendTitle: ['Add to the incident', 'Compléter l’incident'],
  name: ['Name', 'Nom'],
  nameExample: ['Glider overdue in Belledonne', 'Planeur attendu en Belledonne'],
  giveSomething: [
    'Give a name, a beacon or a position.',
    'Indiquez un nom, une balise ou une position.',
  ],
  beacon: ['Hex ID or frame', 'Identifiant hexa ou trame'],
  beaconHint: [
    'You can paste the whole alert message. A station that hears this beacon will then alert on this incident.',
    'Vous pouvez coller tout le message d’alerte. Si une station entend cette balise, l’alerte sera rattachée à cet incident.',
  ],
  oneBeacon: [
    'This must name exactly one beacon.',
    'Ce texte doit désigner une balise, et une seule.',
  ],
  position: ['Reported position', 'Position signalée'],
  positionAdvice: ['This is not a position.', 'Cette position n’est pas reconnue.'],
  isExercise: ['This is an exercise', 'Il s’agit d’un exercice'],
  alertTeam: ['Alert the team now', 'Alerter l’équipe maintenant'],
  alertTeamHint: [
    'Otherwise you take the lead, and nobody is woken yet.',
    'Sinon, vous en devenez responsable, et personne n’est réveillé pour l’instant.',
  ],
});
