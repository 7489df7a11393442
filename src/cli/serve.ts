import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
};

const HEADERS = {
  'Cache-Control': 'no-cache',
  'X-Content-Type-Options': 'nosniff',
  'X-DNS-Prefetch-Control': 'off',
  'X-Frame-Options': 'DENY',
};

/** The browser keeps recent files for each address, so the port stays the same while it is free. */
const USUAL_PORT = 4968;

/** Serves the built renderer on loopback. Its files are read once, so no request ever reaches the disk. */
export async function serve(folder: string): Promise<string> {
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => extname(name) in TYPES);
  const files = new Map(names.map((name) => [`/${name.replaceAll('\\', '/')}`, readFileSync(join(folder, name))]));
  const server = createServer((request, response) => {
    const path = request.url!.split('?')[0]!.replace(/^\/$/, '/index.html');
    const body = request.method === 'GET' ? files.get(path) : undefined;
    if (!body) return void response.writeHead(404).end();
    response.writeHead(200, { ...HEADERS, 'Content-Type': TYPES[extname(path)] }).end(body);
  });
  await new Promise<void>((listening, failed) => {
    server.once('listening', listening).once('error', () => server.once('error', failed).listen(0, '127.0.0.1'));
    server.listen(USUAL_PORT, '127.0.0.1');
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}
