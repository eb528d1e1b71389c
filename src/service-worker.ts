/// <reference lib="webworker" />
import { build, files, prerendered, version } from '$service-worker';
import { PrecacheController, PrecacheRoute } from 'workbox-precaching';
import { NavigationRoute, registerRoute } from 'workbox-routing';

declare const self: ServiceWorkerGlobalScope;

const precache = new PrecacheController();
precache.addToCacheList([
  // Built files have their hash in their name.
  ...build.map((url) => ({ url, revision: null })),
  ...[...files, ...prerendered].map((url) => ({ url, revision: version }))
]);

registerRoute(new PrecacheRoute(precache));
registerRoute(new NavigationRoute(precache.createHandlerBoundToURL('/'), { denylist: [/^\/api\//] }));
// A tab that still runs an earlier version asks for that version's files.
registerRoute(
  ({ url, sameOrigin }) => sameOrigin && url.pathname.startsWith('/_app/'),
  async ({ request }) => (await caches.match(request, { ignoreVary: true })) ?? fetch(request)
);

/** Earlier versions' files go only when one tab is open, on this version, and no later one is being stored. */
async function dropEarlierVersions(event: ExtendableEvent): Promise<void> {
  const tabs = await self.clients.matchAll({ includeUncontrolled: true });
  const { installing, waiting } = self.registration;
  if (tabs.length === 1 && !installing && !waiting) await precache.activate(event);
}

self.addEventListener('install', (event) => void precache.install(event));
// The first visit is served from here at once. A later version waits for the user's word, or for every tab to close.
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
self.addEventListener('message', (event) => {
  const message = event.data as { type?: string; version?: string } | null;
  if (message?.type === 'SKIP_WAITING') event.waitUntil(self.skipWaiting());
  if (message?.type === 'STARTED' && message.version === version) event.waitUntil(dropEarlierVersions(event));
});
