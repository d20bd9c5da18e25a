import { defineWording } from '../../shared/language/translate.ts';

export const knownBeaconWording = defineWording({
  title: ['Known beacons', 'Balises connues'],
  intro: [
    'A label shows wherever its beacon is heard. It never keeps an alert from sounding.',
    'Le libellé d’une balise s’affiche dès qu’elle est entendue. Il n’empêche jamais une alerte.',
  ],
  addBeacon: ['Add a beacon', 'Ajouter une balise'],
  editBeacon: ['Edit the beacon', 'Modifier la balise'],
  removeBeacon: ['Remove the label', 'Supprimer le libellé'],
  removeQuestion: [
    '{hexId} will no longer be known as “{label}”.',
    'La balise {hexId} perdra son libellé « {label} ».',
  ],
  label: ['Label', 'Libellé'],
  notes: ['Notes', 'Notes'],
  hexIdAdvice: [
    'It needs 15 or 23 digits, from 0 to 9 and A to F.',
    'Il faut 15 ou 23 chiffres, de 0 à 9 et de A à F.',
  ],
  search: ['Search by hex ID or label', 'Chercher par identifiant ou libellé'],
  import: ['Import a CSV file', 'Importer un CSV'],
  imported: [
    '{count, plural, one {# beacon} other {# beacons}} imported.',
    '{count, plural, one {# balise importée} other {# balises importées}}.',
  ],
  tooLarge: [
    'This file is over the limit of {megabytes} MB.',
    'Ce fichier dépasse la limite de {megabytes} Mo.',
  ],
  none: ['No beacon is labelled', 'Aucune balise n’a de libellé'],
  noneHint: [
    'Add one, or import a spreadsheet saved as CSV with three columns: hex ID, label, notes.',
    'Ajoutez-en une, ou importez un tableau enregistré en CSV, à trois colonnes : identifiant, libellé, notes.',
  ],
  noMatch: ['No beacon matches', 'Aucune balise ne correspond'],
});
