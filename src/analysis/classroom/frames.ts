import { valueAt } from '../../collections/caches.ts';
import type { LearnStep } from '../../solver/learn/search.ts';
import type { PaperStep } from '../../solver/paper.ts';
import type { Outline } from './outline.ts';

export type Check = Extract<PaperStep, { kind: 'check' }>;
export type Clause = Extract<LearnStep, { kind: 'clause' }>;

/** All that Algorithm 1 holds after some steps. */
export interface PaperFrame {
  size: number | null;
  selection: string[];
  best: string[] | null;
  /** The constraints, in the order of their weights. */
  order: { constraint: string; weight: number }[];
  /** Some set of this size has met every discrimination, so the weights now set the order. */
  hasVoted: boolean;
  /** Of the current set. */
  checked: Map<string, Check>;
  sets: number;
  checks: number;
  cacheHits: number;
}

export function paperFrame({ constraints }: Outline, steps: readonly PaperStep[], count: number): PaperFrame {
  const ofKind = (wanted: string) => [...constraints.values()].filter(({ kind }) => kind === wanted);
  const plain = [...ofKind('discriminate'), ...ofKind('conflate')].map(({ id }) => ({ constraint: id, weight: 0 }));
  const frame: PaperFrame = {
    size: null,
    selection: [],
    best: null,
    order: plain,
    hasVoted: false,
    checked: new Map(),
    sets: 0,
    checks: 0,
    cacheHits: 0,
  };
  for (const step of steps.slice(0, count)) {
    if (step.kind === 'size' || step.kind === 'set') frame.checked.clear();
    if (step.kind === 'size') Object.assign(frame, { size: step.size, selection: [], hasVoted: false });
    if (step.kind === 'set') Object.assign(frame, { selection: step.selection, sets: frame.sets + 1 });
    if (step.kind === 'weights') Object.assign(frame, { order: step.order, hasVoted: true });
    if (step.kind === 'best') frame.best = step.selection;
    if (step.kind !== 'check') continue;
    frame.checked.set(step.constraint, step);
    frame.checks++;
    frame.cacheHits += step.cached.filter(Boolean).length;
  }
  if (frame.hasVoted) return frame;
  const weights = new Map(frame.order.map((entry) => [entry.constraint, entry]));
  return { ...frame, order: plain.map(({ constraint }) => valueAt(weights, constraint)) };
}

export interface LearnFrame {
  selection: string[] | null;
  best: string[] | null;
  clauses: Clause[];
}

export function learnFrame(steps: readonly LearnStep[], count: number): LearnFrame {
  const frame: LearnFrame = { selection: null, best: null, clauses: [] };
  for (const step of steps.slice(0, count)) {
    if (step.kind === 'clause') frame.clauses.push(step);
    else frame.selection = step.selection;
    if (step.kind === 'best') frame.best = step.selection;
  }
  return frame;
}

export function rulesOut(clause: Clause, selection: readonly string[]): boolean {
  const chosen = clause.sensors.filter((sensor) => selection.includes(sensor)).length;
  return clause.rule === 'at-least' ? chosen < clause.count : chosen === clause.sensors.length;
}
