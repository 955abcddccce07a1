import { expect, test } from 'vitest';
import { nameAmong } from '../../../src/files/picture/labels.ts';
import { cornersOf } from '../../../src/plan/geometry/boxes.ts';

const PAGE = { centre: { x: 0, y: 0 }, width: 10, rotation: 0 };
const ROOM = cornersOf({ minX: -2, minY: -2, maxX: 2, maxY: 2 });
const line = (text, y = 0, size = 0.02) => ({ text, at: { x: 0, y }, size });

test.each([
  ['Living room', [line('LIVING'), line('ROOM', 0.025), line(`14'3 x 8'10`, 0.05), line('(4.3m x 2.7m)', 0.075)]],
  ['Bedroom 2', [line(`Bedroom 2 16'2" max x 12'6"`)]],
  ['Kitchen', [line('sink', 0, 0.01), line('Kitchen', 0.1)]],
  ['Hall', [line('Hall'), line('Wardrobe', 0.15)]],
  ['寝室', [line('寝室')]],
  [undefined, [line('12.5 m²'), line('B', 0.1), line('Garden', 0.3)]],
])('the name is %s', (name, labels) => {
  expect(nameAmong(labels, PAGE, ROOM)).toBe(name);
});
