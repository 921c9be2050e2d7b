/** Serves the site on the loopback interface. */
import { InvalidArgumentError, Option } from 'commander';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import * as http from 'node:http';
import * as https from 'node:https';
import { type AddressInfo, createServer, type Server } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sirv from 'sirv';
import { localCertificate } from './certificate';
import { Failure } from './failure';
import { writeSite } from './site';

export interface Serving {
  port: number;
  manifest: string;
  selfSigned: boolean;
}

/** The first byte of a TLS handshake. */
const TLS_HANDSHAKE = 0x16;

export function portOption(): Option {
  return new Option('-p, --port <number>', 'the port; 0 takes any free one')
    .default(3000)
    .argParser((text) => {
      if (/^\d{1,5}$/.test(text) && Number(text) <= 65535) return Number(text);
      throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
    });
}

function handlerFor(folder: string): http.RequestListener {
  const files = sirv(folder, { dev: true, etag: true });
  return (request, response) => {
    // Excel for the web fetches functions.json from its own origin, and caches the ribbon's icons.
    response.setHeader('Access-Control-Allow-Origin', '*');
    response.setHeader(
      'Cache-Control',
      request.url?.endsWith('.png') ? 'max-age=86400' : 'no-cache',
    );
    if (request.url === '/') response.writeHead(302, { Location: '/taskpane.html' }).end();
    else files(request, response);
  };
}

/** One port takes HTTPS, which Excel needs, and HTTP, which a browser opens with no warning. */
function eitherProtocol(secure: Server, plain: Server): Server {
  return createServer((socket) => {
    socket.on('error', () => socket.destroy());
    socket.once('data', (first) => {
      socket.pause().unshift(first);
      (first[0] === TLS_HANDSHAKE ? secure : plain).emit('connection', socket);
      process.nextTick(() => socket.resume());
    });
  });
}

/** Serves until the process exits. */
export async function serve(wantedPort: number): Promise<Serving> {
  const { selfSigned, ...credentials } = await localCertificate();
  const folder = mkdtempSync(join(tmpdir(), 'pipe-excel-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  const handler = handlerFor(folder);
  const server = eitherProtocol(
    https.createServer(credentials, handler),
    http.createServer(handler),
  );
  try {
    await once(server.listen(wantedPort, '127.0.0.1'), 'listening');
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'EADDRINUSE' ? 'it is in use' : message;
    throw new Failure(`Cannot serve on port ${wantedPort}: ${cause}. Choose another with --port.`);
  }
  const { port } = server.address() as AddressInfo;
  return { port, manifest: writeSite(`https://localhost:${port}`, folder), selfSigned };
}

/** Ends the process on Ctrl+C, after `tidyUp`. */
export function stopOnSignal(tidyUp: () => unknown = () => undefined): void {
  for (const signal of ['SIGINT', 'SIGTERM']) {
    process.once(signal, () => void Promise.resolve(tidyUp()).finally(() => process.exit()));
  }
}

export function instructions({ port, manifest, selfSigned }: Serving): string {
  const steps = [
    selfSigned &&
      `Open https://localhost:${port}/taskpane.html once, and accept its self-signed certificate.`,
    'Open a workbook at https://office.com, then Home > Add-ins > More Settings > Upload My Add-in.',
    `Upload ${manifest}`,
  ].filter(Boolean);
  return [
    `The pane, in any browser: http://localhost:${port}/taskpane.html`,
    '',
    'To use it in Excel for the web:',
    ...steps.map((step, i) => `  ${i + 1}. ${step}`),
    '',
    'Press Ctrl+C to stop.',
  ].join('\n');
}
