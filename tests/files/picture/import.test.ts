import { produce } from 'immer';
import { describe, expect, test } from 'vitest';
import { areaAt } from '../../../src/files/picture/area.ts';
import { draftFloor } from '../../../src/files/picture/draft.ts';
import { draftArea } from '../../../src/files/picture/draft-area.ts';
import { importPicture } from '../../../src/files/picture/import-picture.ts';
import { nameRoom } from '../../../src/files/picture/naming.ts';
import { greyOf } from '../../../src/files/picture/raster.ts';
import { readingOf } from '../../../src/files/picture/reading.ts';
import { bridged, seamsBetween } from '../../../src/files/picture/seams.ts';
import { readPlan, writePlan } from '../../../src/files/plan-file.ts';
import { drawingFaults } from '../../../src/plan/drawing-faults.ts';
import { rescaleFloor, setBackground } from '../../../src/plan/edits/backgrounds.ts';
import { describeDoubt, mendDoubt } from '../../../src/plan/edits/doubts.ts';
import { mergeRooms } from '../../../src/plan/edits/merge.ts';
import { splitRoom } from '../../../src/plan/edits/split.ts';
import { cornersOf } from '../../../src/plan/geometry/boxes.ts';
import { roomAt } from '../../../src/plan/geometry/places.ts';
import { areaOf } from '../../../src/plan/geometry/polygons.ts';
import { lengthOf } from '../../../src/plan/geometry/segments.ts';
import { unreachableRooms } from '../../../src/plan/moves.ts';
import { newPlan } from '../../../src/plan/plan.ts';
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
import { range, seeded } from '../../support/random.ts';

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

describe.each(STYLES)('a %s drawing', (style) => {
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

test('a doorway with no door is an opening, and a guess too', async () => {
  const flat = flatOf(1);
  flat.doors[2].isBare = true;
  const plan = await planOf(asPng(drawFlat(flat)));
  expectFlat(plan, flat);
  const openings = plan.doors.filter(({ kind }) => kind === 'opening');
  const guesses = plan.doubts.filter(({ message }) => message.includes('no wall'));
  expect([openings.length, guesses.map(({ item }) => item.id)]).toEqual([1, [openings[0].id]]);
});

test('a flat with no front door says so', async () => {
  const flat = flatOf(1);
  flat.doors.shift();
  const plan = await planOf(asPng(drawFlat(flat)));
  expectFlat(plan, flat);
  expect(plan.doubts.filter(({ message }) => message.startsWith('No door to Outside'))).toHaveLength(1);
});

test('the review asks for missed doors even when all seems well', async () => {
  const plan = await planOf(asPng(drawFlat(flatOf(1))));
  expect(plan.doubts.find(({ topic }) => topic === 'doors').message).toMatch(/^Add any door that was missed/);
});

test('a front door is found with an arrow in its doorway', async () => {
  const flat = flatOf(1);
  const middle = flat.doors[0].y + 0.4;
  flat.marks = [{ left: -0.6, right: 0.1, top: middle - 0.09, bottom: middle + 0.09 }];
  expectFlat(await planOf(asPng(drawFlat(flat))), flat);
});

test('a box drawn outside the only front door is no balcony', async () => {
  const flat = flatOf(1);
  flat.caption = { left: -1.15, right: 0, top: flat.doors[0].y - 0.7, bottom: flat.doors[0].y + 1.5 };
  expectFlat(await planOf(asPng(drawFlat(flat))), flat);
});

test('rooms meet in a doorway through a very thick wall', () => {
  const [small, large] = [
    cornersOf({ minX: 0, minY: 0, maxX: 2, maxY: 3 }),
    cornersOf({ minX: 2.7, minY: 0, maxX: 6, maxY: 3 }),
  ];
  const [sides, gap] = [[[0], [1]], { a: { x: 2.3, y: 1 }, b: { x: 2.3, y: 1.8 } }];
  const outlines = bridged([small, large], sides, gap);
  expect(seamsBetween(...outlines).map(lengthOf)).toEqual([expect.closeTo(0.8)]);
  expect(outlines.map(areaOf)).toEqual([6, expect.closeTo(3.3 * 3 + 0.7 * 0.8)]);
  expect(bridged(outlines, sides, gap)).toBe(outlines);
});

test('a gap that seems too narrow is offered as the way into a room that has no other', async () => {
  const flat = flatOf(1);
  const { x, y } = Object.assign(flat.doors[2], { isBare: true });
  flat.marks = [{ left: x, right: x + 0.42, top: y - 0.075, bottom: y + 0.075 }];
  const plan = await planOf(asPng(drawFlat(flat)));
  const offer = plan.doubts.find(({ mend }) => mend?.kind === 'add');
  expect([unreachableRooms(plan).length, offer.message]).toEqual([1, expect.stringContaining('too narrow')]);
  expectFlat(
    produce(plan, (draft) => void mendDoubt(draft, offer.id)),
    flat,
  );
});

test('a door into a cupboard does not lead through its back wall', async () => {
  const flat = flatOf(1);
  const [x, y] = [flat.rooms[1].right, 2];
  const cupboard = { x: x - 0.32, y, along: [0, 1], into: [-1, 0], joins: [1, 1] };
  flat.marks = [y - 0.15, y + 0.8].map((top) => ({ left: x - 0.4, right: x, top, bottom: top + 0.15 }));
  expectFlat(await planOf(asPng(drawFlat({ ...flat, doors: [...flat.doors, cupboard] }))), flat);
});

test('solid walls are found on a busily patterned floor', async () => {
  const [flat, picture] = [flatOf(2), drawFlat(flatOf(2))];
  const isTile = (i) => ((i >> 2) % picture.width) % 6 < 3 && i % 4 < 3;
  const margin = (1.2 * picture.width) / (flat.width + 2.4);
  const isInside = (x, y) => Math.min(x, y, picture.width - x, picture.height - y) > margin;
  const data = picture.data.map((value, i) =>
    isTile(i) && isInside((i >> 2) % picture.width, (i >> 2) / picture.width) ? Math.min(value, 215) : value,
  );
  expect((await planOf(asPng({ ...picture, data }))).rooms).toHaveLength(flat.rooms.length);
});

test('white lines on a dark ground read like black on white', async () => {
  const [flat, picture] = [flatOf(2), drawFlat(flatOf(2))];
  const data = picture.data.map((value, i) => (i % 4 === 3 ? 255 : 275 - value));
  expectFlat(await planOf(asPng({ ...picture, data })), flat);
});

const { below } = seeded(5);
const mosaic = range(200 * 134).map(() => below(256));
test.each([
  ['blank paper', () => 255],
  ['noise', () => below(256)],
  [
    'a table',
    (x, y) => (x > 40 && x < 545 && y > 40 && y < 365 && ((x - 41) % 100 < 3 || (y - 41) % 80 < 3) ? 0 : 255),
  ],
  ['a mosaic', (x, y) => mosaic[Math.floor(y / 3) * 200 + Math.floor(x / 3)]],
  ['a chessboard', (x, y) => 255 * ((Math.floor(x / 50) + Math.floor(y / 50)) % 2)],
  ['ripples', (x, y) => 128 + 120 * Math.sin(Math.hypot(x - 250, y - 180) / 12)],
])('%s has no rooms, and stays as a background', async (_name, greyAt) => {
  const data = new Uint8Array(4 * 600 * 400).fill(255);
  for (let i = 0; i < 600 * 400; i++) data.fill(greyAt(i % 600, Math.floor(i / 600)), 4 * i, 4 * i + 3);
  const { plan, images } = await imported(asPng({ width: 600, height: 400, data }));
  expect([plan.rooms, plan.doubts, images.has(plan.floors[0].background.image)]).toEqual([[], [], true]);
});

test('the search tells of its progress, and stops when it is cancelled', async () => {
  const [controller, shares] = [new AbortController(), []];
  const onShare = (share) => shares.push(share) === 2 && controller.abort(new Error('Cancelled'));
  await expect(imported(asPng(drawFlat(flatOf(1))), { signal: controller.signal, onShare })).rejects.toThrow(
    'Cancelled',
  );
  expect(shares).toEqual([0.1, 0.25]);
});

describe('mending', async () => {
  const flat = flatOf(3);
  const picture = drawFlat(flat);
  const found = await planOf(asPng(picture));
  const spotOf = ([x, y]) => ({
    x: (x - flat.width / 2) / (flat.width + 2.4),
    y: (y - flat.height / 2) / (flat.width + 2.4),
  });

  test('clicks in each enclosed area build the same flat, room by room', async () => {
    const reading = await readingOf(greyOf(picture));
    const bare = { ...newPlan(), floors: found.floors };
    const add = (plan, at) =>
      produce(plan, (draft) => void draftArea(draft, 'ground', areaAt(reading, spotOf(at)), spotOn(plan, flat, at)));
    expectFlat(flat.rooms.map(middleOfRoom).reduce(add, bare), flat);
    expect(areaAt(reading, spotOf([-0.6, 0.5]))).toBeNull();
  });

  test('a yard that only a broken line encloses can be added too', async () => {
    const yard = { left: 0, right: 4, top: flat.height, bottom: flat.height + 1.1 };
    const reading = await readingOf(greyOf(drawFlat({ ...flat, yard })));
    expect(reading.tracing.rooms).toHaveLength(flat.rooms.length);
    expect(areaOf(areaAt(reading, spotOf(middleOfRoom(yard))).polygon) / (4 * 1.1)).toBeCloseTo(0.85, 0.5);
  });

  test('a porch that is added takes over the front door, which is a guess again', async () => {
    const caption = { left: -1.15, right: 0, top: flat.doors[0].y - 0.7, bottom: flat.doors[0].y + 1.5 };
    const drawn = drawFlat({ ...flat, caption });
    const [before, reading, at] = [await planOf(asPng(drawn)), await readingOf(greyOf(drawn)), middleOfRoom(caption)];
    const plan = produce({ ...before, doubts: [] }, (draft) => {
      draftArea(draft, 'ground', areaAt(reading, spotOf(at)), spotOn(before, flat, at));
    });
    const front = before.doors.find(({ to }) => to === 'outside');
    expect(plan.doors).toEqual(
      before.doors.map((door) => (door === front ? { ...door, to: plan.rooms.at(-1).id } : door)),
    );
    expect([drawingFaults(plan), plan.doubts.map(({ item }) => item.id)]).toEqual([[], [front.id]]);
  });

  describe('a door that is only offered', () => {
    const front = found.doors.find(({ to }) => to === 'outside');
    const offer = { id: 'offer', message: '', floor: 'ground', at: front.at, mend: { kind: 'add', door: front } };
    const offering = { ...found, doors: found.doors.filter((door) => door !== front), sensors: [], doubts: [offer] };
    const other = found.rooms.find(({ id }) => id !== front.from).id;
    const stroke = {
      a: spotOn(found, flat, [0.25, flat.doors[0].y]),
      b: spotOn(found, flat, [0.25, flat.doors[0].y + 0.5]),
    };

    test.each([
      ['split', (draft) => splitRoom(draft, front.from, stroke)],
      ['merged', (draft) => mergeRooms(draft, other, front.from)],
    ])('follows its wall when its room is %s', (_name, change) => {
      const plan = produce(offering, (draft) => {
        change(draft);
        mendDoubt(draft, 'offer');
      });
      expect([plan.doors.at(-1).id, drawingFaults(plan)]).toEqual([front.id, []]);
    });

    test('leads from a part that has a plain name', () => {
      const plan = produce(offering, (draft) => void splitRoom(draft, front.from, stroke));
      expect(describeDoubt(plan, { ...plan.doubts[0], topic: 'item' })).toBe('Room–Outside: ');
    });

    test('goes when its two rooms become one', () => {
      const door = found.doors.find(({ to }) => to !== 'outside');
      const inner = { ...found, doubts: [{ ...offer, mend: { kind: 'add', door: { ...door, id: 'second' } } }] };
      expect(produce(inner, (draft) => void mergeRooms(draft, door.from, door.to)).doubts).toEqual([]);
    });
  });

  test('the start is still a guess once its room is merged into another', () => {
    const { from, to } = found.doors.find(
      (door) => door.to !== 'outside' && [door.from, door.to].includes(found.start),
    );
    const kept = from === found.start ? to : from;
    const plan = produce(found, (draft) => void mergeRooms(draft, kept, found.start));
    expect(plan.doubts.at(-1).item).toEqual({ kind: 'room', id: kept });
  });

  test('a known length resizes rooms, doors and picture together', () => {
    const line = { a: { x: 1, y: 1 }, b: { x: 3, y: 1 } };
    const plan = produce(found, (draft) => rescaleFloor(draft, 'ground', line, 3));
    expectFlat(plan, flat);
    expect(areaOf(plan.rooms[0].polygon) / areaOf(found.rooms[0].polygon)).toBeCloseTo(2.25);
    expect(plan.doors[0].width / found.doors[0].width).toBeCloseTo(1.5);
    expect(plan.doubts.map(({ id }) => id)).toEqual(
      found.doubts.filter(({ topic }) => topic !== 'scale').map(({ id }) => id),
    );
    expect(() => produce(found, (draft) => rescaleFloor(draft, 'ground', line, 900))).toThrow('huge');
  });

  test('guesses follow the names that rooms are given, and the start goes to the first bedroom', () => {
    const ids = found.rooms.map(({ id }) => id);
    const plan = produce(found, (draft) => {
      for (const [i, name] of ['Terrace', 'Bedroom', 'Bedroom'].entries()) nameRoom(draft, ids[i], name);
    });
    expect(plan.rooms.slice(0, 3).map(({ name, outdoor }) => [name, outdoor])).toEqual([
      ['Terrace', true],
      ['Bedroom', false],
      ['Bedroom 2', false],
    ]);
    expect(plan.start).toBe(ids[1]);
    expect(plan.doubts.map((doubt) => describeDoubt(plan, doubt)).join()).not.toMatch(/Room [123]/);
  });

  test('a room that was called a balcony by mistake comes indoors with its right name', () => {
    const plan = produce(found, (draft) => {
      for (const name of ['Balcony', 'Kitchen']) nameRoom(draft, found.rooms[1].id, name);
    });
    expect(plan.rooms[1]).toMatchObject({ name: 'Kitchen', outdoor: false });
  });

  test('upstairs, a door to Outside is only offered, and the start stays below', async () => {
    const { tracing } = await readingOf(greyOf(picture));
    const plan = produce(found, (draft) => {
      draft.floors.push({ id: 'upper', name: '' });
      setBackground(draft, 'upper', 'picture', picture.width / picture.height);
      draftFloor(draft, 'upper', tracing, { prefix: 'upper-' });
    });
    expect([plan.start, unreachableRooms(plan).length]).toEqual([found.start, flat.rooms.length]);
    expect(new Set(plan.rooms.map(({ name }) => name)).size).toBe(2 * flat.rooms.length);
    expect(plan.doubts.at(-1).message).toMatch(/^Add the stairs/);
    const offer = plan.doubts.find(({ mend }) => mend?.kind === 'add');
    expect(unreachableRooms(produce(plan, (draft) => void mendDoubt(draft, offer.id)))).toEqual([]);
  });
});
