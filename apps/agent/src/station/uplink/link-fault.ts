import { codeOf, messageOf } from '../../base/errors.ts';

export interface LinkFault {
  kind: 'credentials' | 'certificate' | 'network';
  cause: string;
}

/** MQTT 3.1.1 CONNACK: bad user name or password; not authorised. */
const REJECTION_CODES = [4, 5];

export function describeLinkFault(error: unknown): LinkFault {
  if (REJECTION_CODES.includes((error as { code?: number }).code ?? 0)) {
    return { kind: 'credentials', cause: 'the broker refuses mqtt.username or mqtt.password' };
  }
  const cause = messageOf(error).slice(0, 200);
  const isCertificate = /CERT|UNABLE_TO_(VERIFY|GET_ISSUER)/.test(codeOf(error) ?? '');
  return isCertificate
    ? { kind: 'certificate', cause: `its certificate is not trusted: ${cause}` }
    : { kind: 'network', cause };
}
