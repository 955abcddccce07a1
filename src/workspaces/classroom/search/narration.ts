import type { Clause } from '../../../analysis/classroom/frames.ts';
import { describeSet, type Outline } from '../../../analysis/classroom/outline.ts';
import type { Trace } from '../../../analysis/classroom/traces.ts';
import { valueAt } from '../../../collections/caches.ts';
import type { LearnStep } from '../../../solver/learn/search.ts';
import type { PaperStep } from '../../../solver/paper.ts';
import { countOf, listOf } from '../../../text/words.ts';

/** Algorithm 1 in our own words, with the depth of each line. */
export const PSEUDOCODE = {
  begin: [0, 'best ← none'],
  size: [0, 'for k from |S| down to 0'],
  set: [1, 'for each set M of k sensors'],
  discriminate: [2, 'for each discrimination [A, B]'],
  overlap: [3, 'if L(A) ∩ L(B) ≠ ∅, try the next M'],
  conflate: [2, 'for each conflation (A, B)'],
  exposed: [3, 'if L(A) ⊈ L(B), try the next M'],
  weights: [2, 'on a failure, vote that constraint up'],
  best: [2, 'best ← M, and try the next k'],
  exhausted: [1, 'if no M met every discrimination, stop'],
  end: [0, 'return best'],
} as const;

export function lineOf({ constraints }: Outline, step: PaperStep): keyof typeof PSEUDOCODE {
  if (step.kind !== 'check') return step.kind;
  const { kind } = valueAt(constraints, step.constraint);
  return step.holds ? kind : kind === 'discriminate' ? 'overlap' : 'exposed';
}

const describeCheck = ({ constraints }: Outline, { constraint, holds }: { constraint: string; holds: boolean }) =>
  `“${valueAt(constraints, constraint).name}” ${holds ? 'holds' : 'fails'}.`;

export function narratePaper(outline: Outline, step: PaperStep): string {
  switch (step.kind) {
    case 'size':
      return `Now for the sets of ${countOf(step.size, 'sensor')}.`;
    case 'set':
      return `Try ${describeSet(outline, step.selection)}.`;
    case 'check': {
      const hits = ['', ' One automaton came from the cache.', ' Both automata came from the cache.'];
      return describeCheck(outline, step) + hits[step.cached.filter(Boolean).length];
    }
    case 'weights':
      return 'The constraint that failed gains a vote. The heaviest is now checked first.';
    case 'best':
      return 'Every constraint holds. This set is the best so far.';
    case 'exhausted':
      return `No set of ${countOf(step.size, 'sensor')} meets every discrimination, so no smaller one can.`;
  }
}

export function describeClause({ sensors }: Outline, clause: Clause): string {
  const names = clause.sensors.map((id) => valueAt(sensors, id));
  if (names.length === 0) return 'No selection will do';
  if (clause.rule === 'at-least') return names.length > 1 ? `At least one of ${listOf(names)}` : `Take ${names[0]}`;
  return names.length > 1 ? `Not all of ${listOf(names)}` : `Never ${names[0]}`;
}

export function narrateLearn(outline: Outline, step: LearnStep): string {
  switch (step.kind) {
    case 'propose':
      return `The smallest set that no clause rules out is ${describeSet(outline, step.selection)}.`;
    case 'check':
      return describeCheck(outline, step);
    case 'clause':
      return `Learned: ${describeClause(outline, step)}.`;
    case 'repair':
      return `A greedy repair gives ${describeSet(outline, step.selection)}.`;
    case 'best':
      return 'Every constraint holds. This set is the best so far.';
  }
}

/** What a recorded search is doing at a position of its player. Null before it begins. */
export function narrateAt<Step>(
  outline: Outline,
  trace: Trace<Step>,
  at: number,
  narrate: (outline: Outline, step: Step) => string,
): string | null {
  const step = trace.steps[at - 1];
  if (step) return narrate(outline, step);
  return at === 0 ? null : narrateEnd(outline, trace);
}

function narrateEnd(outline: Outline, { steps, result }: Trace<unknown>): string {
  const best = result?.status === 'optimal' && result.selection;
  if (best) return `Done. The fewest is ${countOf(best.length, 'sensor')}: ${describeSet(outline, best)}.`;
  if (result) return 'Done. It is infeasible: no set meets every constraint.';
  return `The recording stops here, after ${countOf(steps.length, 'step')}. The search had not finished.`;
}

export const ignoredTerms = ({ ignored }: Outline): string[] =>
  ignored.length ? [`The paper only counts sensors, so this view leaves out ${listOf(ignored)}.`] : [];
