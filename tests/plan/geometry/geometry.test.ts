import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { union } from '../../../src/plan/geometry/clipping.ts';
import { cutAlong } from '../../../src/plan/geometry/cutting.ts';
import { areaOf, contains, crossesItself } from '../../../src/plan/geometry/polygons.ts';
import { lineLength, lineUpTo, routeBetween } from '../../../src/plan/geometry/routes.ts';
import { without } from '../../../src/plan/geometry/segments.ts';
import { snapPoint, snapShift } from '../../../src/plan/geometry/snapping.ts';
import { at, box } from '../../support/homes.ts';

const horseshoe = [at(0, 0), at(2, 0), at(2, 4), at(4, 4), at(4, 0), at(6, 0), at(6, 6), at(0, 6)];

describe('snapping', () => {
  const magnets = { outlines: [box(0.13, 0.13, 4.13, 3.13)], grid: 0.5, reach: 0.15 };

  test.each([
    ['a corner', at(4.2, 3.05), at(4.13, 3.13)],
    ['a wall, and along it the grid', at(4.2, 1.6), at(4.13, 1.5)],
    ['the line through a corner', at(7.1, 3.2), at(7, 3.13)],
    ['the grid', at(7.1, 7.4), at(7, 7.5)],
  ])('a point snaps to %s', (_, point, snapped) => {
    expect(snapPoint(point, magnets).at).toEqual(snapped);
  });

  test('a guide runs from the corner that a point lines up with', () => {
    expect(snapPoint(at(7.1, 3.2), magnets).guides.map(({ a }) => a)).toEqual([at(4.13, 3.13)]);
  });

  test('a wall that follows a slanting one snaps square to it', () => {
    const { x, y } = snapPoint(at(11.05, 15.55), magnets, [at(10, 10), at(13, 14)]).at;
    expect((x - 13) * 3 + (y - 14) * 4).toBeCloseTo(0, 3);
  });

  test('a moving room snaps by whichever of its corners comes close', () => {
    const { x } = snapShift(box(-9, 10, -7, 12), at(7.05, 0), magnets).at;
    expect(-7 + x).toBeCloseTo(0.13);
  });
});

test('an outline that crosses or doubles back on itself is found', () => {
  expect(crossesItself(horseshoe)).toBe(false);
  expect(crossesItself([at(0, 0), at(2, 2), at(2, 0), at(0, 2)])).toBe(true);
  expect(crossesItself([at(0, 0), at(4, 0), at(2, 0), at(2, 2)])).toBe(true);
});

test('gaps are taken out of a wall whichever way they point', () => {
  const gaps = [
    { a: at(3, 0), b: at(2, 0) },
    { a: at(5, 0), b: at(9, 0) },
    { a: at(0, 1), b: at(6, 1) },
  ];
  expect(without({ a: at(0, 0), b: at(6, 0) }, gaps)).toEqual([
    { a: at(0, 0), b: at(2, 0) },
    { a: at(3, 0), b: at(5, 0) },
  ]);
});

test('a cut takes only the arm that it was drawn across', () => {
  expect(
    cutAlong(horseshoe, { a: at(4.5, 2), b: at(5.5, 2) })
      .parts.map(areaOf)
      .sort((a, b) => a - b),
  ).toEqual([4, 24]);
});

const inside = fc
  .tuple(fc.integer({ min: 0, max: 5 }), fc.integer({ min: 0, max: 5 }))
  .map(([x, y]) => at(x + 0.5, y + 0.4))
  .filter((point) => contains(horseshoe, point));

test('the parts of any cut are simple and add up to the whole', () => {
  fc.assert(
    fc.property(inside, inside, (a, b) => {
      const { parts } = cutAlong(horseshoe, { a, b });
      expect(areaOf(parts[0]) + areaOf(parts[1])).toBeCloseTo(28, 2);
      expect(parts.some(crossesItself)).toBe(false);
    }),
    { seed: 1 },
  );
});

test('a route through a room never leaves it', () => {
  fc.assert(
    fc.property(inside, inside, (from, to) => {
      const route = routeBetween(from, to, [horseshoe]);
      const isInNotch = ({ x, y }) => x > 2.01 && x < 3.99 && y < 3.99;
      for (let metres = 0; metres < lineLength(route); metres += 0.1)
        expect(isInNotch(lineUpTo(route, metres).at(-1))).toBe(false);
      expect([route[0], route.at(-1)]).toEqual([from, to]);
    }),
    { seed: 1 },
  );
});

test('an outline keeps a corner that is given twice, or that a hairline spike leads to', () => {
  const square = (...corners) => [[4, 3], ...corners, [0, 0], [4, 0]].map(([x, y]) => ({ x, y }));
  for (const odd of [square([0, 3], [0.0002, 3]), square([0.0008, 3], [0, 2.9992])])
    expect(union([odd]).pieces.map(areaOf)).toEqual([expect.closeTo(12, 1)]);
});
