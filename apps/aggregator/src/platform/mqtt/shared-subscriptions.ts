import { stationTopic } from '@veille406/contracts';
import type { MqttClient } from 'mqtt';
import type { HubFactsRepository } from '../database/hub-facts.repository.ts';
import { newSecret } from '../secrets/secrets.ts';

const PROBE_WAIT_MS = 1500;

/**
 * Mosquitto's ACL lets anyone join a share whose name they know, and their turn is then lost to the
 * aggregators. So the name is a secret of the database, which also keeps two hubs on one broker apart.
 */
export function shareName(facts: HubFactsRepository): Promise<string> {
  return facts.getOrCreate('share-name', async () => `veille406-${newSecret()}`);
}

export function shared(name: string, filter: string): string {
  return `$share/${name}/${filter}`;
}

/**
 * A broker without shared subscriptions may grant one and then deliver nothing, so only an echo
 * proves it. A wrong "no" is harmless: every aggregator then gets every reception, and stores it once.
 */
export async function hasSharedSubscriptions(client: MqttClient): Promise<boolean> {
  // No station id starts with "_", and any broker that suits the hub lets it write receipts.
  const probe = stationTopic(`_${client.options.clientId}`, 'receipts');
  try {
    await client.subscribeAsync(shared('probe', probe), { qos: 0 });
  } catch (error) {
    if (client.connected) return false;
    throw error;
  }
  const echoed = await new Promise<boolean>((resolve) => {
    const finish = (heard: boolean): void => {
      clearTimeout(timer);
      client.off('message', onMessage);
      resolve(heard);
    };
    const onMessage = (topic: string): void => void (topic === probe && finish(true));
    const timer = setTimeout(finish, PROBE_WAIT_MS, false).unref();
    client.on('message', onMessage).publish(probe, '{}');
  });
  await client.unsubscribeAsync(shared('probe', probe));
  return echoed;
}
