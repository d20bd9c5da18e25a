import { createHash, randomBytes, scrypt, timingSafeEqual } from 'node:crypto';

/** Hexadecimal, so that it survives a double click, a shell and a mail client's link finder. */
export function newSecret(): string {
  return randomBytes(24).toString('hex');
}

/** For random secrets, which no one can guess, so that a fast hash is enough. */
export function hashSecret(secret: string): string {
  return createHash('sha256').update(secret).digest('hex');
}

export function sameSecret(given: string, expected: string): boolean {
  return timingSafeEqual(Buffer.from(hashSecret(given)), Buffer.from(hashSecret(expected)));
}

/** 16 MiB a hash: small enough for a Raspberry Pi, with more passes to make up for it. */
const COST = { N: 2 ** 14, r: 8, p: 5 };

function derive(password: string, salt: string, cost: typeof COST): Promise<string> {
  return new Promise((resolve, reject) =>
    // One keyboard sends "é" as one character, another as two.
    scrypt(password.normalize('NFKC'), salt, 32, cost, (error, key) =>
      error ? reject(error) : resolve(key.toString('hex')),
    ),
  );
}

export async function hashPassword(password: string): Promise<string> {
  const salt = newSecret();
  return ['scrypt', COST.N, COST.r, COST.p, salt, await derive(password, salt, COST)].join('$');
}

/** Takes as long with no stored hash, so that timing does not tell which names exist. */
export async function matchesPassword(
  password: string,
  stored: string | null | undefined,
): Promise<boolean> {
  if (!stored) return hashPassword(password).then(() => false);
  const [, N, r, p, salt, hash] = stored.split('$');
  return sameSecret(
    await derive(password, salt, { N: Number(N), r: Number(r), p: Number(p) }),
    hash,
  );
}
