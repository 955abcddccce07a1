import { minimalSubset } from '../minimal-subset.ts';
import { Observer, type Walks } from '../observer.ts';
import type { Prepared, PreparedConstraint } from '../prepared.ts';
import { complementOf, countChosen, membersOf, selectionOf } from '../selection.ts';
import { lookAlike, sensorsAlong } from '../signature.ts';
import type { Failure } from './examiner.ts';

/**
 * Grows a selection that fails a discrimination until one more sensor would mend it, and returns the sensors left
 * outside. Light sensors are taken in first. No check is spent on one that `isBarred`, as it cannot be chosen anyway.
 */
export async function grow(
  prepared: Prepared,
  constraint: PreparedConstraint,
  { working, counterexample }: Failure,
  weights: Float64Array,
  isBarred: (sensor: number) => boolean,
): Promise<number[]> {
  const grown = working.slice();

  /** Takes in every candidate that cannot tell the two walks apart either, which needs no check. */
  const extendFreely = (candidates: number[], walks: Walks) => {
    const [a, b] = differingParts(walks.a, walks.b!);
    const touching = sensorsAlong(prepared.world, [...a, ...b]);
    for (const sensor of candidates) if (!touching.has(sensor)) grown[sensor] = 1;
    return candidates
      .filter((sensor) => !grown[sensor])
      .sort((x, y) => weights[x]! - weights[y]!)
      .filter((sensor) => {
        grown[sensor] = 1;
        if (!lookAlike(prepared.world, grown, a, b)) grown[sensor] = 0;
        return !grown[sensor];
      });
  };

  let untried = extendFreely(membersOf(complementOf(grown)), counterexample());
  while (untried.length) {
    const sensor = untried.shift()!;
    if (isBarred(sensor)) continue;
    grown[sensor] = 1;
    const isKnownToHold = constraint.known.holdsIf.some((sensors) => countChosen(grown, sensors) === sensors.length);
    const stillFails = !isKnownToHold && (await Observer.of(prepared, grown).counterexample(constraint));
    if (stillFails) untried = extendFreely(untried, stillFails());
    else grown[sensor] = 0;
  }
  return membersOf(complementOf(grown));
}

/** Moves that both walks begin or end with look the same to any sensors. */
function differingParts(a: number[], b: number[]): [number[], number[]] {
  const shorter = Math.min(a.length, b.length);
  let head = 0;
  while (head < shorter && a[head] === b[head]) head++;
  let tail = 0;
  while (head + tail < shorter && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  return [a.slice(head, a.length - tail), b.slice(head, b.length - tail)];
}

/** Shrinks a selection that fails a conflation to a minimal one that still fails. `always` sensors stay in it. */
export async function shrink(
  prepared: Prepared,
  constraint: PreparedConstraint,
  { working, counterexample }: Failure,
): Promise<number[]> {
  const { sensors } = prepared.problem;
  const installed = membersOf(working).filter((sensor) => sensors[sensor]!.use === 'always');
  const others = membersOf(working).filter((sensor) => sensors[sensor]!.use !== 'always');
  const failsWith = async (some: number[]) => {
    const observer = Observer.of(prepared, selectionOf(sensors.length, [...installed, ...some]));
    return (await observer.counterexample(constraint)) !== null;
  };
  const touching = sensorsAlong(prepared.world, counterexample().a);
  const suspects = others.filter((sensor) => touching.has(sensor));
  const suffice = suspects.length < others.length && (await failsWith(suspects));
  return [...installed, ...(await minimalSubset(suffice ? suspects : others, failsWith))];
}
