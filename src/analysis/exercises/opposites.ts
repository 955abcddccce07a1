import { oppositeId } from '../../plan/requirements.ts';
import type { Outline } from '../classroom/outline.ts';
import type { Source } from '../classroom/subject.ts';

/** A question may also name the opposite of any routine of a plan, so one routine is enough for two walks. */
export function withOpposites(outline: Outline, source: Source): Outline {
  if ('world' in source || source.isWhole) return outline;
  const opposites = source.routines.flatMap(({ id }) => {
    const name = outline.itineraries.get(id);
    return name === undefined ? [] : [[oppositeId(id), `not ${name}`] as const];
  });
  return { ...outline, itineraries: new Map([...outline.itineraries, ...opposites]) };
}
