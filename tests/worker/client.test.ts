import { expose } from 'comlink';
import { afterEach, expect, test, vi } from 'vitest';
import { createApi } from '../../src/worker/api.ts';
import { createClient } from '../../src/worker/client.ts';
import { myra, STAGE_4 } from '../analysis/myra.ts';

const workers = [];
afterEach(() => {
  for (const worker of workers.splice(0)) worker.terminate();
});

/** A client whose first `deaf` workers never answer. */
function clientWith({ deaf }) {
  const onCrash = vi.fn();
  const spawn = () => {
    const { port1, port2 } = new MessageChannel();
    if (workers.length >= deaf)
      expose(
        createApi((request, progress) => port2.postMessage({ request, progress })),
        port2,
      );
    workers.push(Object.assign(port1, { terminate: vi.fn(() => port1.close()) }));
    return port1;
  };
  return { ask: createClient({ spawn, onCrash, patience: 10 }), onCrash };
}

const failToLoad = () => workers.at(-1).dispatchEvent(new Event('error'));

function crash() {
  workers.at(-1).dispatchEvent(new MessageEvent('message', { data: 'loaded' }));
  workers.at(-1).dispatchEvent(new Event('error'));
}

test('tasks that run side by side each get their own answer', async () => {
  const { ask } = clientWith({ deaf: 0 });
  const answers = await Promise.all([1, 4, 5].map((stage) => ask('answerPlan', [myra(stage)])));
  expect(answers).toMatchObject([{ selection: ['study'] }, { selection: STAGE_4 }, { status: 'infeasible' }]);
});

test('a solve tells of its progress', async () => {
  const onProgress = vi.fn();
  await clientWith({ deaf: 0 }).ask('answerPlan', [myra(4)], { onProgress });
  expect(onProgress).toHaveBeenLastCalledWith({ lowerBound: 5, best: { selection: STAGE_4, cost: 5 } });
});

test('a refusal keeps its message', async () => {
  await expect(clientWith({ deaf: 0 }).ask('readFile', [new Blob([])])).rejects.toThrow('The file is empty.');
});

test('a worker too busy to hear a cancellation is replaced, and the other requests go on', async () => {
  const { ask, onCrash } = clientWith({ deaf: 1 });
  const controller = new AbortController();
  const cancelled = ask('answerPlan', [myra(4)], { signal: controller.signal });
  const latest = ask('answerPlan', [myra(1)]);
  controller.abort(new Error('Superseded'));
  await expect(cancelled).rejects.toThrow('Superseded');
  expect(await latest).toMatchObject({ selection: ['study'] });
  expect(workers[0].terminate).toHaveBeenCalled();
  expect(onCrash).not.toHaveBeenCalled();
});

test('a crashed worker is restarted, with a message', async () => {
  const { ask, onCrash } = clientWith({ deaf: 1 });
  const answer = ask('answerPlan', [myra(1)]);
  crash();
  expect(await answer).toMatchObject({ selection: ['study'] });
  expect(onCrash).toHaveBeenCalledOnce();
});

test('a request that meets two crashes is given up', async () => {
  const answer = clientWith({ deaf: 2 }).ask('answerPlan', [myra(1)]);
  crash();
  crash();
  await expect(answer).rejects.toThrow('crashed twice');
});

test('a worker that cannot be loaded is not called a crash, and the next request tries afresh', async () => {
  const { ask, onCrash } = clientWith({ deaf: 1 });
  const answer = ask('answerPlan', [myra(1)]);
  failToLoad();
  await expect(answer).rejects.toThrow('could not be loaded');
  expect(onCrash).not.toHaveBeenCalled();
  expect(await ask('answerPlan', [myra(1)])).toMatchObject({ selection: ['study'] });
});
