import react from '@vitejs/plugin-react';
import type { Plugin } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig, type ViteUserConfig } from 'vitest/config';
import { POLICY } from './src/cli/serve.ts';

/** Lets the built page reach no other host. The development server needs inline scripts, so it goes without. */
const contentSecurityPolicy: Plugin = {
  name: 'content-security-policy',
  apply: 'build',
  transformIndexHtml: () => [
    { tag: 'meta', attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY }, injectTo: 'head-prepend' },
  ],
};

/** A new version waits until it is asked for, so an update never interrupts editing. */
const offline = VitePWA({
  injectRegister: false,
  manifest: {
    name: 'Discreet',
    short_name: 'Discreet',
    description: 'Find the fewest sensors that inform carers and keep secrets.',
    theme_color: '#0b7a6b',
    background_color: '#f6f4ef',
    icons: [192, 512].map((size) => ({ src: `icon-${size}.png`, sizes: `${size}x${size}`, type: 'image/png' })),
  },
  workbox: {
    globPatterns: ['**/*.{html,js,mjs,css,json,wasm,woff2,svg}'],
    maximumFileSizeToCacheInBytes: 8_000_000,
    clientsClaim: true,
    // Every view is at the one address. A fallback would also answer for the host's other pages.
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
  },
});

/** The editor: static files that work from any host, under any path. */
const editor: ViteUserConfig = {
  base: './',
  plugins: [react(), contentSecurityPolicy, offline],
  worker: { format: 'es' },
  build: { outDir: 'dist/web', chunkSizeWarningLimit: 1500 },
  test: { include: ['tests/**/*.test.ts'], testTimeout: 120_000 },
};

/** The command line and the library, built by `vite build --ssr`. */
const node: ViteUserConfig = {
  publicDir: false,
  build: {
    outDir: 'dist/node',
    target: 'node20',
    rolldownOptions: { input: { cli: 'src/cli/main.ts', index: 'src/library/index.ts' } },
  },
};

export default defineConfig(({ isSsrBuild }) => (isSsrBuild ? node : editor));
