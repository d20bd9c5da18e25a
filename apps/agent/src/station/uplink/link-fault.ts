import { codeOf, messageOf } from '../../base/errors.ts';
import type { Say } from '../../base/language.ts';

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

/** These never reach the hub, so they are not in the list of faults that it shares. */
export function describeLink(
  { kind }: Pick<LinkFault, 'kind'>,
  say: Say,
): { cause: string; remedy: string } {
  switch (kind) {
    case 'credentials':
      return {
        cause: say(
          'The hub refuses the station’s name or password.',
          'Le serveur refuse le nom ou le mot de passe de la station.',
        ),
        remedy: say(
          'The station is unknown or revoked, or its password was renewed. Get a new config from the hub.',
          'La station est inconnue ou révoquée, ou son mot de passe a été renouvelé. Demandez une nouvelle configuration au serveur.',
        ),
      };
    case 'certificate':
      return {
        cause: say(
          'The hub’s certificate is not trusted.',
          'Le certificat du serveur n’est pas reconnu.',
        ),
        remedy: say(
          'Check this computer’s date, that mqtt.url names the host of the certificate, and "mqtt.ca" if the hub has its own.',
          'Vérifiez la date de cet ordinateur, que mqtt.url désigne l’hôte du certificat, et "mqtt.ca" si le serveur a sa propre autorité.',
        ),
      };
    case 'network':
      return {
        cause: say('The hub cannot be reached.', 'Le serveur est injoignable.'),
        remedy: say(
          'Check the network, the scheme and port of mqtt.url, and that the hub listens on more than loopback (--host).',
          'Vérifiez le réseau, le protocole et le port de mqtt.url, et que le serveur écoute sur le réseau (--host).',
        ),
      };
  }
}
