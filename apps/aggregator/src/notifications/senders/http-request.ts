import { STATUS_CODES } from 'node:http';
import { unescape } from 'node:querystring';
import { SEND_TIMEOUT_MS, SendError } from './sender.ts';

const LONGEST_PAUSE_SECONDS = 3600;
const LONGEST_ANSWER_BYTES = 4096;

interface Request {
  method: 'GET' | 'POST';
  headers?: Record<string, string>;
  body?: string | URLSearchParams;
}

/** How ntfy (`error`) and Telegram (the others) explain a refusal. */
interface Refusal {
  error?: unknown;
  description?: unknown;
  parameters?: { retry_after?: unknown; migrate_to_chat_id?: unknown };
}

export function jsonPost(body: string, headers: Record<string, string> = {}): Request {
  return { method: 'POST', body, headers: { 'content-type': 'application/json', ...headers } };
}

/** `Retry-After` is a number of seconds or a date. */
export function retryAfterSeconds(value: unknown, nowMs: number): number | undefined {
  const seconds = /^\d+$/.test(String(value))
    ? Number(value)
    : (Date.parse(String(value)) - nowMs) / 1000;
  return seconds > 0 ? Math.min(seconds, LONGEST_PAUSE_SECONDS) : undefined;
}

/** Returns on a 2xx answer, and throws a `SendError` on anything else. */
export async function httpRequest(address: string, request: Request): Promise<void> {
  const url = new URL(address);
  const headers: Record<string, string> = { 'user-agent': 'Veille406', ...request.headers };
  // fetch refuses a URL with a password in it, which is how people write basic authentication.
  if (url.username || url.password) {
    const pair = unescape(`${url.username}:${url.password}`);
    headers.authorization ??= `Basic ${Buffer.from(pair).toString('base64')}`;
    url.username = url.password = '';
  }
  // Following a redirect would turn the POST into a GET, and call the empty result a success.
  const response = await fetch(url, {
    ...request,
    headers,
    redirect: 'manual',
    signal: AbortSignal.timeout(SEND_TIMEOUT_MS),
  }).catch((error: Error) => {
    throw new SendError(describeFailure(error));
  });
  const answer = await readStart(response);
  if (response.ok) return;

  const refusal = parseRefusal(answer);
  const explanation = refusal.description ?? refusal.error;
  const reason =
    typeof explanation === 'string' ? explanation.slice(0, 200) : STATUS_CODES[response.status];
  const wait = response.headers.get('retry-after') ?? refusal.parameters?.retry_after;
  const movedTo = refusal.parameters?.migrate_to_chat_id;
  throw new SendError(`HTTP ${response.status} ${reason ?? ''}`.trim(), {
    retryAfterSeconds: retryAfterSeconds(wait, Date.now()),
    movedTo: Number.isSafeInteger(movedTo) ? String(movedTo) : undefined,
  });
}

function describeFailure({ name, cause }: Error): string {
  if (name === 'TimeoutError') return `No answer within ${SEND_TIMEOUT_MS / 1000} s`;
  const { code, message } = (cause ?? {}) as NodeJS.ErrnoException;
  return `Cannot connect: ${code ?? message ?? name}`;
}

/** The status has already said all that matters, so a body that breaks off is no failure. */
async function readStart(response: Response): Promise<string> {
  let start = Buffer.alloc(0);
  try {
    for await (const chunk of response.body ?? []) {
      start = Buffer.concat([start, chunk]);
      if (start.length > LONGEST_ANSWER_BYTES) break;
    }
  } catch {
    return '';
  }
  return start.toString();
}

function parseRefusal(answer: string): Refusal {
  try {
    return (JSON.parse(answer) as Refusal | null) ?? {};
  } catch {
    return {};
  }
}
