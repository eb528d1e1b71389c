import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

const [BUILT, NEXT] = ['_app/immutable/', '_app/immutable/next/'];

/** A page's policy names its inline script by a hash, which a new build gives anew. */
function rehashed(page: string): string {
  const script = /<script>(.*?)<\/script>/s.exec(page)?.[1] ?? '';
  return page.replace(/'sha256-[^']+'/, `'sha256-${createHash('sha256').update(script).digest('base64')}'`);
}

/**
 * Stands in front of the app's server. After `release` it serves the same build as a new version, in which every
 * built file has a new address and the old addresses are gone.
 */
export async function startReleases(appUrl: string) {
  const { version } = JSON.parse(readFileSync('build/client/_app/version.json', 'utf8')) as {
    version: string;
  };
  let released = false;
  const server = createServer(async ({ url = '/' }, response) => {
    if (released && url.includes(BUILT) && !url.includes(NEXT)) return void response.writeHead(404).end();
    const answer = await fetch(appUrl + url.replace(NEXT, BUILT));
    const type = answer.headers.get('content-type') ?? '';
    const body = Buffer.from(await answer.arrayBuffer());
    response.writeHead(answer.status, { 'content-type': type, 'cache-control': 'no-store' });
    if (!released || !/html|javascript|json/.test(type)) return void response.end(body);
    const text = body.toString().replaceAll(BUILT, NEXT).replaceAll(version, `${version}1`);
    response.end(type.includes('html') ? rehashed(text) : text);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    release: () => (released = true),
    stop() {
      server.close();
      server.closeAllConnections();
    }
  };
}
