import react from '@vitejs/plugin-react';
import { defineConfig, type Rolldown } from 'vite';
import { makeDataFolder } from './core/runtime/database/make-data-folder.ts';
import { embedding } from './web/embed/plugin.ts';
import { offline } from './web/offline/plugin.ts';
import { contentSecurityPolicy } from './web/offline/policy.ts';
import { slimming } from './web/scripts/slimming.ts';

// Libraries carry code that the page never runs, such as PGlite's for Node, and Rolldown warns of it on every build.
const HARMLESS = /externalized for browser compatibility|direct `eval`|module level directive/;

const rolldownOptions: Rolldown.RolldownOptions = {
  checks: { pluginTimings: false },
  onLog(level, log, report) {
    if (!(HARMLESS.test(log.message) && log.message.includes('node_modules'))) report(level, log);
  },
};

export default defineConfig({
  // Relative addresses let the site stand under any path.
  base: './',
  plugins: [
    react(),
    slimming(),
    { name: 'data-folder', buildStart: makeDataFolder },
    embedding(),
    contentSecurityPolicy(),
    offline(),
  ],
  server: { host: '127.0.0.1', port: Number(process.env.PORT ?? 5173) },
  worker: { format: 'es', rolldownOptions },
  // Both find their WebAssembly beside their own files.
  optimizeDeps: { exclude: ['web-tree-sitter', '@electric-sql/pglite'] },
  build: {
    outDir: 'dist/site',
    reportCompressedSize: false,
    chunkSizeWarningLimit: 4000,
    assetsInlineLimit: 0,
    rolldownOptions,
  },
});
