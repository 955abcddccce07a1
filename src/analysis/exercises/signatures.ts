import { obtain, valueAt } from '../../collections/caches.ts';
import { groupBy, isSameSet } from '../../collections/lists.ts';
import { heardOn, type Outline, type OutlineEdge } from '../classroom/outline.ts';
import type { AskOf } from './sheet.ts';

const reportOn = (edge: OutlineEdge, sensors: ReadonlySet<string>) => heardOn(edge, sensors).map(({ id }) => id);

/** A walk's signature, as a question stores it. */
export function reportsOf({ edges }: Outline, walk: readonly string[], sensors: readonly string[]): string[][] {
  const selected = new Set(sensors);
  return walk.map((id) => reportOn(valueAt(edges, id), selected)).filter((report) => report.length > 0);
}

/** A shortest walk with this signature, if there is one. */
export function shortestWalkWith(outline: Outline, { sensors, signature }: AskOf<'walk'>): string[] | null {
  const [exits, selected] = [groupBy(outline.edges.values(), ({ from }) => from), new Set(sensors)];
  const reached = new Map([['start', { place: outline.start, heard: 0, walk: [] as string[] }]]);
  for (const { place, heard, walk } of reached.values()) {
    if (heard === signature.length) return walk;
    for (const edge of exits.get(place) ?? []) {
      const report = reportOn(edge, selected);
      if (report.length > 0 && !isSameSet(report, signature[heard]!)) continue;
      const next = heard + Math.sign(report.length);
      obtain(reached, `${next} ${edge.to}`, () => ({ place: edge.to, heard: next, walk: [...walk, edge.id] }));
    }
  }
  return null;
}
