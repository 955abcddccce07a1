import { innermostPoint, type Polygon } from '../../plan/geometry/polygons.ts';
import { plus, rounded } from '../../plan/geometry/vectors.ts';
import type { Door, Doubt, ItemRef, PlaceId, Point } from '../../plan/plan.ts';
import { withoutIsolates } from '../../text/direction.ts';
import { roundedLength } from '../../text/lengths.ts';

/** Something that the import found at a spot: a way through, a doubt, or both. */
export interface Finding extends Pick<Doubt, 'floor' | 'at' | 'topic'> {
  way?: Way;
  /** The way is offered in the review, and is not in the plan. */
  isLeftOut?: boolean;
  doubt?: string;
  item?: ItemRef;
}

export interface Way extends Pick<Door, 'kind' | 'width'> {
  from: PlaceId;
  to: PlaceId;
  landing?: Point;
}

/** Where a doubt about a whole room is pinned: in its lower right, clear of its name. */
export const pinIn = (polygon: Polygon): Point =>
  plus(innermostPoint(polygon).at, { x: 0.35, y: 0.75 }, innermostPoint(polygon).clearance);

/** The doors that are in the plan. `prefix` keeps their ids apart from those of another import. */
export const doorsOf = (findings: Finding[], prefix = ''): Door[] =>
  findings.flatMap((finding, i) => (finding.isLeftOut ? [] : (doorOf(finding, `${prefix}door-${i + 1}`) ?? [])));

/** The doubts about `doorsOf` the same findings, and about any that follow them. */
export const doubtsOf = (findings: Finding[], prefix = ''): Doubt[] =>
  findings.flatMap((finding, i) => doubtOf(finding, `${prefix}doubt-${i + 1}`, `${prefix}door-${i + 1}`) ?? []);

function doorOf({ way, at }: Finding, id: string): Door | undefined {
  if (!way) return undefined;
  const ends = { at: rounded(at), ...(way.landing && { landing: rounded(way.landing) }) };
  return { id, name: '', ...way, oneWay: false, ...ends, width: roundedLength(way.width) };
}

function doubtOf(finding: Finding, id: string, doorId: string): Doubt | undefined {
  const { doubt: message, floor, at, item, topic, isLeftOut } = finding;
  if (message === undefined) return undefined;
  const doubt = { id, message: withoutIsolates(message), floor, at: rounded(at), ...(topic && { topic }) };
  const door = doorOf(finding, doorId);
  if (!door) return { ...doubt, ...(item && { item }) };
  if (isLeftOut) return { ...doubt, mend: { kind: 'add', door } };
  return { ...doubt, item: { kind: 'door', id: door.id }, mend: { kind: 'remove' } };
}
