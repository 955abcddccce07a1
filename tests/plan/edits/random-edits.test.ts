import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPlan, writePlan } from '../../../src/files/plan-file.ts';
import { planSvg } from '../../../src/files/plan-svg.ts';
import { devicesOf } from '../../../src/plan/catalogue.ts';
import { brokenDoors, drawingFaults } from '../../../src/plan/drawing-faults.ts';
import { aimSensor } from '../../../src/plan/edits/aiming.ts';
import { copyItems, paste } from '../../../src/plan/edits/clipboard.ts';
import { addCorner, moveCorner, removeCorner } from '../../../src/plan/edits/corners.ts';
import { deleteItems } from '../../../src/plan/edits/delete.ts';
import {
  addDevice,
  forgetDevice,
  setCurrency,
  setDetails,
  setDevice,
  setKind,
} from '../../../src/plan/edits/devices.ts';
import { addStairs, joinPlaces, moveDoor, setDoorKind, setOneWay } from '../../../src/plan/edits/doors.ts';
import { rename } from '../../../src/plan/edits/draft.ts';
import { addFloor, deleteFloor } from '../../../src/plan/edits/floors.ts';
import { mendDoor, mendsFor } from '../../../src/plan/edits/mend.ts';
import { mergeRooms } from '../../../src/plan/edits/merge.ts';
import { moveItems } from '../../../src/plan/edits/move.ts';
import { addRoom, addZone, setOutdoor } from '../../../src/plan/edits/rooms.ts';
import {
  addAreaSensor,
  addCandidatesEverywhere,
  addDoorSensor,
  addUsualCandidates,
  moveDoorSensor,
  moveSensor,
  setGlimpses,
  setPets,
  withCandidates,
} from '../../../src/plan/edits/sensors.ts';
import { splitRoom } from '../../../src/plan/edits/split.ts';
import { moveWall, resize } from '../../../src/plan/edits/walls.ts';
import { fieldWarnings } from '../../../src/plan/field-faults.ts';
import { innermostPoint } from '../../../src/plan/geometry/polygons.ts';
import { wallsOf } from '../../../src/plan/geometry/walls.ts';
import { ITEM_KINDS, listFor, refsTo } from '../../../src/plan/items.ts';
import { emptyPlan } from '../../../src/plan/plan.ts';
import { ALL_KINDS, AREA_KINDS, DOOR_KINDS, isFromShop } from '../../../src/plan/sensor-kinds.ts';
import { hasView, roomHolding, spotNear } from '../../../src/plan/sight/aim.ts';
import { compilePlan } from '../../../src/sensing/compile.ts';
import { currentPlan, edit, redo, showDocument, undo, usePlanStore } from '../../../src/store/plan-store.ts';
import { exampleNamed } from '../../support/fixtures.ts';
import { at, box } from '../../support/homes.ts';
import { range, seeded } from '../../support/random.ts';

let lastClipping = copyItems(emptyPlan(), []);

/** Every edit that the plan has the makings for, with random arguments. */
function editsFor(plan, { below, pick }) {
  const point = () => at(below(60) / 4, below(56) / 4);
  const step = () => (below(17) - 8) / 4;
  const [floor, room, door, sensor] = [pick(plan.floors).id, pick(plan.rooms), pick(plan.doors), pick(plan.sensors)];
  const shape = pick([...plan.rooms, ...plan.zones]);
  const all = ITEM_KINDS.flatMap((kind) => refsTo(kind, listFor(plan, kind)));
  const items = [...new Set(range(1 + below(3)).map(() => pick(all)))];
  const [{ x, y }, broken] = [point(), brokenDoors(plan)[0]];
  const neighbour = room && pick(wallsOf(plan, room))?.beyond;
  const copy = () => {
    const earlier = lastClipping;
    lastClipping = copyItems(plan, items);
    return pick([earlier, lastClipping]);
  };
  return Object.entries({
    addRoom: (draft) => withCandidates(draft, addRoom(draft, floor, box(x, y, x + 1 + below(5), y + 1 + below(5)))),
    addPolygon: (draft) => addRoom(draft, floor, range(3 + below(3)).map(point), { outdoor: true }),
    addFloor: (draft) => addFloor(draft, pick(['top', 'bottom'])),
    deleteFloor: (draft) => deleteFloor(draft, floor),
    candidates: (draft) => addCandidatesEverywhere(draft, pick(ALL_KINDS)),
    usual: (draft) => addUsualCandidates(draft),
    currency: (draft) => setCurrency(draft, pick(['JPY', 'GBP', 'XAF'])),
    ...(room && {
      addZone: (draft) => withCandidates(draft, addZone(draft, room.id)),
      outdoor: (draft) => setOutdoor(draft, room.id, !room.outdoor),
      pets: (draft) => setPets(draft, pick([[], [shape.id, room.id], plan.rooms.map(({ id }) => id)])),
      addDoor: (draft) => joinPlaces(draft, room.id, pick([neighbour, pick(plan.rooms).id]), pick(['door', 'opening'])),
      addStairs: (draft) => addStairs(draft, room.floor, innermostPoint(room.polygon).at),
      addSensor: (draft) => addAreaSensor(draft, pick(AREA_KINDS), [shape.id, room.id]),
      addCorner: (draft) => addCorner(draft, shape.id, point()),
      moveCorner: (draft) => moveCorner(draft, shape.id, below(shape.polygon.length), point()),
      removeCorner: (draft) => removeCorner(draft, shape.id, below(shape.polygon.length)),
      moveWall: (draft) => moveWall(draft, shape.id, below(shape.polygon.length), step()),
      resize: (draft) => resize(draft, shape.id, pick(['x', 'y']), 3 + step()),
      split: (draft) => splitRoom(draft, room.id, { a: innermostPoint(room.polygon).at, b: point() }),
      merge: (draft) => mergeRooms(draft, room.id, neighbour),
      move: (draft) => moveItems(draft, floor, items, at(step(), step())),
      rename: (draft) => rename(draft, items[0], pick(['__proto__', '<b>&"', 'Küche 🍳', ' ', 'Bed', 'Kettle'])),
      paste: (draft) => paste(draft, floor, copy()),
      remove: (draft) => deleteItems(draft, items),
    }),
    ...(door && {
      moveDoor: (draft) => moveDoor(draft, door.id, floor, point()),
      oneWay: (draft) => setOneWay(draft, door.id, pick([door.from, door.to, null])),
      addDoorSensor: (draft) => addDoorSensor(draft, pick(DOOR_KINDS), door.id),
      ...(door.kind !== 'stairs' && {
        doorKind: (draft) => setDoorKind(draft, door.id, door.kind === 'door' ? 'opening' : 'door'),
      }),
      ...(sensor && { moveDoorSensor: (draft) => moveDoorSensor(draft, sensor.id, door.id) }),
    }),
    ...(sensor && {
      moveSensor: (draft) => moveSensor(draft, sensor.id, floor, point()),
      device: (draft) => setDevice(draft, sensor.id, pick(devicesOf(plan)).id),
      kind: (draft) => setKind(draft, sensor.id, pick(ALL_KINDS)),
      ownDevice: (draft) =>
        setDevice(draft, sensor.id, addDevice(draft, { name: `Mine ${below(9)}`, kind: 'motion', price: 7, range: 3 })),
      details: (draft) =>
        setDetails(draft, sensor.id, {
          entity: pick([sensor.id, undefined]),
          hours: pick([{ from: '22:00', to: '06:00' }, undefined]),
        }),
    }),
    ...(sensor?.covers &&
      isFromShop(sensor) && {
        glimpses: (draft) =>
          setGlimpses(
            draft.sensors.find(({ id }) => id === sensor.id),
            [shape.id, room.id],
          ),
      }),
    ...(hasView(plan, sensor) && { aim: (draft) => aimSensor(draft, sensor.id, { at: point(), facing: below(360) }) }),
    ...(plan.devices?.[0] && { forget: (draft) => forgetDevice(draft, plan.devices[0].id) }),
    ...(broken && { mend: (draft) => mendsFor(plan, broken).map((mend) => mendDoor(draft, broken.id, mend)) }),
  });
}

/** The bungalow with every field that names a place. */
function furnishedBungalow() {
  const { plan } = readPlan(JSON.parse(readFileSync('tests/fixtures/shop/bungalow.json', 'utf8')));
  const glimpsing = (sensor) => (sensor.covers?.[0] === 'hall' ? { ...sensor, glimpses: ['lounge', 'bed'] } : sensor);
  const aimed = (sensor) => {
    const room = plan.rooms.find(({ id }) => id === sensor.covers?.[0]);
    return room ? { ...sensor, at: spotNear([room], room.polygon[0]), facing: 135 } : sensor;
  };
  const still = {
    id: 'still',
    name: '',
    enabled: true,
    when: 'still',
    places: ['hall', 'lounge'],
    minutes: 90,
    from: '08:00',
    to: '20:00',
  };
  return {
    ...plan,
    sensors: plan.sensors.map(glimpsing).map(aimed),
    pets: ['kitchen', 'bed'],
    devices: [{ id: 'mine', name: 'Mine', kind: 'contact', price: 5 }],
    alerts: [still],
  };
}

/** The two faults that a user may choose to make. No edit may make any other. */
const CHOSEN_FAULTS = /^A pet can set off|to see a whole room/;

test('after any edits the plan is valid, drawable and unchanged by saving, and undoing them all restores it', () => {
  const starts = [
    emptyPlan(),
    exampleNamed('myra-4'),
    exampleNamed('two-storey'),
    furnishedBungalow(),
    furnishedBungalow(),
  ];
  const [offered, made] = [new Set(), new Set()];
  fc.assert(
    fc.property(fc.constantFrom(...starts), fc.array(fc.nat(), { minLength: 10, maxLength: 30 }), (start, seeds) => {
      showDocument({ plan: start, images: new Map() });
      lastClipping = copyItems(start, []);
      for (const [index, seed] of seeds.entries()) {
        const [before, random] = [currentPlan(), seeded(seed + index)];
        const [name, recipe] = random.pick(editsFor(before, random));
        offered.add(name);
        if (edit(recipe)) made.add(name);
        else expect(currentPlan()).toBe(before);
        expect(readPlan(JSON.parse(writePlan(currentPlan()))).plan, name).toStrictEqual(currentPlan());
        expect(
          fieldWarnings(currentPlan()).filter((warning) => !CHOSEN_FAULTS.test(warning)),
          name,
        ).toEqual([]);
        for (const sensor of currentPlan().sensors.filter(({ facing }) => facing !== undefined))
          expect(roomHolding(currentPlan(), sensor, sensor.at), name).toBeDefined();
        expect(drawingFaults(currentPlan()).filter(({ message }) => message.includes('crosses itself'))).toEqual([]);
      }
      const [end, steps] = [currentPlan(), range(usePlanStore.getState().past.length)];
      for (const { id } of end.floors) expect(planSvg(end, id, {})).not.toMatch(/NaN|Infinity/);
      if (end.start) compilePlan({ ...end, requirements: [], alerts: [] });
      steps.forEach(undo);
      expect(currentPlan()).toBe(start);
      steps.forEach(redo);
      expect(currentPlan()).toBe(end);
    }),
    { seed: 1, numRuns: 100 },
  );
  expect(made).toEqual(offered);
});
