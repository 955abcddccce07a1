import { changesBetween } from '../../../analysis/explain/certainty.ts';
import type { Shown } from '../use-scenario.ts';
import { describeChanges } from './words.ts';

/** Which places one set of sensors makes better or less known than another, once both are worked out. */
export function KnowledgeChanges({ from, to }: { from: Shown; to: Shown }) {
  const [before, after] = [from.knowledge.value, to.knowledge.value];
  if (!before || !after) return null;
  return describeChanges(to.plan, changesBetween(before.places, after.places)).map((line) => <p key={line}>{line}</p>);
}
