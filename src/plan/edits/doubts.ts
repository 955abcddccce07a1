import { removeFrom } from '../../collections/lists.ts';
import { InputError } from '../../text/input-error.ts';
import { byId } from '../ids.ts';
import { namesOf } from '../names.ts';
import { type Doubt, OUTSIDE, type Plan } from '../plan.ts';
import { deleteItems } from './delete.ts';
import { existing, snapshot } from './draft.ts';
import { withCandidates } from './sensors.ts';

export type FloorTopic = Exclude<Doubt['topic'], 'item' | undefined>;

/** Whether a doubt is about a whole floor, and so has no one spot. */
export const isAboutFloor = (doubt: Doubt): doubt is Doubt & { topic: FloorTopic } =>
  doubt.topic !== undefined && doubt.topic !== 'item';

/** What a doubt says, for someone who reads it now. */
export function describeDoubt(plan: Plan, { topic, message, item, mend }: Doubt): string {
  if (topic !== 'item') return message;
  const { place, door } = namesOf(plan);
  if (mend?.kind === 'add') return `${place(mend.door.from)}–${place(mend.door.to)}: ${message}`;
  return item ? `${(item.kind === 'door' ? door : place)(item.id)}: ${message}` : message;
}

/** Lets an import's guess stand. */
export const acceptDoubt = (plan: Plan, id: string): void => removeFrom(plan.doubts, (doubt) => doubt.id === id);

/** Puts a wrong guess right in the way that its doubt offers. Returns what else went, as a deletion does. */
export function mendDoubt(plan: Plan, id: string): string[] {
  const before = snapshot(plan);
  const { mend, item } = existing(before.doubts, id);
  acceptDoubt(plan, id);
  if (mend?.kind !== 'add') return deleteItems(plan, item ? [item] : []);
  const { door } = mend;
  const isThere = (place: string) => place === OUTSIDE || byId(before.rooms).has(place);
  if (door.from === door.to || !isThere(door.from) || !isThere(door.to) || byId(before.doors).has(door.id))
    throw new InputError('The rooms there have changed since the import. Add it with the Door tool.');
  plan.doors.push(door);
  withCandidates(plan, door.id);
  return [];
}
