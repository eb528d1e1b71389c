import { dev, version } from '$app/environment';
import { saveEverything } from '../device.svelte.js';

export const offline = $state<{
  readiness: 'preparing' | 'ready' | 'insecure' | 'unavailable';
  /** Whether a newer version is on the device. This tab goes on with its own until the user says otherwise. */
  updateReady: boolean;
}>({ readiness: 'preparing', updateReady: false });

/** Longer than a slow tablet takes to draw its first page. */
const SETTLING_MS = 1500;

/** Has the service worker store the whole app on the device, and watches for a newer version. */
export async function prepareForOffline(): Promise<void> {
  if (dev || !('serviceWorker' in navigator)) {
    offline.readiness = isSecureContext ? 'unavailable' : 'insecure';
    return;
  }
  const { serviceWorker } = navigator;
  const giveUp = () => {
    if (offline.readiness !== 'ready') offline.readiness = 'unavailable';
  };
  void serviceWorker.ready.then(() => (offline.readiness = 'ready'));
  let controlled = serviceWorker.controller !== null;
  serviceWorker.addEventListener('controllerchange', () => {
    // After the first, a change means that another tab has taken the update.
    offline.updateReady ||= controlled;
    controlled = true;
  });
  // Where the app is stored already, looking for a newer version and dropping older ones can wait.
  if (controlled) await new Promise((resolve) => setTimeout(resolve, SETTLING_MS));
  void serviceWorker.ready.then(({ active }) => active?.postMessage({ type: 'STARTED', version }));
  try {
    const { Workbox } = await import('workbox-window');
    const workbox = new Workbox('/service-worker.js');
    workbox.addEventListener('redundant', giveUp);
    const registration = await workbox.register();
    if (registration) watchForUpdates(registration);
  } catch {
    giveUp();
  }
}

/** Workbox's own events stop after the first update, and an installed app can stay open for weeks. */
function watchForUpdates(registration: ServiceWorkerRegistration): void {
  const look = () => (offline.updateReady ||= registration.waiting !== null && registration.active !== null);
  const follow = () => registration.installing?.addEventListener('statechange', look);
  // With no signal the check fails, and is made again next time.
  const check = () => document.hidden || registration.update().catch(() => {});
  look();
  follow();
  registration.addEventListener('updatefound', follow);
  document.addEventListener('visibilitychange', check);
  addEventListener('online', check);
}

/** Restarts this tab on the newest version. Rejects, and changes nothing, while an edit cannot be saved. */
export async function takeUpdate(): Promise<void> {
  await saveEverything();
  const waiting = (await navigator.serviceWorker.getRegistration())?.waiting;
  if (waiting) {
    await new Promise((settled) => {
      waiting.addEventListener('statechange', settled, { once: true });
      waiting.postMessage({ type: 'SKIP_WAITING' });
    });
    // Typing may have gone on meanwhile.
    await saveEverything();
  }
  location.reload();
}
