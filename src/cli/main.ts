#!/usr/bin/env node
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { HOST, serveEditor } from './serve.ts';

const program = new Command('discreet');
program
  .command('serve', { isDefault: true })
  .option('--port <N>', 'the port to listen on', Number, 4173)
  .action(async ({ port }: { port: number }) => {
    const server = await serveEditor(fileURLToPath(new URL('../web', import.meta.url)), port);
    console.log(`Discreet is at http://${HOST}:${(server.address() as AddressInfo).port}/`);
  });
await program.parseAsync();
