import { className, type Language } from '@veille406/beacon';
import { describeWhat, describeWhere, type Incident } from '@veille406/contracts';
import { isOver, kindOf, presentHearers } from '../policy/incident-kind.ts';
import type { IncidentNotice } from '../policy/notice.ts';
import { stationName } from './incident-facts.ts';
import { PHRASES } from './phrases.ts';

export function headingOf(incident: Incident, language: Language): string {
  const { headings } = PHRASES[language];
  const kind = kindOf(incident);
  if (kind === 'practice' || kind === 'unidentified') return headings[kind];
  if (incident.flags.includes('self-test-in-distress-rhythm')) return headings.suspect;
  const name = className(kind, language);
  return kind === 'distress' && !isOver(incident) ? name.toUpperCase() : name;
}

function newsOf({ event, incident }: IncidentNotice, language: Language): string | null {
  const phrases = PHRASES[language];
  if (event === 'silent' && incident.silenceCause === 'stations') return phrases.stationsDown;
  if (event !== 'opened') return phrases.events[event];
  return incident.flags.includes('heard-anew') ? phrases.heardAnew : null;
}

/** With no position, the station that hears it best is the only clue. */
function nearestClue(incident: Incident, language: Language): string | undefined {
  if (incident.flags.includes('relayed')) return PHRASES[language].onlyRelayed;
  const [best] = presentHearers(incident)
    .filter(({ relayed }) => !relayed)
    .sort((a, b) => (b.cn0DbHz ?? 0) - (a.cn0DbHz ?? 0));
  return best && PHRASES[language].heardAt(stationName(best));
}

/** "DÉTRESSE : avion F-CGXY, 3 km au nord d’Allevard": what fits on a locked screen. */
export function titleOf(notice: IncidentNotice, language: Language): string {
  const { incident } = notice;
  const where = describeWhere(incident, language) ?? nearestClue(incident, language);
  const halves = [
    [headingOf(incident, language), newsOf(notice, language)],
    [describeWhat(incident, language), where],
  ];
  return halves
    .map((parts) => parts.filter(Boolean).join(', '))
    .filter(Boolean)
    .join(`${PHRASES[language].colon} `);
}
