import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['tests/engines/flows.ts'],
    reporters: 'verbose',
    testTimeout: 180_000,
    hookTimeout: 120_000,
    expect: { poll: { timeout: 40_000, interval: 200 } },
  },
});
