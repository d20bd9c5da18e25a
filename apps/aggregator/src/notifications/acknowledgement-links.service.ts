import { Injectable, NotFoundException } from '@nestjs/common';
import { routes, type RoutePart } from '@veille406/contracts';
import { IncidentDesk } from './incident-desk.ts';
import { DeliveryLogRepository, type Link } from './storage/delivery-log.repository.ts';
import { PHRASES } from './wording/phrases.ts';

const VALID_DAYS = 7;

export type LinkedIncident = RoutePart<'acknowledgeByLink', 'response'>;

/** The link in a message lets whoever got it see and take that one incident, without signing in. */
@Injectable()
export class AcknowledgementLinksService {
  constructor(
    private readonly deliveries: DeliveryLogRepository,
    private readonly incidents: IncidentDesk,
  ) {}

  async inspect(token: string): Promise<LinkedIncident> {
    const { incidentId } = await this.follow(token);
    return routes.inspectAcknowledgement.response.parse(await this.incidents.get(incidentId));
  }

  /** The name is only typed, so the audit trail also says which channel's link was used. */
  async acknowledge(token: string, name?: string): Promise<LinkedIncident> {
    const { incidentId, channelName, language } = await this.follow(token);
    const by = `${name?.trim() || PHRASES[language].unnamed} (${channelName})`;
    return routes.acknowledgeByLink.response.parse(
      await this.incidents.acknowledge(incidentId, by),
    );
  }

  /** Throws `NotFoundException` for a link that is unknown or too old. */
  async follow(token: string): Promise<Link> {
    const link = await this.deliveries.findLink(token, VALID_DAYS);
    if (link) return link;
    throw new NotFoundException(`This link is unknown, or more than ${VALID_DAYS} days old`);
  }
}
