import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['tests/hub/real-hub.ts'], reporters: 'verbose', testTimeout: 900_000 },
});
