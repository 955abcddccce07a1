import react from '@vitejs/plugin-react';
import { defineConfig, type ViteUserConfig } from 'vitest/config';

/** The editor: static files that work from any host, under any path. */
const editor: ViteUserConfig = {
  base: './',
  plugins: [react()],
  worker: { format: 'es' },
  build: { outDir: 'dist/web', chunkSizeWarningLimit: 1500 },
  test: { include: ['tests/**/*.test.ts'], testTimeout: 120_000 },
};

/** The command line, built by `vite build --ssr`. */
const node: ViteUserConfig = {
  publicDir: false,
  build: { outDir: 'dist/node', target: 'node20', rolldownOptions: { input: { cli: 'src/cli/main.ts' } } },
};

export default defineConfig(({ isSsrBuild }) => (isSsrBuild ? node : editor));
