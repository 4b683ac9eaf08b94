import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{core,web,docs}/**/*.test.{ts,tsx}'],
    // Starting PostgreSQL takes seconds on a small machine.
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
