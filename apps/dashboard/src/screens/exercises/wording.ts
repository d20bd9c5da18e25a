import { defineWording } from '../../shared/language/translate.ts';

export const exerciseWording = defineWording({
  exercises: ['Exercises', 'Exercices'],
  intro: [
    'During a declared exercise, its beacons do not alert, even if they are coded as a distress.',
    'Pendant un exercice déclaré, ses balises n’alertent pas, même codées en détresse.',
  ],
  declare: ['Declare an exercise', 'Déclarer un exercice'],
  editExercise: ['Edit the exercise', 'Modifier l’exercice'],
  withdraw: ['Withdraw the exercise', 'Retirer l’exercice'],
  withdrawQuestion: [
    'The beacons of “{name}” will alert again if they are coded as a distress.',
    'Les balises de « {name} » alerteront de nouveau si elles sont codées en détresse.',
  ],
  none: ['No exercise is declared', 'Aucun exercice n’est déclaré'],
  noneHint: [
    'A beacon with test coding is known as an exercise without this.',
    'Une balise codée en test est reconnue comme un exercice, sans déclaration.',
  ],
  running: ['Under way', 'En cours'],
  coming: ['To come', 'À venir'],
  past: ['Over', 'Terminé'],
  hexIds: ['Hex IDs', 'Identifiants hexa'],
  hexIdsHint: [
    'One a line. A real distress from one of them would not alert during the exercise.',
    'Un par ligne. Pendant l’exercice, une vraie détresse de ces balises ne donnerait pas l’alerte.',
  ],
  hexIdsAdvice: [
    'Each needs 15 or 23 digits, from 0 to 9 and A to F; 50 beacons at most.',
    'Chacun doit avoir 15 ou 23 chiffres, de 0 à 9 et de A à F ; 50 balises au plus.',
  ],
  start: ['Start', 'Début'],
  end: ['End', 'Fin'],
  localTime: ['That is {time}, local time.', 'Soit {time}, heure locale.'],
  endAdvice: [
    'It must follow the start, by {days} days at most.',
    'La fin doit suivre le début de {days} jours au plus.',
  ],
  location: ['Place', 'Lieu'],
  description: ['Description', 'Description'],
  contactName: ['Contact', 'Responsable'],
  contactPhone: ['Telephone', 'Téléphone'],
  declaredBy: ['Declared by', 'Déclaré par'],
  sit915: ['SIT 915 message', 'Message SIT 915'],
  sit915Hint: [
    'Send it to your mission control centre before the exercise. Veille406 does not send it.',
    'À envoyer à votre centre de contrôle de mission (FMCC) avant l’exercice. Veille406 ne l’envoie pas.',
  ],
});
