import { stationId, stationTopic, UPLINK_CHANNELS } from '@veille406/contracts';
import { Aedes, type AuthenticateError, type Client, type PublishPacket } from 'aedes';
import { duplexPair, type Duplex } from 'node:stream';
import { matchesStationPassword } from '../../network/enrolment/station-password.ts';
import type { StationsRepository } from '../../network/enrolment/stations.repository.ts';
import { logger } from '../../platform/observability/logger.ts';
import type { BoundedConnection } from './bounded-connection.ts';

/** CONNACK codes, MQTT 3.1.1 table 3.1. */
const SERVER_UNAVAILABLE = 3;
const BAD_CREDENTIALS = 4;

const MAX_CONNECTIONS_A_STATION = 32;
const log = logger('broker');

interface Admission {
  stationId: string;
  passwordHash: string;
}

/** The broker inside the hub. A station publishes only as itself and reads only its own receipts. */
export class EmbeddedBroker {
  private readonly admitted = new Map<Client, Admission>();
  private readonly hubConnections = new WeakSet<object>();
  private readonly aedes = new Aedes({
    // Stations send again what has no receipt, so a kept session would only hold memory.
    preConnect: (_client, packet, done) => {
      packet.clean = true;
      done(null, true);
    },
    authenticate: (client, username, password, done) => {
      this.authenticate(client, username ?? '', password?.toString() ?? '').then(
        (returnCode) => done(returnCode ? refusal(returnCode) : null, !returnCode),
        () => done(refusal(SERVER_UNAVAILABLE), false),
      );
    },
    authorizePublish: (client, packet, done) =>
      done(
        client && this.mayPublish(client, packet)
          ? null
          : new Error(`it may not publish on ${packet.topic.slice(0, 100)}`),
      ),
    authorizeSubscribe: (client, subscription, done) =>
      done(null, this.maySubscribe(client, subscription.topic) ? subscription : null),
  });

  constructor(private readonly stations: StationsRepository) {}

  async start(): Promise<void> {
    this.aedes.on('clientError', (client, { message }) => {
      const { stationId } = this.admitted.get(client) ?? {};
      if (stationId) log.warn({ stationId, problem: message }, 'A station was disconnected');
    });
    await this.aedes.listen();
  }

  handle(connection: BoundedConnection): void {
    this.aedes.handle(connection);
  }

  /** The aggregator's own connection stays in memory, so no password on the network gives its rights. */
  connectHub(): Duplex {
    const [hubEnd, brokerEnd] = duplexPair();
    brokerEnd.once('close', () => hubEnd.destroy());
    hubEnd.once('close', () => brokerEnd.destroy());
    this.hubConnections.add(brokerEnd);
    this.aedes.handle(brokerEnd);
    return hubEnd;
  }

  /** Disconnects the stations that have been revoked, or given a new password, since they came in. */
  async dropOutdated(): Promise<void> {
    const connected = [...this.admitted];
    if (connected.length === 0) return;
    const current = new Set(
      (await this.stations.listAdmitted()).map((station) => station.passwordHash),
    );
    for (const [client, { passwordHash }] of connected)
      if (!current.has(passwordHash)) client.close();
  }

  stop(): Promise<void> {
    return new Promise((resolve) => this.aedes.close(resolve));
  }

  /** Gives the CONNACK code. */
  private async authenticate(client: Client, username: string, password: string): Promise<number> {
    if (this.hubConnections.has(client.conn)) return 0;
    const station = stationId.safeParse(username).success
      ? await this.stations.find(username)
      : null;
    if (!station || station.revokedAt || !matchesStationPassword(password, station.passwordHash)) {
      const address = (client.conn as BoundedConnection).remoteAddress;
      const problem = !station ? 'not enrolled' : station.revokedAt ? 'revoked' : 'wrong password';
      log.warn({ username: username.slice(0, 40), address, problem }, 'A station was refused');
      return BAD_CREDENTIALS;
    }
    if (client.closed) return SERVER_UNAVAILABLE;
    // Client ids are the station's own, so choosing another's cannot disconnect it.
    client.id = `${station.id}/${client.id}`;
    this.admit(client, { stationId: station.id, passwordHash: station.passwordHash });
    return 0;
  }

  private admit(client: Client, admission: Admission): void {
    const own = [...this.admitted].filter(([, { stationId }]) => stationId === admission.stationId);
    // The oldest goes: it is the likeliest to be dead, and the station must never be locked out.
    if (own.length >= MAX_CONNECTIONS_A_STATION) own[0][0].close();
    this.admitted.set(client, admission);
    // The last will is checked as the client closes, just before its connection does.
    client.conn.once('close', () =>
      client.close(() => setImmediate(() => this.admitted.delete(client))),
    );
  }

  private mayPublish(client: Client, packet: PublishPacket): boolean {
    if (this.hubConnections.has(client.conn)) return true;
    const id = this.admitted.get(client)?.stationId;
    // Its one reader is the hub, which starts and stops with this broker. And Aedes, while it
    // stores a retained message, lets the next overtake it, then drops it as a duplicate.
    packet.retain = false;
    return (
      id !== undefined &&
      UPLINK_CHANNELS.some((channel) => packet.topic === stationTopic(id, channel))
    );
  }

  private maySubscribe(client: Client, topic: string): boolean {
    if (this.hubConnections.has(client.conn)) return true;
    const id = this.admitted.get(client)?.stationId;
    return id !== undefined && topic === stationTopic(id, 'receipts');
  }
}

function refusal(returnCode: number): AuthenticateError {
  return Object.assign(new Error(), { returnCode });
}
