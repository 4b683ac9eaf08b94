import { DATABASE_CACHE, DATABASE_FILE } from './files.ts';

/**
 * Keeps each file of the database once the page has loaded it. The service worker does so too, but on a first visit
 * the database may come before the worker is in charge. The browser's own cache spares a second download.
 */
export function keepDatabaseOnceLoaded(): void {
  new PerformanceObserver((list) => {
    for (const { name } of list.getEntries()) if (DATABASE_FILE.test(name)) keep(name).catch(goWithout);
  }).observe({ type: 'resource', buffered: true });
}

async function keep(url: string): Promise<void> {
  const cache = await caches.open(DATABASE_CACHE);
  const kept = (await cache.keys()).map((request) => request.url);
  if (!kept.includes(url)) await cache.add(new Request(url, { cache: 'force-cache' }));
  const older = kept.filter((other) => other !== url && withoutHash(other) === withoutHash(url));
  await Promise.all(older.map((other) => cache.delete(other, { ignoreVary: true })));
}

function withoutHash(url: string): string {
  return url.replace(DATABASE_FILE, '/$1.$2');
}

/** Without room or network, the next visit tries again. */
function goWithout(): void {}
