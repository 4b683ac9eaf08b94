import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { DATABASE_CACHE, DATABASE_FILE, DATABASE_GLOBS, WORKER_FILE } from './files.ts';

/** Monaco is one file of 3.5 MB, above Workbox's default. */
const MAX_PRECACHED_BYTES = 8_000_000;

/** Writes the service worker, which keeps the whole site but the database from the first visit on. */
export function offline(): Plugin[] {
  return VitePWA({
    filename: WORKER_FILE,
    injectRegister: false,
    registerType: 'prompt',
    includeManifestIcons: false,
    manifest: {
      name: 'JPQL Playground',
      short_name: 'JPQL',
      theme_color: '#4152d6',
      icons: [{ src: 'icon.svg', sizes: 'any', type: 'image/svg+xml' }],
    },
    workbox: {
      globPatterns: ['**/*'],
      globIgnores: [...DATABASE_GLOBS, '**/*.{gz,br,webmanifest}'],
      maximumFileSizeToCacheInBytes: MAX_PRECACHED_BYTES,
      ignoreURLParametersMatching: [/./],
      // Routes live in the hash, and the site may share its folder with other pages.
      navigateFallback: null,
      clientsClaim: true,
      inlineWorkboxRuntime: true,
      runtimeCaching: [
        {
          urlPattern: DATABASE_FILE,
          handler: 'CacheFirst',
          options: { cacheName: DATABASE_CACHE, matchOptions: { ignoreVary: true } },
        },
      ],
    },
  });
}
