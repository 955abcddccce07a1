import fc from 'fast-check';
import { expect, test } from 'vitest';
import { overlapsOn } from '../../../src/plan/drawing-faults.ts';
import { indexed } from '../../../src/plan/geometry/nearby.ts';
import { emptyPlan } from '../../../src/plan/plan.ts';
import { box } from '../../support/homes.ts';
import { range } from '../../support/random.ts';

test('an index, small or large, gives the boxes within the margin in their first order', () => {
  const anyBox = fc
    .tuple(fc.nat(30), fc.nat(30), fc.nat(5), fc.nat(5))
    .map(([minX, minY, width, height]) => ({ minX, minY, maxX: minX + width, maxY: minY + height }));
  const property = fc.property(fc.array(anyBox, { maxLength: 80, size: 'max' }), anyBox, fc.nat(3), (all, it, by) => {
    const isApart = (a, b) => a.maxX + by < b.minX || a.maxY + by < b.minY;
    expect(indexed(all, (own) => own)(it, by)).toEqual(all.filter((own) => !isApart(own, it) && !isApart(it, own)));
  });
  fc.assert(property, { seed: 1 });
});

test('of a heap of rooms, only the first overlaps are listed', () => {
  const rooms = range(200).map((i) => ({ id: `r${i}`, floor: 'ground', polygon: box(0, 0, 4, 4) }));
  expect(overlapsOn(Object.freeze({ ...emptyPlan(), rooms: Object.freeze(rooms) }), 'ground')).toHaveLength(100);
});
