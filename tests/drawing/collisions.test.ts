import { expect, test } from 'vitest';
import { startAnchor } from '../../src/drawing/anchors.ts';
import { isOnPerson } from '../../src/drawing/hits.ts';
import { clearOfMarkers, personRadius } from '../../src/drawing/marker-shapes.ts';
import { swingOf } from '../../src/drawing/swings.ts';
import { viewOf } from '../../src/drawing/view.ts';
import { overlaps } from '../../src/plan/geometry/clipping.ts';
import { doorwaysOn } from '../../src/plan/geometry/doorways.ts';
import { distance } from '../../src/plan/geometry/vectors.ts';
import { door, eye, room, row } from '../plan/sight/homes.ts';
import { exampleNamed } from '../support/fixtures.ts';
import { box } from '../support/homes.ts';
import { range } from '../support/random.ts';

function expectSwingsApart(plan) {
  for (const { id } of plan.floors) {
    const leaves = doorwaysOn(plan, id).flatMap((doorway) => swingOf(plan, doorway));
    expect(leaves.filter((leaf, i) => leaves.slice(0, i).some((other) => overlaps(leaf, other)))).toEqual([]);
  }
}

test.each(['myra-4', 'flat', 'two-storey', 'care-home'])('no two door swings meet in %s', (name) => {
  expectSwingsApart(exampleNamed(name));
});

const hallWith = (width, ...spots) =>
  row(eye('Hall', [1, 1], 0), {
    rooms: [room('Hall', box(0, 0, width, 4))],
    doors: spots.map((spot, i) => door('outside', 'Hall', spot, { id: `d${i}` })),
  });

test('nor do those of doors that share a corner, or face each other across a narrow hall', () => {
  for (const a of range(6)) {
    for (const b of range(6)) {
      expectSwingsApart(hallWith(4, [0.5 + a / 5, 0], [0, 0.5 + b / 5]));
      expectSwingsApart(hallWith(1 + a / 10, [0, 1], [1 + a / 10, 1 + b / 5], [0.5, 0]));
    }
  }
});

test('a door that meets no other is drawn wide open', () => {
  const plan = hallWith(4, [2, 0], [0, 2]);
  const [[hinge, tip]] = swingOf(plan, doorwaysOn(plan, 'ground')[0]);
  expect([tip.x - hinge.x, tip.y - hinge.y]).toEqual([expect.closeTo(0), expect.closeTo(0.8)]);
});

test('at every zoom the figure in bed hides no sensor, and is picked up where she is drawn', () => {
  const plan = exampleNamed('bungalow');
  let stepsAside = 0;
  for (let scale = 8; scale < 200; scale *= 1.1) {
    const view = viewOf(plan, 'ground', scale);
    const { at } = clearOfMarkers(view, startAnchor(plan));
    for (const marker of view.signage.markers)
      expect(distance(marker.at, at) * scale).toBeGreaterThanOrEqual(marker.radius + personRadius(scale));
    expect(isOnPerson(view, at)).toBe(true);
    stepsAside += Number(distance(at, startAnchor(plan).at) > 0);
  }
  expect(stepsAside).toBeGreaterThan(0);
});
