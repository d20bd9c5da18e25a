import { ConflictException, Injectable, NotFoundException } from '@nestjs/common';
import type { Enrolment, LinkedEnrolment, NewStation, RoutePart } from '@veille406/contracts';
import type { Station } from '../../generated/prisma/client.ts';
import { HubConfig } from '../../platform/config/hub-config.ts';
import { DatabaseSignals } from '../../platform/database/database-signals.ts';
import { Database, type Prisma, type Transaction } from '../../platform/database/database.ts';
import { LiveEvents } from '../../platform/database/live-events.ts';
import { EnrolmentLinksRepository } from './enrolment-links.repository.ts';
import { hashStationPassword, newStationPassword } from './station-password.ts';
import { StationsRepository } from './stations.repository.ts';

/** Carries the id of a station that was enrolled, changed, renewed or revoked. */
export const ENROLMENT_SIGNAL = 'veille406_enrolment';

@Injectable()
export class EnrolmentService {
  constructor(
    private readonly config: HubConfig,
    private readonly database: Database,
    private readonly stations: StationsRepository,
    private readonly links: EnrolmentLinksRepository,
    private readonly signals: DatabaseSignals,
    private readonly liveEvents: LiveEvents,
  ) {}

  async enrol({ position, ...named }: NewStation): Promise<Enrolment> {
    const password = newStationPassword();
    const fields = {
      ...named,
      ...siteColumns(position),
      passwordHash: hashStationPassword(password),
    };
    const station = await this.write((tx) => this.stations.add(tx, fields));
    if (!station) {
      throw new ConflictException(
        `Station ${named.id} is already enrolled. Renew it to get a new config file.`,
      );
    }
    return this.enrolmentOf(station, password);
  }

  async update(
    id: string,
    { position, ...named }: RoutePart<'updateStation', 'body'>,
  ): Promise<void> {
    await this.change(id, { ...named, ...siteColumns(position) });
  }

  async renew(id: string): Promise<Enrolment> {
    const password = newStationPassword();
    const station = await this.change(id, {
      passwordHash: hashStationPassword(password),
      revokedAt: null,
    });
    return this.enrolmentOf(station, password);
  }

  async revoke(id: string): Promise<void> {
    await this.change(id, { revokedAt: new Date() });
  }

  /** Gives the station a password that only it knows, and readmits it if revoked. */
  async admit(tx: Transaction, id: string, passwordHash: string): Promise<void> {
    await this.stations.update(tx, id, { passwordHash, revokedAt: null });
    await this.announce(tx, id);
  }

  configOf({ id, letter, latitude, longitude, altitudeMetres }: Station): LinkedEnrolment {
    const { brokerUrl: url, brokerCa: ca } = this.config.addresses;
    const position =
      latitude === null || longitude === null
        ? undefined
        : { latitude, longitude, altitudeMetres: altitudeMetres ?? undefined };
    return { id, letter, position, mqtt: { url, username: id, ca } };
  }

  private async change(
    id: string,
    fields: Prisma.StationUpdateManyMutationInput,
  ): Promise<Station> {
    const station = await this.write(async (tx) => {
      // A link made earlier must not undo a new password or a revocation.
      if ('revokedAt' in fields) await this.links.remove(tx, id);
      return this.stations.update(tx, id, fields);
    });
    if (!station) throw new NotFoundException(`No station ${id} is enrolled.`);
    return station;
  }

  private write(
    work: (tx: Transaction) => Promise<Station | undefined>,
  ): Promise<Station | undefined> {
    return this.database.transaction(async (tx) => {
      const station = await work(tx);
      if (station) await this.announce(tx, station.id);
      return station;
    });
  }

  private async announce(tx: Transaction, id: string): Promise<void> {
    await this.signals.notify(tx, ENROLMENT_SIGNAL, id);
    await this.liveEvents.publish(tx, 'station', id);
  }

  private enrolmentOf(station: Station, password: string): Enrolment {
    const config = this.configOf(station);
    const { url, username, ca } = config.mqtt;
    return { ...config, mqtt: { url, username, password, ca } };
  }
}

/** An absent position is left as it is; null clears it. */
function siteColumns(
  position: NewStation['position'],
): Partial<Pick<Station, 'latitude' | 'longitude' | 'altitudeMetres'>> {
  if (position === undefined) return {};
  return { latitude: null, longitude: null, altitudeMetres: null, ...position };
}
