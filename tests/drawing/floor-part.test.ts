import { expect, test } from 'vitest';
import { affectedRooms } from '../../src/drawing/affected-rooms.ts';
import { aidShapes, liftedAidShapes } from '../../src/drawing/aid-shapes.ts';
import { partOfFloor, partWithin, wholeFloor } from '../../src/drawing/floor-part.ts';
import { sceneOf } from '../../src/drawing/scene.ts';
import { viewOfPart } from '../../src/drawing/view.ts';
import { moveCorner } from '../../src/plan/edits/corners.ts';
import { moveItems } from '../../src/plan/edits/move.ts';
import { moveDoorSensor, moveSensor } from '../../src/plan/edits/sensors.ts';
import { moveWall } from '../../src/plan/edits/walls.ts';
import { boxesMeet, boxOf } from '../../src/plan/geometry/boxes.ts';
import { roomsOn } from '../../src/plan/geometry/places.ts';
import { tried } from '../../src/text/input-error.ts';
import { exampleNamed } from '../support/fixtures.ts';
import { gridPlan } from '../support/grid-plan.ts';
import { after, at } from '../support/homes.ts';
import { range, seeded } from '../support/random.ts';

const shapesOf = (part, aids = aidShapes) => sceneOf(viewOfPart(part, 30), { underWalls: aids(part) });
const asSet = (shapes) => new Set(shapes.map((shape) => JSON.stringify(shape)));

function randomDrag(plan, floor, { below, pick }) {
  const step = () => (below(25) - 12) / 4;
  const [room, zone, door, sensor] = [roomsOn(plan, floor), plan.zones, plan.doors, plan.sensors].map(pick);
  const corner = below(room.polygon.length);
  const near = at(room.polygon[corner].x + step(), room.polygon[corner].y + step());
  const move =
    (kind, { id }) =>
    (draft) =>
      moveItems(draft, floor, [{ kind, id }], at(step(), step()));
  return pick([
    move('room', room),
    move('door', door),
    ...(zone ? [move('zone', zone)] : []),
    (draft) => moveWall(draft, room.id, corner, step() / 2),
    (draft) => moveCorner(draft, room.id, corner, near),
    (draft) => (sensor.door ? moveDoorSensor(draft, sensor.id, door.id) : moveSensor(draft, sensor.id, floor, near)),
  ]);
}

test.each(['myra-4', 'two-storey', 'flat', 'care-home'])(
  'in any drag on %s, the still rooms and the lifted ones draw just what the whole floor would',
  (name) => {
    const [before, random] = [exampleNamed(name), seeded(3)];
    let leftStill = 0;
    for (const _ of range(80)) {
      const floor = random.pick(before.floors).id;
      const dragged = tried(() => after(before, randomDrag(before, floor, random))).value ?? before;
      const affected = affectedRooms(before, dragged);
      const partOf = (plan, isLifted) =>
        partOfFloor(
          plan,
          floor,
          roomsOn(plan, floor).filter(({ id }) => affected.has(id) === isLifted),
        );
      const [still, lifted] = [partOf(before, false), partOf(dragged, true)];
      // The walls of the floor below are one shape, of which the lifted rooms repeat a part.
      const redrawn = shapesOf(lifted, liftedAidShapes).filter(({ opacity }) => opacity !== 0.3);
      expect(asSet([...shapesOf(still), ...redrawn])).toEqual(asSet(shapesOf(wholeFloor(dragged, floor))));
      if (dragged !== before && still.rooms.length > 0) leftStill++;
    }
    expect(leftStill).toBeGreaterThan(20);
  },
);

test('the part of a crowded floor within a box has all that is drawn there, and little else', () => {
  const plan = after(gridPlan(20, 10, 0), () => {});
  const box = { minX: 21, minY: 9, maxX: 31, maxY: 19 };
  const inBox = (part) =>
    asSet(shapesOf(part).filter((shape) => boxesMeet(box, boxOf(shape.lines?.flat() ?? [shape.at]))));
  const part = partWithin(plan, 'ground', box);
  expect(part.rooms).toHaveLength(9);
  expect(inBox(part)).toEqual(inBox(wholeFloor(plan, 'ground')));
});
