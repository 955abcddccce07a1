import { create } from 'zustand';
import { useShallow } from 'zustand/shallow';
import type { Answer } from '../analysis/answer-plan.ts';
import { isSameSet } from '../collections/lists.ts';
import type { Plan } from '../plan/plan.ts';
import { meaningOf, wordingOf } from '../sensing/meaning.ts';
import type { SearchProgress } from '../solver/result.ts';
import { messageOf } from './notices.ts';
import { amend, usePlanStore, withoutWishes } from './plan-store.ts';
import { ask } from './solver.ts';

export type Solve =
  /** `fading` is the last answer, kept for a blink so that a quick solve does not flicker. It is not current. */
  | { phase: 'solving'; progress: SearchProgress | null; fading: Answer | null }
  | { phase: 'answered'; answer: Answer }
  | { phase: 'cancelled'; progress: SearchProgress | null }
  | { phase: 'failed'; message: string };

interface AnswerState {
  /** The open plan, but for its drawing: it stays the same object while things are only moved. Ask tasks about this. */
  question: Plan;
  solve: Solve;
}

const BLINK_MS = 150;

export const useAnswerStore = create<AnswerState>(() => ({
  question: usePlanStore.getState().settled,
  solve: { phase: 'solving', progress: null, fading: null },
}));
const { getState, setState } = useAnswerStore;

export const useQuestion = (): Plan => useAnswerStore((state) => state.question);

/** For a view that a change to the wishes should leave alone. */
export const useQuestionWithoutWishes = (): Plan =>
  useAnswerStore(useShallow(({ question }) => withoutWishes(question)));

const answerIn = (solve: Solve): Answer | null => (solve.phase === 'answered' ? solve.answer : null);

/** The answer, or the last one while it fades. It is for drawing, and never for a claim. */
export const shownIn = (solve: Solve): Answer | null => (solve.phase === 'solving' ? solve.fading : answerIn(solve));

/** Whether the last answer is still shown, for a blink after an edit. */
export const useIsFading = (): boolean =>
  useAnswerStore(({ solve }) => solve.phase === 'solving' && solve.fading !== null);

/** The answer to the open plan as it is now, if there is one yet. */
export const useAnswer = (): Answer | null => useAnswerStore((state) => answerIn(state.solve));

/** The sensors of an answer that has some. They meet every requirement. */
export const selectionIn = (answer: Answer | null): string[] | null =>
  answer && 'selection' in answer ? answer.selection : null;

let running = new AbortController();
let lastSelection: string[] | null = null;

/** Solves the open plan, in place of any solve under way. `keepAnswer` is for when only its words can change. */
export async function solveNow({ keepAnswer = false } = {}): Promise<void> {
  running.abort();
  running = new AbortController();
  const { signal } = running;
  const { question, solve } = getState();
  const whileSolving = (change: { progress?: SearchProgress; fading?: null }) => {
    const { solve } = getState();
    if (!signal.aborted && solve.phase === 'solving') setState({ solve: { ...solve, ...change } });
  };
  if (!keepAnswer) setState({ solve: { phase: 'solving', progress: null, fading: answerIn(solve) } });
  setTimeout(() => whileSolving({ fading: null }), BLINK_MS);
  try {
    const plan = { ...question, picked: usePlanStore.getState().settled.picked ?? lastSelection };
    const answer = await ask('answerPlan', [plan], { signal, onProgress: (progress) => whileSolving({ progress }) });
    setState({ solve: { phase: 'answered', answer } });
    if (answer.status === 'optimal') keepPicked(answer.selection);
    if (getState().question !== question) refreshWords();
  } catch (error) {
    if (!signal.aborted) setState({ solve: { phase: 'failed', message: messageOf(error) } });
  }
}

export function cancelSolve(): void {
  const { solve } = getState();
  if (solve.phase !== 'solving') return;
  running.abort();
  setState({ solve: { phase: 'cancelled', progress: solve.progress } });
}

/** Saves the selection with the plan, so that it does not jump about. A plan that was only looked at is left alone. */
function keepPicked(selection: string[]): void {
  lastSelection = selection;
  const { settled, past } = usePlanStore.getState();
  if (past.length > 0 && !(settled.picked && isSameSet(settled.picked, selection))) {
    amend((plan) => Object.assign(plan, { picked: selection }));
  }
}

/** Only cautions and refusals hold names. The worker remembers the problem, so this solves nothing. */
function refreshWords(): void {
  const answer = answerIn(getState().solve);
  if (!answer || answer.status === 'stopped') return;
  if (answer.cautions.length > 0 || answer.status === 'unready') void solveNow({ keepAnswer: true });
}

/** From now on, solves after every edit that matters. */
export function keepSolving(): void {
  let seen = { meaning: '', wording: '' };

  function follow(plan: Plan, isRepicked: boolean): void {
    const [before, now] = [seen, { meaning: meaningOf(plan), wording: wordingOf(plan) }];
    seen = now;
    if (now.wording !== before.wording) setState({ question: plan });
    const shown = selectionIn(answerIn(getState().solve));
    const wantsAnother = isRepicked && plan.picked !== null && !(shown && isSameSet(plan.picked, shown));
    if (now.meaning !== before.meaning) void solveNow();
    else if (wantsAnother) void solveNow({ keepAnswer: true });
    else if (now.wording !== before.wording) refreshWords();
  }

  usePlanStore.subscribe(({ settled, opened }, previous) => {
    if (opened !== previous.opened) {
      seen = { meaning: '', wording: '' };
      lastSelection = null;
      setState({ solve: { phase: 'solving', progress: null, fading: null } });
    } else if (settled === previous.settled) return;
    follow(settled, settled.picked !== previous.settled.picked);
  });
}
