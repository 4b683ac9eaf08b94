import { notify } from '../ui/Notices.tsx';
import { secure } from '../workspace/autosave.ts';
import { keepDatabaseOnceLoaded } from './database.ts';
import { WORKER_FILE } from './files.ts';

const CHECK_EVERY_MS = 60 * 60 * 1000;

/** Absent in development, without HTTPS, and where the browser blocks storage. The site then works online only. */
function serviceWorkers(): ServiceWorkerContainer | undefined {
  try {
    return import.meta.env.PROD ? navigator.serviceWorker : undefined;
  } catch {
    return undefined;
  }
}

/** A new release waits until it is told to take over, since it removes files that an open page may still need. */
function switchTo(release: ServiceWorker | null): void {
  if (release?.state !== 'installed') {
    location.reload();
    return;
  }
  release.addEventListener('statechange', () => release.state === 'activated' && location.reload());
  release.postMessage({ type: 'SKIP_WAITING' });
}

function offer(registration: ServiceWorkerRegistration): void {
  notify({
    title: 'A new release is ready',
    description: 'Reload to use it. Your work stays as it is.',
    stays: true,
    actions: [{ label: 'Reload', run: () => switchTo(registration.waiting) }],
  });
}

/** A reload alone would not end the old release, so a page that is just starting takes up the one that waits. */
export function takeUpWaitingRelease(): void {
  const workers = serviceWorkers();
  if (!workers?.controller) return;
  void workers.getRegistration().then((registration) => {
    if (registration?.waiting && isOurs(registration.waiting) && secure()) switchTo(registration.waiting);
  }, workOnline);
}

/** The site may stand inside another that has a worker of its own. */
function isOurs(worker: ServiceWorker): boolean {
  return worker.scriptURL === new URL(WORKER_FILE, location.href).href;
}

export async function keepForOffline(): Promise<void> {
  const workers = serviceWorkers();
  const registration = await workers?.register(WORKER_FILE, { updateViaCache: 'none' }).catch(workOnline);
  if (!workers || !registration) return;
  keepDatabaseOnceLoaded();
  // On a first visit, the worker that comes is this page's own release.
  let ownRelease = registration.active ?? registration.waiting ?? registration.installing;
  const watch = (worker: ServiceWorker | null) => {
    if (ownRelease?.state === 'redundant' && !registration.active) ownRelease = worker;
    if (!worker || worker === ownRelease) return;
    const offerIfInstalled = () => worker.state === 'installed' && offer(registration);
    worker.addEventListener('statechange', offerIfInstalled);
    offerIfInstalled();
  };
  watch(registration.installing ?? registration.waiting);
  registration.addEventListener('updatefound', () => watch(registration.installing));
  const check = () => registration.update().catch(workOnline);
  if (registration.active) void check();
  setInterval(check, CHECK_EVERY_MS);
}

function workOnline(): undefined {}
