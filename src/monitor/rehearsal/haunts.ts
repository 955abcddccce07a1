// What each place is probably for, guessed from its name, or failing that from its size.

import { lowest } from '../../collections/lists.ts';
import { shapeOf } from '../../plan/geometry/places.ts';
import { areaOf } from '../../plan/geometry/polygons.ts';
import { isOutdoors, reachablePlaces, roomOf } from '../../plan/moves.ts';
import { OUTSIDE, type PlaceId, type Plan } from '../../plan/plan.ts';
import { startOf } from '../../plan/start.ts';

export interface Haunts {
  bed: PlaceId;
  toilet: PlaceId;
  kitchen: PlaceId;
  kettle: PlaceId;
  table: PlaceId;
  seat: PlaceId;
  garden?: PlaceId;
  outside?: PlaceId;
  /** Every place that she can go to and come back from, the nearest to the start first. */
  all: PlaceId[];
}

const NAMES = {
  bed: /\b(bed|cot|bett|lit|cama)\b/i,
  bedroom: /bed ?room|sleep|schlaf|chambre|dormitorio/i,
  toilet: /bath|toilet|shower|lavator|en.?suite|\b(wc|loo|bad|bain|baño)/i,
  kitchen: /kitchen|küche|cuisine|cocina/i,
  kettle: /kettle|stove|cooker|hob\b|fridge|microwave/i,
  table: /dining|\btable/i,
  chair: /chair|sofa|couch/i,
  lounge: /lounge|living|sitting|parlou?r|day ?room|wohn|salon|salón/i,
  passage: /hall|corridor|landing|passage|stair|porch|lobby|flur/i,
};

export function hauntsOf(plan: Plan): Haunts {
  const start = startOf(plan);
  const backwards = plan.doors.map((door) => ({ ...door, from: door.to, to: door.from }));
  const leadHome = reachablePlaces({ ...plan, doors: backwards });
  const all = [...reachablePlaces(plan)].filter((place) => leadHome.has(place));
  const indoors = all.filter((place) => !isOutdoors(plan, place));
  const nameOf = (place: PlaceId) => shapeOf(plan, place)?.name ?? '';
  const named = (pattern: RegExp, among = indoors) => among.find((place) => pattern.test(nameOf(place)));
  const within = (room: PlaceId | undefined, pattern: RegExp) =>
    named(
      pattern,
      indoors.filter((place) => roomOf(plan, place) === room),
    ) ?? room;

  const bed = within(named(NAMES.bedroom), NAMES.bed) ?? named(NAMES.bed) ?? indoors[0] ?? start;
  const spare = plan.rooms.filter(
    ({ id, name }) =>
      indoors.includes(id) && id !== roomOf(plan, bed) && !Object.values(NAMES).some((use) => use.test(name)),
  );
  /** Takes the largest room that is not spoken for, or with -1 the smallest. */
  function takeSpare(way: 1 | -1): PlaceId | undefined {
    const room = lowest(spare, ({ polygon }) => -way * areaOf(polygon));
    if (room) spare.splice(spare.indexOf(room), 1);
    return room?.id;
  }

  const lounge = within(named(NAMES.lounge), NAMES.chair) ?? named(NAMES.chair) ?? takeSpare(1);
  const toilet = named(NAMES.toilet) ?? takeSpare(-1) ?? roomOf(plan, bed);
  const kitchen = named(NAMES.kitchen) ?? takeSpare(1) ?? roomOf(plan, lounge ?? bed);
  return {
    bed,
    toilet,
    kitchen,
    kettle: within(kitchen, NAMES.kettle) ?? kitchen,
    table: named(NAMES.table) ?? kitchen,
    seat: lounge ?? kitchen,
    garden: all.find((place) => place !== OUTSIDE && isOutdoors(plan, place)),
    outside: all.find((place) => place === OUTSIDE),
    all,
  };
}
