import { describe, expect, test } from 'vitest';
import { importPicture } from '../../../src/files/picture/import-picture.ts';
import { readPlan, writePlan } from '../../../src/files/plan-file.ts';
import { drawingFaults } from '../../../src/plan/drawing-faults.ts';
import { roomAt } from '../../../src/plan/geometry/places.ts';
import {
  asJpeg,
  asPng,
  drawFlat,
  flatOf,
  middleOfRoom,
  photographed,
  STYLES,
  spotOn,
} from '../../support/floor-picture.ts';

const imported = (bytes, options = {}) => importPicture(new Blob([bytes]), options);
const planOf = async (bytes) => (await imported(bytes)).plan;

/** The plan has the flat's rooms where the picture has them, and just the flat's doors. */
function expectFlat(plan, flat, degrees = 0) {
  const ids = flat.rooms.map((room) => roomAt(plan, 'ground', spotOn(plan, flat, middleOfRoom(room), degrees))?.id);
  expect(ids.toSorted()).toEqual(plan.rooms.map(({ id }) => id).sort());
  const joined = (places) => places.sort().join();
  expect(plan.doors.map(({ from, to }) => joined([from, to])).sort()).toEqual(
    flat.doors.map(({ joins }) => joined(joins.map((room) => ids[room] ?? 'outside'))).sort(),
  );
  expect(drawingFaults(plan)).toEqual([]);
}

describe.each(STYLES.slice(0, 2))('a %s drawing', (style) => {
  test('gives square rooms that share their walls, near their true size', async () => {
    const flat = flatOf(11);
    const plan = await planOf(asPng(drawFlat(flat, style)));
    expectFlat(plan, flat);
    for (const { polygon } of plan.rooms)
      expect(['x', 'y'].map((axis) => new Set(polygon.map((corner) => corner[axis])).size)).toEqual([2, 2]);
    const [left, right] = [0, flat.width].map((x) => spotOn(plan, flat, [x, 0]).x);
    expect(Math.abs((right - left) / flat.width - 1)).toBeLessThan(0.1);
  });

  test('is read from a photo taken askew, which lies under the rooms unturned', async () => {
    const flat = flatOf(12);
    const plan = await planOf(asJpeg(photographed(drawFlat(flat, style, 1100), 3, 0.03)));
    expect(plan.floors[0].background.rotation).toBe(0);
    expectFlat(plan, flat, 3);
  });
});

test('every door is a guess, and the file that is written holds the very picture', async () => {
  const bytes = asPng(drawFlat(flatOf(1)));
  const { plan, images } = await imported(bytes);
  const guessed = plan.doubts.filter(({ mend }) => mend?.kind === 'remove').map(({ item }) => item.id);
  expect(guessed).toEqual(plan.doors.map(({ id }) => id));
  const read = readPlan(JSON.parse(writePlan(plan, images)));
  expect(read.plan).toEqual(plan);
  expect(bytes.equals(read.images.get(plan.floors[0].background.image).bytes)).toBe(true);
});
