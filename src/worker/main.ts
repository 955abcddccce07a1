import { expose } from 'comlink';
import wasmUrl from 'highs/runtime?url';
import { setHighsLoader } from '../solver/clauses/highs.ts';
import { createApi } from './api.ts';
import type { ProgressMessage } from './client.ts';

setHighsLoader(async () => (await import('highs')).default({ locateFile: () => wasmUrl }));

expose(createApi((request, progress) => postMessage({ request, progress } satisfies ProgressMessage)));
