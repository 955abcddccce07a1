import { lowest, range } from '../../collections/lists.ts';
import { exitsFrom, type Outline } from '../classroom/outline.ts';
import { PRESETS } from '../classroom/presets.ts';
import type { Source } from '../classroom/subject.ts';
import type { Ask, Kind } from './sheet.ts';
import { reportsOf } from './signatures.ts';

export const someSensors = ({ sensors }: Outline) => [...sensors.keys()].filter((_, at) => at % 2 === 0);

/** A few moves, to places not yet seen where there are any. */
const someWalk = (outline: Outline): string[] =>
  range(4).reduce<string[]>((walk) => {
    const seen = [outline.start, ...walk.map((id) => outline.edges.get(id)!.to)];
    const next = lowest(exitsFrom(outline, walk).reverse(), ({ to }) => seen.lastIndexOf(to));
    return next ? [...walk, next.id] : walk;
  }, []);

/** A question of this kind to start from, if the subject has what it takes. */
export function firstAsk(kind: Kind, source: Source | null, outline?: Outline): Ask | null {
  if (kind === 'inclusion') return { kind, a: PRESETS[0]!.a, b: PRESETS[0]!.b };
  if (!source || !outline) return null;
  const [sensors, [a, b]] = [someSensors(outline), outline.itineraries.keys()];
  if (kind === 'walk') return { kind, sensors, signature: reportsOf(outline, someWalk(outline), sensors) };
  if (kind === 'sensors') return { kind, constraints: [...outline.constraints.keys()], smallest: true };
  if (kind === 'confuse') return a && b ? { kind, sensors: sensors.slice(-1), a, b } : null;
  // A problem's itinerary is itself an automaton over moves, and would be the answer.
  return a ? { kind, routine: a, ...('world' in source && { sensors }) } : null;
}
