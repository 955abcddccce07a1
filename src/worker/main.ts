import { expose } from 'comlink';
import wasmUrl from 'highs/runtime?url';
import { setHighsLoader } from '../solver/clauses/highs.ts';
import { createApi } from './api.ts';
import { NOT_LOADED, type WorkerMessage } from './client.ts';

setHighsLoader(() =>
  import('highs')
    .then((highs) => highs.default({ locateFile: () => wasmUrl }))
    .catch((cause) => Promise.reject(new Error(NOT_LOADED, { cause }))),
);

expose(createApi((request, progress) => postMessage({ request, progress } satisfies WorkerMessage)));
postMessage('loaded' satisfies WorkerMessage);
