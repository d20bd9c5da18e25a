import { Injectable } from '@nestjs/common';
import { TooManyRequestsException } from '../../platform/http/too-many-requests.ts';
import { logger } from '../../platform/observability/logger.ts';
import { hashSecret } from '../../platform/secrets/secrets.ts';
import { AttemptsRepository } from './attempts.repository.ts';
import { nameKey } from './users.repository.ts';

const WINDOW_MS = 5 * 60_000;
const log = logger('access');

@Injectable()
export class PasswordThrottle {
  constructor(private readonly attempts: AttemptsRepository) {}

  /** Runs `check` unless there have been too many failures lately. */
  async attempt(name: string, address: string, check: () => Promise<boolean>): Promise<boolean> {
    // A password is sometimes typed in the name's place, so the name is not stored as it is.
    const who = hashSecret(nameKey(name));
    const [fromAddress, pair, onName] = [
      `address ${address}`,
      `pair ${who} ${address}`,
      `name ${who}`,
    ];
    await this.attempts.forgetExpired();
    // In this order, one address alone cannot use up a name's allowance and lock its owner out.
    await this.count(fromAddress, 30);
    await this.count(pair, 5);
    await this.count(onName, 50);
    if (!(await check())) {
      log.warn({ address }, 'A wrong name or password was given');
      return false;
    }
    await Promise.all([
      this.attempts.uncount(fromAddress),
      this.attempts.forget(pair),
      this.attempts.uncount(onName),
    ]);
    return true;
  }

  private async count(key: string, allowed: number): Promise<void> {
    const { attempts, expiresAt } = await this.attempts.count(
      key,
      new Date(Date.now() + WINDOW_MS),
    );
    if (attempts <= allowed) return;
    const seconds = Math.max(1, Math.ceil((expiresAt.getTime() - Date.now()) / 1000));
    throw new TooManyRequestsException(`Too many attempts. Try again in ${seconds} s.`, seconds);
  }
}
