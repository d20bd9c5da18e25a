import { ConflictException, Injectable } from '@nestjs/common';
import { MOST_PEOPLE_ON_A_SEARCH, type Incident, type LinkedSearch } from '@veille406/contracts';
import type { NewAnswer, QueuedEntry, RescueCentre, RoutePart } from '@veille406/contracts';
import type { Search, Team, TeamAnswer } from '@veille406/contracts';
import { AcknowledgementLinksService } from '../../notifications/acknowledgement-links.service.ts';
import { HubConfig } from '../../platform/config/hub-config.ts';
import { Database } from '../../platform/database/database.ts';
import { LiveEvents } from '../../platform/database/live-events.ts';
import { mapSettings } from '../../team/site/map-settings.ts';
import { IncidentsService } from '../incidents/incidents.service.ts';
import { AuditRepository, type NewAuditEntry } from '../journal/audit.repository.ts';
import { SearchRepository } from './search.repository.ts';

/** A link needs no account, so what it can write is bounded. */
const MOST_ENTRIES_FOR_A_LINK = 10 * MOST_PEOPLE_ON_A_SEARCH;

/** The team on an incident. Answers are entries of its log, so the report has them too. */
@Injectable()
export class SearchService {
  constructor(
    private readonly config: HubConfig,
    private readonly database: Database,
    private readonly repository: SearchRepository,
    private readonly incidents: IncidentsService,
    private readonly links: AcknowledgementLinksService,
    private readonly audit: AuditRepository,
    private readonly live: LiveEvents,
  ) {}

  async get(id: string): Promise<Search> {
    const incident = await this.incidents.get(id);
    return {
      ...(await this.teamOf(incident)),
      positions: await this.repository.positions(incident.id),
      knownBeaconNotes: await this.repository.knownBeaconNotes(incident.hexId),
      earlierIncidents: await this.repository.earlierIncidents(incident.id, incident.hexId),
    };
  }

  async getByLink(token: string): Promise<LinkedSearch> {
    const incident = await this.incidents.get((await this.links.follow(token)).incidentId);
    return { ...(await this.teamOf(incident)), incident, map: this.mapForLink() };
  }

  answer(id: string, by: string, { answer, arrivesAt, ...queued }: NewAnswer): Promise<Team> {
    const text = answer === 'coming' && arrivesAt ? new Date(arrivesAt).toISOString() : null;
    return this.log(id, { action: answer, by, text }, queued);
  }

  /** The name is only typed, so it is followed by the channel whose link was used. */
  async answerByLink({
    token,
    name,
    ...answer
  }: RoutePart<'answerByLink', 'body'>): Promise<LinkedSearch> {
    const { incidentId, channelName } = await this.links.follow(token);
    const incident = await this.incidents.get(incidentId);
    if ((await this.audit.countByPeople(this.database, incident.id)) >= MOST_ENTRIES_FOR_A_LINK)
      throw new ConflictException('This incident takes no more answers by link: sign in.');
    return {
      ...(await this.answer(incident.id, `${name} (${channelName})`, answer)),
      incident,
      map: this.mapForLink(),
    };
  }

  logCentreInformed(id: string, by: string, queued: QueuedEntry): Promise<Team> {
    return this.log(id, { action: 'centre-informed', by, text: null }, queued);
  }

  async sharePosition(
    id: string,
    by: string,
    place: RoutePart<'sharePosition', 'body'>,
  ): Promise<void> {
    const { id: incidentId } = await this.incidents.find(this.database, id);
    const shared = { ...place, by, at: new Date().toISOString() };
    if (!(await this.repository.savePosition(this.database, incidentId, shared)))
      throw new ConflictException('This incident is closed, so positions are no longer shared.');
  }

  async stopSharingPosition(id: string, by: string): Promise<void> {
    await this.repository.erasePosition((await this.incidents.find(this.database, id)).id, by);
  }

  rescueCentre(): Promise<RescueCentre> {
    return this.repository.rescueCentre();
  }

  async setRescueCentre(centre: RescueCentre): Promise<RescueCentre> {
    await this.repository.saveRescueCentre(centre);
    return centre;
  }

  /** The hub's own map file is only for those who are signed in. */
  private mapForLink(): LinkedSearch['map'] {
    return { ...mapSettings(this.config.settings), pmtilesUrl: null };
  }

  /** What a phone kept until after the closing is still taken: it did happen. */
  private async log(
    id: string,
    entry: Pick<NewAuditEntry, 'action' | 'by' | 'text'>,
    queued: QueuedEntry,
  ): Promise<Team> {
    const incident = await this.incidents.get(id);
    await this.database.transaction(async (tx) => {
      await this.audit.addOne(tx, { ...entry, incidentId: incident.id, at: new Date() }, queued);
      await this.live.publish(tx, 'incident', incident.id);
    });
    return this.teamOf(incident);
  }

  private async teamOf({ id, flags, activeSince }: Incident): Promise<Team> {
    const since = new Date(flags.includes('heard-anew') ? activeSince : 0);
    const answers = await this.audit.latestOfEach(
      this.database,
      id,
      ['coming', 'unavailable'],
      since,
    );
    const calls = await this.audit.latestOfEach(this.database, id, ['centre-informed'], since);
    const [call, centre] = [calls.at(-1), await this.rescueCentre()];
    return {
      answers: answers.slice(-MOST_PEOPLE_ON_A_SEARCH).map(({ action, by, text, at }) => ({
        answer: action as TeamAnswer['answer'],
        by: by ?? '',
        arrivesAt: text,
        at,
      })),
      rescueCentre: centre.phone ? centre : null,
      centreInformed: call ? { at: call.at, by: call.by ?? '' } : null,
    };
  }
}
