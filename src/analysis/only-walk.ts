import type { Itinerary } from '../solver/problem.ts';

/** The itinerary of one walk and no other. */
export const onlyWalk = (id: string, walk: readonly string[]): Itinerary => ({
  id,
  start: 'q0',
  accepting: [`q${walk.length}`],
  transitions: walk.map((edge, at) => ({ from: `q${at}`, on: [edge], to: `q${at + 1}` })),
});
