// node dev.mjs PORT: serves the dashboard from its source, and prints a line once it listens.
// `npm run dev` starts this with a hub, whose address is in VEILLE406_DEV_HUB.
import { createServer } from 'node:http';
import { writeMapAssets } from './map-assets.mjs';

process.env.NEXT_TELEMETRY_DISABLED = '1';
const { default: next } = await import('next');

writeMapAssets(new URL('../src/generated/', import.meta.url));

const address = { hostname: '127.0.0.1', port: Number(process.argv[2]) };
const httpServer = createServer();
const app = next({ dev: true, httpServer, ...address });
// Standard output is for the one line; Next's own messages belong in the log.
const announce = process.stdout.write.bind(process.stdout);
process.stdout.write = process.stderr.write.bind(process.stderr);
await app.prepare();
httpServer.on('request', app.getRequestHandler());
httpServer.listen(address.port, address.hostname, () => announce('listening\n'));
