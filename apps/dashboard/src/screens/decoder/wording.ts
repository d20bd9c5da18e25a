import { defineWording } from '../../shared/language/translate.ts';

export const decoderWording = defineWording({
  decoder: ['Decoder', 'Décodeur'],
  intro: [
    'Decoded in this browser: nothing is sent to the hub, and nobody is alerted.',
    'Le décodage se fait dans ce navigateur : rien n’est envoyé au serveur, personne n’est alerté.',
  ],
  hex: ['Frames or hex IDs', 'Trames ou identifiants hexa'],
  hexPrompt: [
    'Paste hex, bits, an alert message or a decoder’s log',
    'Collez de l’hexadécimal, des bits, un message d’alerte ou le journal d’un décodeur',
  ],
  example: ['Try an example', 'Essayer un exemple'],
  drop: ['Drop a recording here, or choose one', 'Déposez un enregistrement ici, ou choisissez-le'],
  dropHint: [
    'FM or SSB audio, I/Q from an SDR program, or text. For SigMF and PortaPack, drop both files.',
    'Audio FM ou BLU, I/Q d’un logiciel SDR, ou texte. Pour SigMF et PortaPack, déposez les deux fichiers.',
  ],
  file: ['Recording', 'Enregistrement'],
  format: ['Format', 'Format'],
  automatic: ['Automatic', 'Automatique'],
  rate: ['Samples a second', 'Échantillons par seconde'],
  decoding: ['Decoding', 'Décodage'],
  nothing: ['No frame was found', 'Aucune trame trouvée'],
  found: [
    '{count, plural, one {# frame} other {# frames}}',
    '{count, plural, one {# trame} other {# trames}}',
  ],
  firstOnly: ['Only the first {count} are shown.', 'Seules les {count} premières sont affichées.'],
  line: ['Line {line}', 'Ligne {line}'],
  offset: ['In the recording', 'Dans l’enregistrement'],
  corrected: ['Corrected bits', 'Bits corrigés'],
  why: ['Reason', 'Motif'],
  badRate: ['Such as 48000, 240k or 2.4M', 'Par exemple 48000, 240k ou 2,4M'],
  mode: ['Receiver', 'Récepteur'],
  sideband: ['Single sideband', 'Bande latérale unique (BLU)'],
  perhapsSelfTest: ['Perhaps a self-test', 'Peut-être un autotest'],
  checksumHolds: [
    'The checksum that was given matches this ID.',
    'La somme de contrôle fournie correspond à cet identifiant.',
  ],
  uncertainty: ['Uncertainty', 'Incertitude'],
  uncheckedPosition: [
    'No check confirms this position: it may be wrong.',
    'Aucun contrôle ne confirme cette position : elle peut être fausse.',
  ],
  coarsePosition: [
    'This is the coarse position: the frame gives no finer one.',
    'C’est la position grossière : la trame n’en donne pas de plus précise.',
  ],
  moreProblems: [
    '{count, plural, one {One more line has} other {# more lines have}} a mistake.',
    '{count, plural, one {Une autre ligne comporte} other {# autres lignes comportent}} une erreur.',
  ],
  fileFault: ['This file cannot be read: {cause}.', 'Ce fichier est illisible : {cause}.'],
  fileWarning: ['This file was read, but {cause}.', 'Ce fichier a été lu, mais {cause}.'],
  assumed: [
    'Going by its name, it was read as {format}, at {rate, number} samples a second. If that is wrong, choose the format and the rate above.',
    'D’après son nom, il a été lu en {format}, à {rate, number} échantillons par seconde. Si c’est faux, choisissez ci-dessus son format et sa fréquence d’échantillonnage.',
  ],
  foundAs: [
    'This file holds {foundAs}, though its name suggests {format}.',
    'Ce fichier est au format {foundAs}, alors que son nom indique {format}.',
  ],
  unreadable: [
    '{count, plural, one {# unreadable burst} other {# unreadable bursts}}',
    '{count, plural, one {# salve illisible} other {# salves illisibles}}',
  ],
  unreadableHint: [
    'Bursts that come back about every 50 seconds, on one frequency, are probably a beacon.',
    'Des salves qui reviennent toutes les 50 secondes environ, sur une même fréquence, viennent sans doute d’une balise.',
  ],
  noParity: ['No check code', 'Sans code de contrôle'],
});

export const fileProblems = defineWording({
  empty: ['This file is empty.', 'Ce fichier est vide.'],
  unrecognised: [
    'This is not a recording that we know. If it holds raw samples, choose its format.',
    'Le format de cet enregistrement n’est pas reconnu. S’il contient des échantillons bruts, choisissez son format.',
  ],
  'needs-format': ['Choose the format of this file.', 'Choisissez le format de ce fichier.'],
  'needs-rate': [
    'Give the sample rate of this file. For a PortaPack’s capture, drop its .TXT file with it.',
    'Indiquez la fréquence d’échantillonnage de ce fichier. Pour une capture de PortaPack, déposez aussi son fichier .TXT.',
  ],
  'needs-samples': [
    'This file only describes a recording. Drop it together with the file of samples.',
    'Ce fichier ne fait que décrire un enregistrement. Déposez-le avec le fichier des échantillons.',
  ],
  failed: [
    'The browser could not read this file. Try again, or use the veille406 decode command.',
    'Le navigateur n’a pas pu lire ce fichier. Réessayez, ou utilisez la commande veille406 decode.',
  ],
  'needs-conversion': [
    'This browser cannot decompress this file, or it is over 20 MB. Convert it to WAV.',
    'Ce navigateur ne sait pas décompresser ce fichier, ou il dépasse 20 Mo. Convertissez-le en WAV.',
  ],
});
