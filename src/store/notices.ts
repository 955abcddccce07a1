import { create } from 'zustand';
import { type Tried, tried } from '../text/input-error.ts';

export interface Notice {
  id: number;
  message: string;
  /** A warning stays longer, and interrupts a screen reader. */
  tone: 'info' | 'warning';
  action?: { label: string; run(): void };
}

const MAX_SHOWN = 3;
let lastId = 0;

export const useNotices = create<Notice[]>(() => []);

/** Shows a passing message. One that is already showing is replaced, not repeated. */
export function notify(message: string, options: Partial<Pick<Notice, 'tone' | 'action'>> = {}): void {
  const notice: Notice = { id: ++lastId, message, tone: 'info', ...options };
  const others = useNotices.getState().filter((shown) => shown.message !== message);
  useNotices.setState([...others, notice].slice(-MAX_SHOWN), true);
}

export const offerUndo = (message: string, run: () => void): void =>
  notify(message, { action: { label: 'Undo', run } });

export function dismiss(id: number): void {
  useNotices.setState((notices) => notices.filter((notice) => notice.id !== id), true);
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Runs something that may fail, and shows why if it does. Gives whether it worked. */
export async function attempt(action: () => unknown, preface = ''): Promise<boolean> {
  try {
    await action();
    return true;
  } catch (error) {
    notify(preface + messageOf(error), { tone: 'warning' });
    return false;
  }
}

export const attemptToOpen = (file: File, action: () => unknown): Promise<boolean> =>
  attempt(action, `“${file.name}” was not opened. `);

/** Runs a step, and shows the reason if it is refused. */
export function showingRefusal<Value>(step: () => Value): Tried<Value> {
  const outcome = tried(step);
  if (outcome.refusal) notify(outcome.refusal, { tone: 'warning' });
  return outcome;
}
