import { dev } from '$app/environment';

export const offline = $state<{ readiness: 'preparing' | 'ready' | 'insecure' | 'unavailable' }>({
  readiness: 'preparing'
});

/** Has the service worker store the whole app on the device. */
export async function prepareForOffline(): Promise<void> {
  if (dev || !('serviceWorker' in navigator)) {
    offline.readiness = isSecureContext ? 'unavailable' : 'insecure';
    return;
  }
  const giveUp = () => {
    if (!navigator.serviceWorker.controller) offline.readiness = 'unavailable';
  };
  void navigator.serviceWorker.ready.then(() => (offline.readiness = 'ready'));
  try {
    const { Workbox } = await import('workbox-window');
    const workbox = new Workbox('/service-worker.js');
    workbox.addEventListener('redundant', giveUp);
    await workbox.register();
  } catch {
    giveUp();
  }
}
