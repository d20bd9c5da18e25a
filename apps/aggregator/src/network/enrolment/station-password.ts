import { STATION_PASSWORD_ITERATIONS as ITERATIONS } from '@veille406/contracts';
import { pbkdf2Sync, randomBytes, timingSafeEqual } from 'node:crypto';

export function newStationPassword(): string {
  return randomBytes(24).toString('hex');
}

function derive(password: string, salt: Buffer, iterations: number): Buffer {
  return pbkdf2Sync(password, salt, iterations, 64, 'sha512');
}

/** As `mosquitto_passwd` writes it: `$7$iterations$salt$hash`. */
export function hashStationPassword(password: string): string {
  const salt = randomBytes(12);
  return `$7$${ITERATIONS}$${salt.toString('base64')}$${derive(password, salt, ITERATIONS).toString('base64')}`;
}

export function matchesStationPassword(password: string, stored: string): boolean {
  const [, , iterations, salt, hash] = stored.split('$');
  return timingSafeEqual(
    derive(password, Buffer.from(salt, 'base64'), Number(iterations)),
    Buffer.from(hash, 'base64'),
  );
}
