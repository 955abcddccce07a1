#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { run } from './program.ts';

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

process.exitCode = await run(process.argv.slice(2), fileURLToPath(new URL('../web', import.meta.url)));
