import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { makeDataFolder } from './core/runtime/database/make-data-folder.ts';
import { slimming } from './web/scripts/slimming.ts';

// Only libraries set these off: directives meant for React's tools, and an `eval` that the Java parser never reaches.
const checks = { moduleLevelDirective: false, eval: false, pluginTimings: false };

export default defineConfig({
  // Relative addresses let the site stand under any path.
  base: './',
  plugins: [react(), slimming(), { name: 'data-folder', buildStart: makeDataFolder }],
  server: { host: '127.0.0.1', port: Number(process.env.PORT ?? 5173) },
  worker: { format: 'es', rolldownOptions: { checks } },
  // Both find their WebAssembly beside their own files.
  optimizeDeps: { exclude: ['web-tree-sitter', '@electric-sql/pglite'] },
  build: {
    outDir: 'dist/site',
    reportCompressedSize: false,
    chunkSizeWarningLimit: 4000,
    assetsInlineLimit: 0,
    rolldownOptions: { checks },
  },
});
