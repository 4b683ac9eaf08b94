import { defineConfig } from 'vitest/config';
import { makeDataFolder } from './core/runtime/database/make-data-folder.ts';

export default defineConfig({
  plugins: [{ name: 'data-folder', buildStart: makeDataFolder }],
  test: {
    include: ['{core,web,docs}/**/*.test.{ts,tsx}'],
    // Starting PostgreSQL takes seconds on a small machine.
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
