import { range } from '../../collections/lists.ts';
import { Examiner } from '../../solver/learn/examiner.ts';
import type { RunOptions } from '../../solver/prepared.ts';
import type { Source } from './subject.ts';
import { afresh } from './traces.ts';

export interface Subset {
  /** With the sensors that are already installed. */
  selection: string[];
  /** The first constraint of each kind that it fails. */
  discriminate: string | null;
  conflate: string | null;
}

export interface Lattice {
  /** The sensors that are free to choose. Bit i of a subset's position says whether it has sensor i. */
  free: string[];
  /** Null if there are more free sensors than `most`. */
  subsets: Subset[] | null;
  most: number;
}

/** Enough for the paper's 6×5 grid. */
const MOST_FREE = 11;

/** Judges every subset of the sensors. */
export async function latticeOf(source: Source, run: RunOptions): Promise<Lattice> {
  const prepared = afresh(source, run);
  const withUse = (wanted: string) => prepared.problem.sensors.filter(({ use }) => use === wanted).map(({ id }) => id);
  const [free, installed] = [withUse('optional'), withUse('always')];
  if (free.length > MOST_FREE) return { free, subsets: null, most: MOST_FREE };

  const examiner = new Examiner(prepared, 0);
  const subsets: Subset[] = [];
  for (const bits of range(2 ** free.length)) {
    const selection = prepared.select([...installed, ...free.filter((_, bit) => bits & (1 << bit))]);
    const subset: Subset = { selection: prepared.sensorIds(selection), discriminate: null, conflate: null };
    for (const constraint of prepared.constraints)
      if (subset[constraint.kind] === null && (await examiner.failure(constraint, selection)))
        subset[constraint.kind] = constraint.id;
    subsets.push(subset);
  }
  return { free, subsets, most: MOST_FREE };
}
