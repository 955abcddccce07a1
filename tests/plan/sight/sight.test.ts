import { freeze } from 'immer';
import { expect, test } from 'vitest';
import { aimSensor } from '../../../src/plan/edits/aiming.ts';
import { contains } from '../../../src/plan/geometry/polygons.ts';
import { emptyPlan } from '../../../src/plan/plan.ts';
import { bestAims } from '../../../src/plan/sight/best-aim.ts';
import { describeAim } from '../../../src/plan/sight/describe-aim.ts';
import { mismatchesOf, sightWarnings } from '../../../src/plan/sight/mismatches.ts';
import { sightOf } from '../../../src/plan/sight/sight.ts';
import { exampleNamed } from '../../support/fixtures.ts';
import { after, at, box } from '../../support/homes.ts';
import { range, seeded } from '../../support/random.ts';
import { door, eye, room, row } from './homes.ts';

const seen = (plan) => sightOf(plan, plan.sensors[0]);
const warnings = (plan) => sightWarnings(plan, plan.sensors);
const ELL = [at(0, 0), at(6, 0), at(6, 2), at(2, 2), at(2, 6), at(0, 6)];

const SIDE = 3;
const WAYS = [
  { kind: 'opening', isOpen: true },
  { habit: 'may-stand-open', isOpen: true },
  { habit: 'may-stand-open', isOpen: true },
  { habit: 'kept-shut', isOpen: false },
  { habit: 'only-to-pass', isOpen: false },
];

/** Three by three square rooms, turned about the origin, and a test of sight that knows only that grid. */
function randomBlock({ below, pick }) {
  const tilt = (pick([0, below(360)]) * Math.PI) / 180;
  const turned = ({ x, y }) => at(x * Math.cos(tilt) - y * Math.sin(tilt), x * Math.sin(tilt) + y * Math.cos(tilt));
  const cellAt = (i, j) => (Math.min(i, j) < 0 || Math.max(i, j) > 2 ? 'outside' : `r${i}${j}`);
  const rooms = range(3).flatMap((i) =>
    range(3).map((j) => room(cellAt(i, j), box(i * SIDE, j * SIDE, (i + 1) * SIDE, (j + 1) * SIDE).map(turned))),
  );
  const [doors, gaps] = [[], []];
  for (const [axis, line, cell] of ['x', 'y'].flatMap((a) => range(4).flatMap((l) => range(3).map((c) => [a, l, c])))) {
    if (below(4) === 0) continue;
    const { isOpen, ...way } = pick(WAYS);
    const [middle, width] = [cell * SIDE + 1 + below(11) / 10, 0.7 + below(10) / 10];
    const sides = [line - 1, line].map((n) => (axis === 'x' ? cellAt(n, cell) : cellAt(cell, n)));
    const { x, y } = turned(axis === 'x' ? at(line * SIDE, middle) : at(middle, line * SIDE));
    doors.push(door(...sides, [x, y], { ...way, width, id: `${axis}${line}${cell}` }));
    if (isOpen) gaps.push({ axis, line, low: middle - width / 2, high: middle + width / 2 });
  }
  const spot = at(...[0, 1].map(() => below(3) * SIDE + pick([0.1, 2.9, 0.1 + below(280) / 100])));
  const cellOf = ({ x, y }) => cellAt(Math.floor(x / SIDE), Math.floor(y / SIDE));
  const [facing, angle, reach] = [below(360), pick([30, 90, 110, 200, 360]), 2 + below(9)];
  const { x, y } = turned(spot);
  const sensor = eye(cellOf(spot), [x, y], facing, { angle, range: reach });

  /** Walls are 10 cm thick at a gap: the line of sight must be within it on both faces. */
  const passes = (point, axis, line) => {
    const other = axis === 'x' ? 'y' : 'x';
    const shareAt = (offset) => (line * SIDE + offset - spot[axis]) / (point[axis] - spot[axis]);
    const alongAt = (share) => spot[other] + (point[other] - spot[other]) * Math.min(1, Math.max(0, share));
    const own = gaps.filter((gap) => gap.axis === axis && gap.line === line);
    const [near, middle, far] = [-0.05, 0, 0.05].map((offset) => alongAt(shareAt(offset)));
    if (own.some(({ low, high }) => [low, high].some((end) => (near - end) * (far - end) < 0))) return false;
    if (!(shareAt(0) > 0 && shareAt(0) < 1) || middle < 0 || middle > 3 * SIDE) return true;
    return own.some(({ low, high }) => middle > low && middle < high);
  };
  function sees(point) {
    const arm = turned(at(point.x - spot.x, point.y - spot.y));
    const [length, turn] = [Math.hypot(arm.x, arm.y), (facing * Math.PI) / 180];
    const ahead = (arm.x * Math.sin(turn) - arm.y * Math.cos(turn)) / length;
    if (length > reach || ahead < Math.cos((angle * Math.PI) / 360)) return false;
    return ['x', 'y'].every((axis) => range(4).every((line) => passes(point, axis, line)));
  }
  return { plan: freeze({ ...emptyPlan(), rooms, doors, sensors: [sensor] }, true), sees, turned, cellOf };
}

test('a cone holds just the points that a straight look reaches, and its areas are theirs', () => {
  let [nextDoor, outside] = [0, 0];
  for (const seed of range(50)) {
    const { plan, sees, turned, cellOf } = randomBlock(seeded(seed + 1));
    const { outline, beyond, share } = seen(plan);
    const [step, areas, wrong] = [0.1, new Map(), []];
    for (let x = -10.0371; x < 19; x += step) {
      for (let y = -10.0613; y < 19; y += step) {
        const isSeen = sees(at(x, y));
        if (isSeen) areas.set(cellOf(at(x, y)), (areas.get(cellOf(at(x, y))) ?? 0) + step ** 2);
        if (isSeen === contains(outline, turned(at(x, y)))) continue;
        // The far edge is drawn as chords, which fall short of the arc by under a centimetre.
        if (box(x - 0.01, y - 0.01, x + 0.01, y + 0.01).every((near) => sees(near) === isSeen)) wrong.push([x, y]);
      }
    }
    expect(wrong, `seed ${seed}`).toEqual([]);
    const own = plan.sensors[0].covers[0];
    for (const place of [...plan.rooms.map(({ id }) => id), 'outside']) {
      const [found, sampled] = [place === own ? share * SIDE ** 2 : (beyond.get(place) ?? 0), areas.get(place) ?? 0];
      expect(Math.abs(found - sampled), `seed ${seed}, ${place}`).toBeLessThan(0.25 + sampled * 0.03);
    }
    nextDoor += Number([...beyond.keys()].some((place) => place !== 'outside'));
    outside += Number(beyond.has('outside'));
  }
  expect(Math.min(nextDoor, outside)).toBeGreaterThan(8);
});

test('it sees through doors that may stand open, until its range ends or the household shuts them', () => {
  const sensor = eye('Hall', [0.1, 1.5], 90, { angle: 180 });
  expect(warnings(row(sensor))).toEqual(['As placed, Eye sees into Kitchen, and the answer does not allow for that.']);
  expect([...seen(row({ ...sensor, range: 10 })).beyond.keys()]).toEqual(['Kitchen', 'Den']);
  expect(warnings(row({ ...sensor, glimpses: ['Kitchen'] }))).toEqual([]);
  const shut = after(row(sensor), (plan) => Object.assign(plan.doors[0], { habit: 'kept-shut' }));
  expect(warnings(shut)).toEqual([]);
});

test('it is faulted for a door or a zone that it misses, and for much of its room', () => {
  const zones = [{ id: 'Mat', name: 'Mat', room: 'Hall', polygon: box(3, 2.2, 3.9, 2.9) }];
  expect(warnings(row(eye('Hall', [2, 1.5], 270), { zones }))).toEqual([
    'As placed, Eye misses Hall-Kitchen, much of Hall and much of Mat, which the answer takes it to see.',
  ]);
});

test('a sensor for a zone glimpses the rest of its room, and one outdoors sees over the fence', () => {
  const zones = [{ id: 'Mat', name: 'Mat', room: 'Hall', polygon: box(0, 0, 2, 2) }];
  expect([...seen(row(eye('Mat', [0.1, 0.1], 135, { range: 3 }), { zones })).beyond.keys()]).toEqual(['Hall']);
  const garden = { rooms: [room('Lawn', box(0, 0, 3, 3), true)], doors: [door('Lawn', 'outside', [0, 1.5])] };
  expect([...seen(row(eye('Lawn', [0.1, 0.1], 135), garden)).beyond.keys()]).toEqual(['outside']);
});

const placed = (plan) =>
  after(plan, (draft) => {
    const ids = plan.sensors.map(({ id }) => id);
    for (const [id, aim] of bestAims(plan, ids)) aimSensor(draft, id, aim);
  });

test('the best aim is from a corner of the wall with the door, where it sees the door and not through it', () => {
  const plan = placed(row(eye('Hall', [0.1, 1.5], 90)));
  expect(describeAim(plan, plan.sensors[0])).toBe('in the top right corner, facing the bottom left');
  expect(warnings(plan)).toEqual([]);
});

test('the best aim in an L is from the one corner that sees both arms', () => {
  const plan = placed(row(eye('Hall', [5, 1], 0, { range: 8 }), { rooms: [room('Hall', ELL)], doors: [] }));
  expect(plan.sensors[0]).toMatchObject({ at: at(0.1, 0.1), facing: 135 });
});

test('in the bungalow every sensor with a view gets a spot, and two in one room get a corner each', () => {
  const plan = placed(exampleNamed('bungalow'));
  const aimed = plan.sensors.filter(({ facing }) => facing !== undefined);
  expect(aimed.map(({ covers }) => covers[0])).toEqual([
    'bedroom',
    'bathroom',
    'bathroom',
    'kitchen',
    'hall',
    'lounge',
  ]);
  expect(aimed[1].at).not.toEqual(aimed[2].at);
  expect(mismatchesOf(plan, aimed.slice(0, 4))).toEqual([]);
});

test.each([
  [[1.2, 2.9], 0, 'on the bottom wall, 1.2 m from its left end, facing the top'],
  [
    [0.1, 1],
    100,
    'on the left wall, 1 m from its top end, facing the right (100° clockwise from the top), towards Hall-Kitchen',
  ],
  [[2, 1], -90, 'on the ceiling, 2 m from the left and 1 m from the top, facing the left'],
])('a spot at %j facing %i is %s', (spot, facing, words) => {
  const plan = row(eye('Hall', spot, facing));
  expect(describeAim(plan, plan.sensors[0])).toBe(words);
});

test('a corner that shares its name with another is measured', () => {
  const plan = row(eye('Hall', [5.9, 1.9], 315), { rooms: [room('Hall', ELL)], doors: [] });
  expect(describeAim(plan, plan.sensors[0])).toMatch(
    /^in the corner that is 5.9 m from the left and 1.9 m from the top/,
  );
});
