import { X509Certificate } from 'node:crypto';
import { hostname } from 'node:os';
import { createSecureContext, type SecureContext } from 'node:tls';
import { hostOf, machineAddresses } from '../../platform/config/addresses.ts';
import type { Settings } from '../../platform/config/settings.ts';
import { UsageError } from '../../platform/config/usage-error.ts';
import type { HubFactsRepository, KeyPair } from '../../platform/database/hub-facts.repository.ts';
import { readSettingFile } from '../../platform/host/files.ts';

/** The operator's certificate, which serves both the dashboard and the embedded broker. */
export function givenCertificate(settings: Settings): KeyPair | undefined {
  const { VEILLE406_TLS_CERT: certPath, VEILLE406_TLS_KEY: keyPath } = settings;
  if (!certPath || !keyPath) return undefined;
  const pair = {
    cert: readSettingFile('VEILLE406_TLS_CERT', certPath),
    key: readSettingFile('VEILLE406_TLS_KEY', keyPath),
  };
  try {
    if (!pair.cert || !pair.key) throw new Error('a file is empty');
    createSecureContext(pair);
  } catch (error) {
    throw new UsageError(
      `${certPath} and ${keyPath} are not a PEM certificate and its key (${(error as Error).message}).`,
    );
  }
  return pair;
}

export function givenBrokerCa({ VEILLE406_MQTT_CA: path }: Settings): string | undefined {
  if (!path) return undefined;
  // Only the certificates: this goes to every station, and such a file may also hold a key.
  const certificates = readSettingFile('VEILLE406_MQTT_CA', path).match(
    /-----BEGIN CERTIFICATE-----[^-]+-----END CERTIFICATE-----/g,
  );
  if (!certificates) throw new UsageError(`VEILLE406_MQTT_CA: ${path} holds no PEM certificate.`);
  try {
    return certificates.map((pem) => new X509Certificate(pem).toString()).join('');
  } catch {
    throw new UsageError(`VEILLE406_MQTT_CA: a certificate in ${path} is damaged.`);
  }
}

/** Kept in the database, so that stations still trust a hub restored on another machine. */
async function ownAuthority(facts: HubFactsRepository): Promise<KeyPair> {
  return facts.getOrCreate('certificate-authority', async () =>
    (await import('../../embedded/broker/certificates.ts')).createAuthority(),
  );
}

/** What a station must be told to trust in order to reach `brokerUrl`. */
export async function stationCa(
  settings: Settings,
  brokerUrl: string,
  facts: HubFactsRepository,
): Promise<string | undefined> {
  if (!/^(mqtts|wss):/.test(brokerUrl)) return undefined;
  const usesOwn =
    !settings.MQTT_URL && !settings.VEILLE406_TLS_CERT && brokerUrl.startsWith('mqtts:');
  return givenBrokerCa(settings) ?? (usesOwn ? (await ownAuthority(facts)).cert : undefined);
}

/** The embedded broker's certificate when none is given: made at first use, for today's addresses. */
export function ownSecureContext(
  facts: HubFactsRepository,
  brokerUrl: string,
): () => Promise<SecureContext> {
  let context: Promise<SecureContext> | undefined;
  const create = async (): Promise<SecureContext> => {
    const { issueCertificate } = await import('../../embedded/broker/certificates.ts');
    const hosts = [
      hostOf(brokerUrl),
      'localhost',
      hostname(),
      `${hostname()}.local`,
      ...machineAddresses().map(({ address }) => address),
    ];
    return createSecureContext(await issueCertificate(await ownAuthority(facts), hosts));
  };
  return () =>
    (context ??= create().catch((error) => {
      context = undefined;
      throw error;
    }));
}
