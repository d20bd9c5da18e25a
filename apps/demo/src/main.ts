import { Network } from './network.ts';
import { askedPort, openToUser, runSession } from './session.ts';

const port = askedPort('demo', 'a hub, Alpine stations and simulated beacons');

await runSession(async (programs, folder) => {
  const network = new Network(programs, folder);
  await network.startHub(port);
  await openToUser(network);
  return network.failure();
});
