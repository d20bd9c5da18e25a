// The people on a search: who is coming, where they are, and the rescue centre.
import { z } from 'zod';
import { instant, position, text } from '../common.ts';
import { mapSettings } from './hub.ts';
import { incident } from './incidents.ts';
import { byId, queuedEntry, type Route } from './route.ts';

export const MOST_PEOPLE_ON_A_SEARCH = 200;

export const rescueCentre = z.object({
  name: text(100),
  /** Empty when none is set. */
  phone: text(30).regex(/^(\+?[\d .()-]*\d[\d .()-]*)?$/, 'expected a telephone number'),
});
export type RescueCentre = z.infer<typeof rescueCentre>;

export const newAnswer = queuedEntry.extend({
  answer: z.enum(['coming', 'unavailable']),
  /** When the person expects to be there. */
  arrivesAt: instant.optional(),
});
export type NewAnswer = z.infer<typeof newAnswer>;

export const teamAnswer = z.object({
  by: z.string(),
  answer: newAnswer.shape.answer,
  arrivesAt: instant.nullable(),
  at: instant,
});
export type TeamAnswer = z.infer<typeof teamAnswer>;

const place = position.extend({ accuracyMetres: z.number().min(0).max(1e6).optional() });
export const sharedPosition = place.extend({ by: z.string(), at: instant });
export type SharedPosition = z.infer<typeof sharedPosition>;

/** Answers and the call to the centre from before the beacon was heard anew are left out. */
export const team = z.object({
  answers: z.array(teamAnswer),
  rescueCentre: rescueCentre.nullable(),
  centreInformed: z.object({ at: instant, by: z.string() }).nullable(),
});
export type Team = z.infer<typeof team>;

export const search = team.extend({
  /** Of those who choose to share theirs. They are erased when the incident is closed. */
  positions: z.array(sharedPosition),
  knownBeaconNotes: z.string().nullable(),
  /** This beacon's last ten other incidents, newest first. */
  earlierIncidents: z.array(
    incident.pick({
      id: true,
      classification: true,
      firstHeardAt: true,
      lastHeardAt: true,
      closure: true,
    }),
  ),
});
export type Search = z.infer<typeof search>;

/** From the dashboard's `/acknowledge/#TOKEN`, which a message links to. */
const link = z.object({ token: z.string().min(1).max(200) });
export const linkedSearch = team.extend({ incident, map: mapSettings });
export type LinkedSearch = z.infer<typeof linkedSearch>;

export const searchRoutes = {
  getSearch: {
    method: 'GET',
    path: '/incidents/:id/search',
    access: 'viewer',
    summary: 'Who is coming and where they are, and what is known of this beacon',
    params: byId,
    response: search,
  },
  answerAlert: {
    method: 'POST',
    path: '/incidents/:id/answers',
    access: 'viewer',
    summary: 'Say "on my way" or "unavailable"; your latest answer stands',
    params: byId,
    body: newAnswer,
    response: team,
  },
  sharePosition: {
    method: 'PUT',
    path: '/incidents/:id/my-position',
    access: 'viewer',
    summary: 'Show the team where you are, during this incident',
    params: byId,
    body: place,
  },
  stopSharingPosition: {
    method: 'DELETE',
    path: '/incidents/:id/my-position',
    access: 'viewer',
    summary: 'Erase your position',
    params: byId,
  },
  logCentreInformed: {
    method: 'POST',
    path: '/incidents/:id/centre-informed',
    access: 'operator',
    summary: 'Log that the rescue centre has been told',
    params: byId,
    body: queuedEntry,
    response: team,
  },
  getRescueCentre: {
    method: 'GET',
    path: '/rescue-centre',
    access: 'viewer',
    summary: 'The rescue centre to call',
    response: rescueCentre,
  },
  setRescueCentre: {
    method: 'PUT',
    path: '/rescue-centre',
    access: 'admin',
    summary: 'Set the rescue centre to call',
    body: rescueCentre,
    response: rescueCentre,
  },
  getSearchByLink: {
    method: 'POST',
    path: '/acknowledgements/search',
    access: 'public',
    summary: "The incident behind a message's link, and who is coming",
    body: link,
    response: linkedSearch,
  },
  answerByLink: {
    method: 'POST',
    path: '/acknowledgements/answers',
    access: 'public',
    summary: "Answer with a message's link",
    body: newAnswer.extend({ ...link.shape, name: text(60).min(1) }),
    response: linkedSearch,
  },
} as const satisfies Record<string, Route>;
