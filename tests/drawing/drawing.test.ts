import { describe, expect, test } from 'vitest';
import { placeAnchor } from '../../src/drawing/anchors.ts';
import { footprintOf } from '../../src/drawing/door-shapes.ts';
import { hitAt } from '../../src/drawing/hits.ts';
import { sceneOf } from '../../src/drawing/scene.ts';
import { trackOf } from '../../src/drawing/trails.ts';
import { viewOf } from '../../src/drawing/view.ts';
import { joinPlaces, setOneWay } from '../../src/plan/edits/doors.ts';
import { addZone } from '../../src/plan/edits/rooms.ts';
import { addAreaSensor, addDoorSensor } from '../../src/plan/edits/sensors.ts';
import { boxAround, boxesMeet, boxOf, cornersOf } from '../../src/plan/geometry/boxes.ts';
import { doorwaysOn } from '../../src/plan/geometry/doorways.ts';
import { roomsOn } from '../../src/plan/geometry/places.ts';
import { contains } from '../../src/plan/geometry/polygons.ts';
import { crosses, segmentsOf } from '../../src/plan/geometry/segments.ts';
import { exitsOf, movesOf } from '../../src/plan/moves.ts';
import { extendSketch, nextStops, walkThrough } from '../../src/plan/sketching.ts';
import { exampleNamed } from '../support/fixtures.ts';
import { after, at, box, homeOf, outlineOf, terrace } from '../support/homes.ts';
import { range, seeded } from '../support/random.ts';

const EXAMPLES = ['myra-4', 'two-storey', 'flat', 'care-home', 'bungalow'];

describe.each(EXAMPLES)('%s', (name) => {
  const plan = exampleNamed(name);

  test.each([8, 20, 33, 50, 120, 400])(
    'at %d pixels a metre, labels are legible, in their rooms and clear of doors and sensors',
    (scale) => {
      for (const { id: floor } of plan.floors) {
        const { labels, markers } = viewOf(plan, floor, scale).signage;
        const obstacles = [
          ...doorwaysOn(plan, floor).map((doorway) => footprintOf(plan, doorway)),
          ...markers.map((marker) => boxAround(marker.at, (2 * marker.radius) / scale)),
        ];
        for (const [id, label] of labels) {
          const [width, height] = label.upright ? [label.height, label.width] : [label.width, label.height];
          const taken = boxAround(label.at, width / scale, height / scale);
          expect(label.size).toBeGreaterThanOrEqual(10);
          const liesIn = (place) => cornersOf(taken).every((corner) => contains(outlineOf(plan, place), corner));
          const meets = ({ polygon }, gap = 0) => boxesMeet(boxOf(polygon), taken, gap);
          const zone = plan.zones.find((one) => one.id === id);
          const isCaption =
            zone && liesIn(zone.room) && meets(zone, 12 / scale) && !plan.zones.some((one) => meets(one));
          expect(liesIn(id) || isCaption, id).toBe(true);
          expect(
            obstacles.some((obstacle) => boxesMeet(obstacle, taken)),
            id,
          ).toBe(false);
        }
        if (scale >= 33) expect(roomsOn(plan, floor).filter(({ id }) => !labels.has(id))).toEqual([]);
      }
    },
  );

  test('the trail of a random walk passes through no wall, and changes floor by the stairs', () => {
    const { pick } = seeded(7);
    const walk = range(60).reduce((moves) => [...moves, pick(exitsOf(plan).get(moves.at(-1)?.to ?? plan.start))], []);
    const { runs, stops } = trackOf(plan, walk);
    const climbs = walk.filter((move) => plan.doors.find(({ id }) => id === move.door)?.kind === 'stairs');
    expect([runs.length, stops.length]).toEqual([climbs.length + 1, 61]);
    for (const { floor, line } of runs) {
      const walls = sceneOf(viewOf(plan, floor, 50)).filter(({ stroke }) => stroke === 'wall' || stroke === 'fence');
      const solid = walls.flatMap(({ lines }) => lines.flatMap(segmentsOf));
      expect(segmentsOf(line).filter((step) => solid.some((wall) => crosses(wall, step)))).toEqual([]);
    }
  });
});

test('a trail from one outer door to another goes round the home', () => {
  const plan = after(terrace(), (draft) => {
    for (const room of ['Hall', 'Den']) joinPlaces(draft, room, 'outside');
    draft.doors[3].at = at(10, 3);
  });
  const { line } = trackOf(plan, walkThrough(plan, ['Hall', 'outside', 'Den'])).runs[0];
  expect(line.some(({ x }) => x < 0 || x > 12)).toBe(true);
  expect(line.some((point) => contains(outlineOf(plan, 'Kitchen'), point))).toBe(false);
});

test('two trails over one route run side by side', () => {
  const plan = terrace();
  const heightAtDoor = (lane) => trackOf(plan, movesOf(plan).slice(0, 1), lane).runs[0].line.find(({ x }) => x > 3.9).y;
  expect(Math.abs(heightAtDoor(0) - heightAtDoor(1))).toBeGreaterThan(0.1);
});

test('someone in a room does not stand in its zone', () => {
  const plan = after(terrace(), (draft) => addZone(draft, 'Hall', box(1.5, 1.5, 2.5, 3)));
  expect(contains(plan.zones[0].polygon, placeAnchor(plan, 'Hall').at)).toBe(false);
});

test('sensors beat doors, doors beat walls, and walls beat zones and rooms', () => {
  const plan = after(terrace(), (draft) => {
    addZone(draft, 'Hall', box(0, 0, 1, 1));
    addDoorSensor(draft, 'beam', draft.doors[0].id);
    addAreaSensor(draft, 'occupancy', ['Hall'], at(2, 0.05));
  });
  const view = viewOf(plan, 'ground', 50);
  const hit = (x, y) => hitAt(view, at(x, y), 0.14);
  expect([hit(2, 0), hit(4, 1.5), hit(4, 1.9), hit(0.5, 0.5), hit(2, 2)].map(({ item }) => item.kind)).toEqual([
    'sensor',
    'sensor',
    'door',
    'zone',
    'room',
  ]);
  expect([hit(0.05, 0.5), hit(2, 9)]).toEqual([{ item: { kind: 'room', id: 'Hall' }, edge: 3 }, null]);
});

describe('a sketch', () => {
  const plan = after(terrace(), (draft) => {
    addZone(draft, 'Kitchen', box(5, 0, 6, 1));
    setOneWay(draft, draft.doors[1].id, 'Den');
  });
  const zone = plan.zones[0].id;

  test('goes to and from a zone by way of its room', () => {
    expect(extendSketch(plan, extendSketch(plan, ['Hall'], zone), 'Hall')).toEqual([
      'Hall',
      'Kitchen',
      zone,
      'Kitchen',
      'Hall',
    ]);
    expect(nextStops(plan, 'Kitchen')).toEqual(['Hall', zone]);
  });

  test('is refused through a wall or against a one-way door, with the reason', () => {
    expect(() => extendSketch(plan, ['Hall'], 'Den')).toThrow('No door leads from Hall to Den.');
    expect(() => extendSketch(plan, ['Hall', 'Kitchen'], 'Den')).toThrow('is one-way, into Kitchen');
  });
});

describe('the bungalow', () => {
  const plan = exampleNamed('bungalow');
  const sceneWith = (changes, marks = {}) => sceneOf(viewOf({ ...plan, ...changes }, 'ground', 50, marks));

  test('names a zone that its sensor fills', () => {
    expect([...viewOf(plan, 'ground', 33).signage.labels.keys()]).toContain('kettle');
  });

  test('shows a paw in each room where a pet goes', () => {
    const paws = sceneWith({ pets: ['hall', 'lounge'] }).filter(({ icon }) => icon === 'paw');
    expect(paws.map(({ at }) => plan.rooms.find(({ polygon }) => contains(polygon, at)).id)).toEqual([
      'hall',
      'lounge',
    ]);
  });

  test('shows the glimpses of a sensor only while it is chosen', () => {
    const sensors = [{ id: 's', kind: 'motion', covers: ['hall'], glimpses: ['lounge'] }];
    const lines = (look) =>
      sceneWith({ sensors }, { sensors: new Map([['s', look]]) }).filter(
        ({ stroke, dash }) => stroke === 'teal' && dash,
      );
    expect(lines('unused')).toEqual([]);
    expect(lines('chosen').map(({ lines: [[, end]] }) => contains(outlineOf(plan, 'lounge'), end))).toEqual([true]);
  });
});

test('three markers that fit in no row take two, within the walls', () => {
  const plan = after(homeOf({ Loo: box(0, 0, 1.6, 5) }), (draft) => {
    for (const kind of ['motion', 'presence', 'motion']) addAreaSensor(draft, kind, ['Loo']);
  });
  const { labels, markers } = viewOf(plan, 'ground', 54).signage;
  expect(labels.has('Loo')).toBe(true);
  expect(new Set(markers.map(({ at }) => at.y)).size).toBe(2);
  for (const { at, radius } of markers) expect(Math.abs(at.x - 0.8) + radius / 54).toBeLessThan(0.8);
});
