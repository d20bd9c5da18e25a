// Real stations enrolled at a real hub, each with a stand-in rtl_tcp and the same timing reference.
import type { HubProcess } from './hub-process.ts';
import { runAgent, type Running } from './processes.ts';
import { RtlTcpServer, type TunableRadio } from './rtl-tcp-server.ts';
import { waitFor } from './waiting.ts';

export type PlacedRadio = TunableRadio & { site: { name: string; position: object } };

export class TimingStations {
  readonly servers: RtlTcpServer[] = [];
  readonly agents: Running[] = [];

  /** Resolves once the hub says that all are listening. `source` is merged into each one's source. */
  async start(hub: HubProcess, radios: PlacedRadio[], source: object): Promise<void> {
    for (const radio of radios) this.servers.push(await RtlTcpServer.start(radio));
    const files = await Promise.all(
      radios.map(({ site: { name, position } }, index) => {
        const sources = [{ type: 'rtl-tcp', address: this.servers[index].address, ...source }];
        const letter = String.fromCharCode('A'.charCodeAt(0) + index);
        return hub.addStation(name, letter, { position, sources });
      }),
    );
    this.agents.push(...files.map(({ path }) => runAgent(['listen', '--config', path])));
    await waitFor('the stations', async () => {
      const { items } = await hub.api<{ items: { health: string }[] }>('/stations');
      // A machine with no NTP makes them degraded.
      return (
        items.filter(({ health }) => /listening|degraded/.test(health)).length === radios.length
      );
    });
  }

  async stop(): Promise<void> {
    await Promise.all(this.agents.map((agent) => agent.stop()));
    for (const server of this.servers) server.stop();
  }
}
