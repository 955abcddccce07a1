import type { Exploration } from '../automata/nfa.ts';

/** The most states that one product or one check may explore. */
export const STATE_BUDGET = 3_000_000;

const SLICE_MS = 30;

export type StopCause = 'time-limit' | 'state-budget';

/** Work ended without a verdict. */
export class Stopped extends Error {
  override name = 'Stopped';

  constructor(
    readonly reason: StopCause,
    budget = STATE_BUDGET,
  ) {
    super(
      reason === 'time-limit'
        ? 'The time limit was reached.'
        : `A check needed more than ${budget.toLocaleString('en')} states, and was stopped.`,
    );
  }
}

/** The result of the work, or the `Stopped` that ended it. Any other error passes through. */
export async function unlessStopped<Result>(work: Promise<Result>): Promise<Result | Stopped> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof Stopped) return error;
    throw error;
  }
}

/** Shared by all searches, so that many short ones in a row also make way. */
let nextPause = 0;

/** Keeps long work polite and bounded. */
export class Pacer {
  private readonly deadline: number;

  constructor(
    readonly signal?: AbortSignal,
    seconds = Infinity,
  ) {
    this.deadline = performance.now() + 1000 * seconds;
  }

  get secondsLeft(): number {
    return (this.deadline - performance.now()) / 1000;
  }

  /** Lets messages in when it is time to. Throws the signal's reason if cancelled, and `Stopped` when time is up. */
  async checkpoint(): Promise<void> {
    const now = performance.now();
    if (now >= nextPause) {
      await nextTask();
      nextPause = performance.now() + SLICE_MS;
    }
    this.signal?.throwIfAborted();
    if (now >= this.deadline) throw new Stopped('time-limit');
  }

  async finish<Result>(exploration: Exploration<Result>, budget: number): Promise<Result> {
    for (;;) {
      const step = exploration.next();
      if (step.done) return step.value;
      if (step.value > budget) throw new Stopped('state-budget', budget);
      await this.checkpoint();
    }
  }
}

/** A message rather than a timer, which browsers delay. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
