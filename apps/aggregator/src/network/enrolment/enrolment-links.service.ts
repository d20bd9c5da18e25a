import { ConflictException, Injectable, NotFoundException } from '@nestjs/common';
import {
  API_ROOT,
  formatEnrolmentLink,
  PIN_DIGITS,
  routes,
  type LinkedEnrolment,
  type RoutePart,
  type StationLink,
} from '@veille406/contracts';
import { HubConfig } from '../../platform/config/hub-config.ts';
import { Database } from '../../platform/database/database.ts';
import { TooManyRequestsException } from '../../platform/http/too-many-requests.ts';
import { logger } from '../../platform/observability/logger.ts';
import { hashSecret, newSecret, sameSecret } from '../../platform/secrets/secrets.ts';
import { AttemptsRepository } from '../../team/access/attempts.repository.ts';
import { EnrolmentLinksRepository } from './enrolment-links.repository.ts';
import { EnrolmentService } from './enrolment.service.ts';
import { StationsRepository } from './stations.repository.ts';

/** Time enough to send it to a volunteer, and for them to reach the site at the weekend. */
const VALID_MS = 7 * 86_400_000;
const WRONG_LINKS_ALLOWED = 20;
const WRONG_LINKS_WINDOW_MS = 5 * 60_000;
const log = logger('enrolment');

type Redemption = RoutePart<'redeemStationLink', 'body'>;

@Injectable()
export class EnrolmentLinksService {
  constructor(
    private readonly config: HubConfig,
    private readonly database: Database,
    private readonly links: EnrolmentLinksRepository,
    private readonly stations: StationsRepository,
    private readonly enrolment: EnrolmentService,
    private readonly attempts: AttemptsRepository,
  ) {}

  async issue(id: string): Promise<StationLink> {
    if (!(await this.stations.find(id)))
      throw new NotFoundException(`No station ${id} is enrolled.`);
    const secret = newSecret();
    const expiresAt = new Date(Date.now() + VALID_MS);
    await this.links.put(id, hashSecret(secret), expiresAt);
    const { publicUrl: hubUrl, brokerUrl, brokerCa } = this.config.addresses;
    const pin = brokerCa && hashSecret(brokerCa).slice(0, PIN_DIGITS);
    return {
      url: formatEnrolmentLink({ hubUrl, secret, pin }),
      expiresAt: expiresAt.toISOString(),
      packageUrl: hubUrl + API_ROOT + routes.downloadStationPackage.path,
      brokerUrl,
    };
  }

  async state(id: string): Promise<RoutePart<'getStationLink', 'response'>> {
    const link = await this.links.ofStation(id);
    if (!link) throw new NotFoundException(`Station ${id} has no link.`);
    return { expiresAt: link.expiresAt.toISOString(), usedAt: link.usedAt?.toISOString() ?? null };
  }

  authority(): RoutePart<'getStationAuthority', 'response'> {
    return { ca: this.config.addresses.brokerCa ?? null };
  }

  async redeem(redemption: Redemption, address: string): Promise<LinkedEnrolment> {
    const key = `enrolment ${address}`;
    await this.countAttempt(key);
    const config = await this.use(redemption);
    await this.attempts.uncount(key);
    log.info({ station: config.id, address }, 'A station has used its link');
    return config;
  }

  /** The station that used the link may ask again: its first answer may have been lost. */
  private use({ secret, passwordHash }: Redemption): Promise<LinkedEnrolment> {
    return this.database.transaction(async (tx) => {
      const link = await this.links.findLive(tx, hashSecret(secret));
      if (!link) throw new NotFoundException('This link has expired or has been replaced.');
      if (await this.links.markUsed(tx, link.secretHash))
        await this.enrolment.admit(tx, link.stationId, passwordHash);
      const station = await this.stations.find(link.stationId, tx);
      if (!station || station.revokedAt || !sameSecret(passwordHash, station.passwordHash))
        throw new ConflictException('This link has already been used on another computer.');
      return this.enrolment.configOf(station);
    });
  }

  private async countAttempt(key: string): Promise<void> {
    await this.attempts.forgetExpired();
    const { attempts, expiresAt } = await this.attempts.count(
      key,
      new Date(Date.now() + WRONG_LINKS_WINDOW_MS),
    );
    if (attempts <= WRONG_LINKS_ALLOWED) return;
    const seconds = Math.max(1, Math.ceil((expiresAt.getTime() - Date.now()) / 1000));
    throw new TooManyRequestsException(`Too many wrong links. Try again in ${seconds} s.`, seconds);
  }
}
