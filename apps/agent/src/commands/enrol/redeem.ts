import {
  API_ROOT,
  apiError,
  PIN_DIGITS,
  routes,
  STATION_PASSWORD_ITERATIONS,
  type Enrolment,
  type EnrolmentLinkParts,
  type Route,
} from '@veille406/contracts';
import { createHash, createHmac, pbkdf2Sync } from 'node:crypto';
import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import https, { type RequestOptions } from 'node:https';
import { setTimeout as sleep } from 'node:timers/promises';
import { rootCertificates } from 'node:tls';
import type { z } from 'zod';
import { codeOf, InputError, messageOf } from '../../base/errors.ts';
import type { Words } from './wording.ts';

const ANSWER_WITHIN_MS = 20_000;
const MAX_ANSWER_CHARACTERS = 200_000;
const PAUSES_MS = [1000, 3000];
const REFUSALS: Record<number, 'expired' | 'used' | 'tooMany' | undefined> = {
  404: 'expired',
  409: 'used',
  429: 'tooMany',
};

interface Answer {
  status: number;
  json?: unknown;
}

async function send(url: string, options: RequestOptions, body?: object): Promise<Answer> {
  const request = (url.startsWith('https:') ? https : http).request(url, {
    ...options,
    agent: false,
    headers: { 'content-type': 'application/json' },
    signal: AbortSignal.timeout(ANSWER_WITHIN_MS),
  });
  const [response] = (await once(request.end(JSON.stringify(body)), 'response')) as [
    IncomingMessage,
  ];
  let text = '';
  for await (const piece of response.setEncoding('utf8')) {
    if ((text += piece).length > MAX_ANSWER_CHARACTERS) break;
  }
  const status = response.statusCode ?? 0;
  try {
    return { status, json: JSON.parse(text) };
  } catch {
    return { status };
  }
}

/** The hub, as far as enrolling needs it. Every request may be repeated, so each is tried again. */
class Hub {
  constructor(
    private readonly url: string,
    private readonly words: Words,
  ) {}

  async call<T>(
    route: Route & { response: z.ZodType<T> },
    tls: RequestOptions,
    body?: object,
  ): Promise<T> {
    const { status, json } = await this.persist(() =>
      send(this.url + API_ROOT + route.path, { ...tls, method: route.method }, body),
    );
    const answer = route.response.safeParse(json);
    if (status === 200 && answer.success) return answer.data;
    const refusal = body && apiError.safeParse(json).success && REFUSALS[status];
    throw new InputError(refusal ? this.words[refusal] : this.words.notAHub(this.url, status));
  }

  private async persist(attempt: () => Promise<Answer>): Promise<Answer> {
    for (const pauseMs of PAUSES_MS) {
      const answer = await attempt().catch(() => undefined);
      if (answer && answer.status < 500) return answer;
      await sleep(pauseMs);
    }
    return attempt().catch((error: unknown) => {
      const isCertificate = /CERT|UNABLE_TO_/.test(codeOf(error) ?? '');
      const explain = isCertificate ? this.words.untrusted : this.words.unreachable;
      throw new InputError(explain(this.url, messageOf((error as Error).cause ?? error)));
    });
  }
}

/**
 * The same for one link on one computer, so that a command which failed half-way can be run again,
 * and unrelated from one link to the next.
 */
function credentials(key: string, secret: string): { password: string; passwordHash: string } {
  const bytes = createHmac('sha512', key).update(secret).digest();
  const password = bytes.toString('hex', 0, 24);
  const salt = bytes.subarray(24, 36);
  const hash = pbkdf2Sync(password, salt, STATION_PASSWORD_ITERATIONS, 64, 'sha512');
  const fields = [7, STATION_PASSWORD_ITERATIONS, salt.toString('base64'), hash.toString('base64')];
  return { password, passwordHash: `$${fields.join('$')}` };
}

/** Trades the link for the station's config. `key` is a secret that never leaves this computer. */
export async function redeem(
  { hubUrl, secret, pin }: EnrolmentLinkParts,
  key: string,
  words: Words,
): Promise<Enrolment> {
  const hub = new Hub(hubUrl, words);
  const checkAuthority = (ca: string | null | undefined): void => {
    const found = ca
      ? createHash('sha256').update(ca).digest('hex').slice(0, PIN_DIGITS)
      : undefined;
    if (found !== pin) throw new InputError(words.wrongAuthority);
  };

  // This request holds no secret, and the pin vouches for its answer: TLS need not.
  const { ca } = await hub.call(routes.getStationAuthority, { rejectUnauthorized: !pin });
  checkAuthority(ca);

  const { password, passwordHash } = credentials(key, secret);
  const trust = ca ? { ca: [...rootCertificates, ca] } : {};
  const config = await hub.call(routes.redeemStationLink, trust, { secret, passwordHash });
  checkAuthority(config.mqtt.ca);
  if (pin && !/^(mqtts|wss):/.test(config.mqtt.url)) throw new InputError(words.wrongAuthority);
  const { url, username } = config.mqtt;
  return { ...config, mqtt: { url, username, password, ca: config.mqtt.ca } };
}
