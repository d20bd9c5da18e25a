import { defineWording } from '../../shared/language/translate.ts';

export const alarmWording = defineWording({
  alertTitle: ['({count}) DISTRESS', '({count}) DÉTRESSE'],
  alertWaiting: [
    '{count, plural, one {# distress alert} other {# distress alerts}} to acknowledge',
    '{count, plural, one {# alerte} other {# alertes}} de détresse à acquitter',
  ],
  suspectTitle: ['({count}) POSSIBLE DISTRESS', '({count}) DÉTRESSE POSSIBLE'],
  suspectWaiting: [
    '{count, plural, one {# suspect self-test} other {# suspect self-tests}} to acknowledge',
    '{count, plural, one {# autotest suspect} other {# autotests suspects}} à acquitter',
  ],
  practiceTitle: ['PRACTICE', 'ESSAI'],
  practiceWaiting: ['PRACTICE: an alert to acknowledge', 'ESSAI : une alerte à acquitter'],
  see: ['See', 'Voir'],
  silence: ['Silence', 'Couper le son'],
  muted: ['Sound blocked', 'Son bloqué'],
  mutedHint: [
    'The browser keeps the alarm mute until you touch this page. Press to allow it.',
    'Le navigateur bloque l’alarme tant que vous n’avez pas touché la page. Appuyez pour l’autoriser.',
  ],
  ready: ['Sound on', 'Son activé'],
  readyHint: ['Press to hear the alarm once.', 'Appuyez pour entendre l’alarme une fois.'],
});
