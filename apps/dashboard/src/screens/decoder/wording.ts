import { defineWording } from '../../shared/language/translate.ts';

export const decoderWording = defineWording({
  decoder: ['Decoder', 'Décodeur'],
  intro: [
    'Decoded in this browser: nothing is sent to the hub, and nobody is alerted.',
    'Le décodage se fait dans ce navigateur : rien n’est envoyé au serveur, personne n’est alerté.',
  ],
  hex: ['Frames or hex IDs', 'Trames ou identifiants hexa'],
  hexPrompt: [
    'Paste hex, bits or a decoder’s log',
    'Collez de l’hexadécimal, des bits ou le journal d’un décodeur',
  ],
  example: ['Try an example', 'Essayer un exemple'],
  drop: ['Drop a recording here, or choose one', 'Déposez un enregistrement ici, ou choisissez-le'],
  dropHint: [
    'WAV, FLAC, MP3, raw I/Q, a SigMF pair, or a text file',
    'WAV, FLAC, MP3, I/Q brut, paire SigMF ou fichier texte',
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
  noParity: ['No check code', 'Sans code de contrôle'],
});

export const fileProblems = defineWording({
  empty: ['This file is empty.', 'Ce fichier est vide.'],
  unrecognised: [
    'This is not a recording that we know. If it holds raw samples, choose its format.',
    'Ce n’est pas un enregistrement connu. S’il contient des échantillons bruts, choisissez son format.',
  ],
  'needs-format': ['Choose the format of this file.', 'Choisissez le format de ce fichier.'],
  'needs-rate': [
    'Give the sample rate of this file.',
    'Indiquez la fréquence d’échantillonnage de ce fichier.',
  ],
  'needs-conversion': [
    'This browser cannot decompress this file, or it is over 20 MB. Convert it to WAV.',
    'Ce navigateur ne sait pas décompresser ce fichier, ou il dépasse 20 Mo. Convertissez-le en WAV.',
  ],
});
