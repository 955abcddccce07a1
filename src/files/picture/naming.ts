// Naming the rooms of a picture, in the review.

import { existing, rename, snapshot } from '../../plan/edits/draft.ts';
import { setOutdoor } from '../../plan/edits/rooms.ts';
import { rounded } from '../../plan/geometry/vectors.ts';
import { freeName } from '../../plan/names.ts';
import type { Plan } from '../../plan/plan.ts';
import { pinIn } from '../drafting/finding.ts';
import { BEDROOM, OUTDOORS } from '../drafting/vocabulary.ts';

export const USUAL_NAMES = [
  'Living room',
  'Kitchen',
  'Bedroom',
  'Bathroom',
  'Hall',
  'Toilet',
  'Dining room',
  'Study',
  'Balcony',
];

/** A name that tells puts the room outdoors or indoors. The first bedroom takes over a start that is still a guess. */
export function nameRoom(plan: Plan, id: string, name: string): void {
  const others = [...plan.rooms, ...plan.zones].filter((place) => place.id !== id);
  rename(plan, { kind: 'room', id }, name && freeName(name, others));
  if (OUTDOORS.test(name)) setOutdoor(plan, id, true);
  else if (BEDROOM.test(name) || USUAL_NAMES.includes(name)) setOutdoor(plan, id, false);

  const guess = plan.doubts.find(({ topic, item }) => topic === 'item' && item?.id === plan.start);
  const { floor, polygon, outdoor } = existing(snapshot(plan).rooms, id);
  if (!guess || outdoor || !BEDROOM.test(name) || BEDROOM.test(existing(plan.rooms, plan.start!).name)) return;
  Object.assign(guess, { floor, at: rounded(pinIn(polygon)), item: { kind: 'room', id } });
  plan.start = id;
}
