import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  logLevel: 'warn',
  build: { ssr: 'tests/bench/main.ts', outDir: 'node_modules/.cache/bench', target: 'node20' },
});
