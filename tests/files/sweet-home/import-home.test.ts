import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { importSweetHome } from '../../../src/files/sweet-home/import-home.ts';
import { drawingFaults } from '../../../src/plan/drawing-faults.ts';
import { deleteItems } from '../../../src/plan/edits/delete.ts';
import { acceptDoubt, mendDoubt } from '../../../src/plan/edits/doubts.ts';
import { resize } from '../../../src/plan/edits/walls.ts';
import { areaOf, boundsOf } from '../../../src/plan/geometry/polygons.ts';
import { unreachableRooms } from '../../../src/plan/moves.ts';
import { namesOf } from '../../../src/plan/names.ts';
import { compilePlan } from '../../../src/sensing/compile.ts';
import { after } from '../../support/homes.ts';
import { seeded } from '../../support/random.ts';
import {
  COTTAGE,
  door,
  label,
  level,
  outline,
  room,
  stairs,
  sweetHome,
  tag,
  UPRIGHT,
  wall,
  wallsRound,
} from '../../support/sweet-home.ts';

const imported = async (...parts) => (await importSweetHome(new Blob([await sweetHome(parts.flat())]))).plan;
const names = (rooms) => rooms.map(({ name }) => name);
const named = (plan, name) => plan.rooms.find((it) => it.name === name);
const boxOfRoom = (plan, name) => Object.values(boundsOf(named(plan, name).polygon));
const ways = (plan) =>
  plan.doors.map(({ kind, from, to }) => `${kind} ${[from, to].map(namesOf(plan).place).sort().join('/')}`).sort();
const doubtSaying = (plan, words) => plan.doubts.find(({ message }) => message.includes(words));

const PAIR = [
  wallsRound([0, 0, 800, 400]),
  wall(400, 0, 400, 400),
  room('West', [0, 0, 400, 400]),
  room('East', [400, 0, 800, 400]),
];

const COTTAGE_WAYS = [
  'door Bedroom/Landing',
  'door Hall/Lounge',
  'door Hall/Outside',
  'door Lounge/Terrace',
  'opening Kitchen/Lounge',
  'opening Outside/Terrace',
  'stairs Hall/Landing',
];

describe('a whole home', () => {
  test('has its floors, rooms, ways and start, and compiles', async () => {
    const plan = await imported(COTTAGE);
    expect([plan.name, ...names(plan.floors)]).toEqual(['Cottage', 'Ground floor', 'Upstairs']);
    expect(ways(plan)).toEqual(COTTAGE_WAYS);
    expect(boxOfRoom(plan, 'Kitchen')).toEqual([3, 0, 9, 2.5]);
    expect(names(plan.rooms.filter(({ outdoor }) => outdoor))).toEqual(['Terrace']);
    expect([namesOf(plan).place(plan.start), ...names(unreachableRooms(plan))]).toEqual(['Bedroom', 'Store']);
    expect(compilePlan({ ...plan, sensors: [] }).problem.world.edges).toHaveLength(14);
    expect(compilePlan(plan).problem.sensors).toHaveLength(plan.sensors.length);
    expect(plan.goal.prefer).toBe('cheapest');
    expect(plan.sensors.map(({ id }) => namesOf(plan).sensor(id))).toMatchInlineSnapshot(`
      [
        "Hall motion",
        "Hall presence",
        "Store motion",
        "Store presence",
        "Kitchen motion",
        "Kitchen presence",
        "Lounge motion",
        "Lounge presence",
        "Terrace motion",
        "Landing motion",
        "Landing presence",
        "Bedroom motion",
        "Bedroom presence",
        "Hall–Outside door contact",
        "Lounge–Terrace door contact",
      ]
    `);
  });

  test('doubts every way but the plain doors between two rooms', async () => {
    const plan = await imported(COTTAGE);
    const doors = plan.doors.filter(({ id }) => !plan.doubts.some(({ item }) => item?.id === id));
    expect(ways({ ...plan, doors })).toEqual(['door Bedroom/Landing', 'door Hall/Lounge']);
  });

  test('edits like a drawn plan', async () => {
    const plan = await imported(COTTAGE);
    const wider = after(plan, (draft) => resize(draft, named(plan, 'Hall').id, 'x', 3.5));
    expect(['Store', 'Kitchen', 'Lounge'].map((name) => boxOfRoom(wider, name))).toEqual([
      [0, 4, 3.5, 6],
      [3.5, 0, 9, 2.5],
      [3.5, 2.5, 9, 6],
    ]);
    expect(drawingFaults(wider)).toEqual([]);
  });

  test('reads the same at any angle, and with corners a few millimetres out', async () => {
    const property = fc.asyncProperty(fc.integer({ min: 0, max: 359 }), async (degrees) => {
      const angle = (degrees * Math.PI) / 180;
      const turn = (_, end, x, y) => {
        const [u, v] = [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)];
        return ` x${end}='${u + 0.4 * Math.sin(u * 7)}' y${end}='${v + 0.4 * Math.sin(v * 7)}'`;
      };
      const turned = COTTAGE.map((part) =>
        part
          .replace(/ x(\w*)='(.*?)' y\1='(.*?)'/g, turn)
          .replace(
            /(<(?:door|piece)[^>]*?)(?: angle='(.*?)'([^>]*))?>/,
            (_, head, old = 0, tail = '') => `${head}${tail} angle='${Number(old) + angle}'>`,
          ),
      );
      const plan = await imported(turned);
      expect([ways(plan), drawingFaults(plan)]).toEqual([COTTAGE_WAYS, []]);
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });
});

describe('rooms', () => {
  test('lose the sills that they have under doors', async () => {
    const corners = [10, 10, 390, 10, 390, 150, 410, 150, 410, 240, 390, 240, 390, 390, 10, 390];
    const sill = outline(
      'West',
      corners.flatMap((x, i) => (i % 2 ? [] : [[x, corners[i + 1]]])),
    );
    const plan = await imported(PAIR.with(2, sill), door(400, 195, UPRIGHT));
    expect([named(plan, 'West').polygon.length, ...boxOfRoom(plan, 'West')]).toEqual([4, 0, 0, 4, 4]);
  });

  test.each([
    ['Study', 'Study'],
    ['Bedroom 2', 'Bedroom 2'],
    ['Bedroom 2 (12,5 m²)', 'Bedroom 2'],
    ['厨房 8.2㎡', '厨房'],
    ['3.20 x 4.10 m', 'Room 1'],
    ['11&apos; 6"', 'Room 1'],
    ['S=14 m2', 'Room 1'],
    ['&lt;b>__proto__', '<b>__proto__'],
  ])('take from the label %s the name %s', async (text, name) => {
    expect(names((await imported(room(undefined, [0, 0, 400, 400]), label(text, 200, 200))).rooms)).toEqual([name]);
  });

  test('are added where walls enclose a space, so that a door into it does not lead Outside', async () => {
    const plan = await imported(PAIR.slice(0, 3), door(400, 200, UPRIGHT));
    expect([ways(plan), boxOfRoom(plan, 'Room 1')]).toEqual([['door Room 1/West'], [4, 0, 8, 4]]);
    expect(doubtSaying(plan, 'Room 1 was added')).toBeDefined();
  });

  test('follow a curved wall, on the side where it bulges', async () => {
    const plan = await imported(wall(0, 0, 400, 0, { arcExtent: Math.PI }), wall(400, 0, 0, 0));
    expect(boxOfRoom(plan, 'Room 1')[1]).toBeCloseTo(-2, 1);
    expect(areaOf(plan.rooms[0].polygon)).toBeCloseTo(2 * Math.PI, 0);
  });

  test('leave out roofs, ceilings, voids and scraps, and say so', async () => {
    const plan = await imported(
      level('a', 'Home', 0),
      level('b', 'Roof', 260),
      PAIR.with(3, room(undefined, [400, 0, 800, 400], { floorVisible: false })),
      room('Toit', [0, 400, 400, 800]),
      room('Step', [900, 0, 990, 90]),
      room('Tiles', [0, 0, 800, 400], { level: 'b' }),
    );
    expect([names(plan.floors), names(plan.rooms)]).toEqual([['Home'], ['West']]);
    for (const words of ['"Toit"', '"Step"', 'no floor', 'level "Roof"'])
      expect(doubtSaying(plan, words)).toBeDefined();
  });

  test('of levels at one elevation share a floor, and a garden is cut to fit round the house', async () => {
    const garden = room('Garden', [-500, -500, 1300, 900], { level: 'b' });
    const plan = await imported(level('a', 'Home', 0), level('b', 'Plot', -20), PAIR, garden, door(0, 200, UPRIGHT));
    expect([names(plan.floors), drawingFaults(plan)]).toEqual([['Home'], []]);
    expect(names(unreachableRooms(plan))).toEqual(['East']);
    expect(ways(plan)).toEqual(expect.arrayContaining(['door Garden/West', 'opening Garden/Garden 2']));
    expect(doubtSaying(plan, 'Garden overlapped')).toBeDefined();
  });

  test('give the start to the largest connected part', async () => {
    const plan = await imported(PAIR, door(400, 200, UPRIGHT), room('Bedroom', [2000, 0, 3000, 900]));
    expect(names(unreachableRooms(plan))).toEqual(['Bedroom']);
  });
});

describe('doors', () => {
  test('are found in groups, by their frame and not their open leaf, and once for a frame with a leaf', async () => {
    const open = door(320, 200, { ...UPRIGHT, depth: 180, wallThickness: 0.11 });
    const group = tag('furnitureGroup', {}, tag('furnitureGroup', {}, open));
    for (const twin of [[], door(400, 200, UPRIGHT)])
      expect((await imported(PAIR, group, twin)).doors).toMatchObject([{ kind: 'door', at: { x: 4, y: 2 } }]);
  });

  test('are told from windows', async () => {
    const fixed = door(400, 100, { ...UPRIGHT, name: 'Fenêtre', catalogId: 'maker#fixedWindow' });
    expect(ways(await imported(PAIR, fixed, door(400, 300, { ...UPRIGHT, elevation: 90, name: 'Hatch' })))).toEqual([]);
  });

  test('may stand in a gap between walls, which is otherwise an opening', async () => {
    const gap = PAIR.with(1, wall(400, 0, 400, 150) + wall(400, 240, 400, 400));
    expect(ways(await imported(gap))).toEqual(['opening East/West']);
    expect(ways(await imported(gap, door(400, 195, UPRIGHT)))).toEqual(['door East/West']);
  });

  test('are left out, with a doubt, inside a room, far from any, or opening onto nothing upstairs', async () => {
    const upstairs = door(900, 300, { name: 'Loft door', level: 'up', ...UPRIGHT });
    const plan = await imported(COTTAGE, door(600, 420), door(2000, 0), upstairs, stairs(600, 300, { level: 'up' }));
    expect(ways(plan)).toEqual(COTTAGE_WAYS);
    for (const words of ['Lounge on both sides', 'touches no room', 'nothing upstairs', 'reach no floor'])
      expect(doubtSaying(plan, words)).toBeDefined();
  });
});

describe('a doubt', () => {
  test('is accepted, or mended by removing a door or adding one', async () => {
    const plan = await imported(COTTAGE);
    const settled = after(plan, (draft) => {
      acceptDoubt(draft, doubtSaying(plan, 'Front door').id);
      mendDoubt(draft, doubtSaying(plan, 'French window').id);
      mendDoubt(draft, doubtSaying(plan, 'Tall window').id);
    });
    expect(ways(settled)).toEqual(COTTAGE_WAYS.with(3, 'door Kitchen/Outside').sort());
    expect([settled.doubts.length, drawingFaults(settled)]).toEqual([plan.doubts.length - 3, []]);
  });

  test('adds no door to a room that has gone', async () => {
    const plan = await imported(COTTAGE);
    const without = after(plan, (draft) => deleteItems(draft, [{ kind: 'room', id: named(plan, 'Kitchen').id }]));
    expect(() => after(without, (draft) => mendDoubt(draft, doubtSaying(plan, 'Tall').id))).toThrow('have changed');
  });
});

describe('no way is invented or lost', () => {
  const THIN = { thickness: 10 };
  const along = (corners) => corners.slice(1).map((end, i) => wall(...corners[i], ...end, THIN));
  const NOOK = [
    [400, 154],
    [455, 154],
    [455, 249],
    [400, 249],
  ];
  const lounge = (nook) => [
    ...along([[400, 400], [0, 400], [0, 0], [400, 0], ...nook, [400, 400]]),
    room('Lounge', [0, 0, 400, 400]),
    door(0, 200, UPRIGHT),
  ];

  test('by a walled alcove, whether or not it is drawn as a room', async () => {
    for (const drawn of [[], [room('Alcove', [380, 149, 460, 254])]])
      expect(ways(await imported(lounge(NOOK), drawn))).toEqual(['door Lounge/Outside']);
  });

  test('by an alcove that has no back wall', async () => {
    const open = lounge(NOOK).filter((part) => !part.includes("xStart='455' yStart='154'"));
    expect(ways(await imported(open))).toEqual(['door Lounge/Outside', 'opening Lounge/Outside']);
  });

  test('by the door of a cupboard that is too shallow to stand in', async () => {
    const shallow = NOOK.map(([x, y]) => [Math.min(x, 438), y]);
    const plan = await imported(lounge(shallow), door(400, 200, UPRIGHT));
    expect(ways(plan)).toEqual(['door Lounge/Outside']);
    expect(doubtSaying(plan, 'open into a cupboard').mend.kind).toBe('add');
  });

  test('by a short passage between two rooms', async () => {
    const side = (far, near) =>
      along([
        [near, 150],
        [near, 0],
        [far, 0],
        [far, 400],
        [near, 400],
        [near, 250],
      ]);
    const plan = await imported(
      [...side(0, 400), ...side(900, 490), wall(400, 150, 490, 150, THIN), wall(400, 250, 490, 250, THIN)],
      [room('West', [0, 0, 400, 400]), room('East', [490, 0, 900, 400]), room('Passage', [380, 145, 510, 255])],
    );
    expect(ways(plan)).toEqual(['opening East/Passage', 'opening Passage/West']);
  });

  test('by stairs that end at a wall', async () => {
    const [down, up] = [{ level: 'down' }, { level: 'up' }];
    const well = [
      [339, 115],
      [339, 315],
      [411, 315],
      [411, 115],
    ];
    const house = [
      level('down', 'Ground', 0),
      level('up', 'Upstairs', 262),
      ...[down, up].map((on) => wallsRound([0, 0, 700, 500], on)),
      room('Hall', [0, 0, 700, 500], down),
      stairs(375, 212, { width: 72, depth: 205, height: 262, ...down }),
      wall(0, 105, 700, 105, up),
      door(100, 105, up),
      room('Bathroom', [0, 0, 700, 105], up),
      outline('Landing', [[10, 115], ...well, [690, 115], [690, 490], [10, 490]], up),
    ];
    expect(ways(await imported(house))).toContain('stairs Hall/Landing');
  });

  test('by stairs outdoors that end at a door', async () => {
    const [down, up] = [{ level: 'down' }, { level: 'up' }];
    const flatAbove = (doorAt) => [
      level('down', 'Ground', 0),
      level('up', 'Upstairs', 270),
      room('Yard', [0, 400, 600, 900], down),
      stairs(100, 535, down),
      wallsRound([0, 0, 600, 400], up),
      room('Flat', [0, 0, 600, 400], up),
      door(doorAt, 400, up),
    ];
    expect(ways(await imported(flatAbove(100)))).toContain('stairs Flat/Yard');
    expect(doubtSaying(await imported(flatAbove(500)), 'no room was found at their top')).toBeDefined();
  });

  /** Its kitchen reaches under its door, and so has corners that all come to lie on one line. */
  const FLAT = [
    wallsRound([0, 0, 500, 700], { thickness: 30 }),
    wall(0, 210, 500, 210, { thickness: 8 }),
    wall(260, 0, 260, 210, { thickness: 8 }),
    outline('Kitchen', [
      [15, 15],
      [256, 15],
      [256, 206],
      [128, 206],
      [128, 210],
      [47, 210],
      [47, 206],
      [15, 206],
    ]),
    outline('Bathroom', [
      [264, 15],
      [485, 15],
      [485, 206],
      [264, 206],
    ]),
    outline('Lounge', [
      [15, 214],
      [485, 214],
      [485, 685],
      [15, 685],
    ]),
    door(88, 210, { width: 80 }),
    door(400, 210),
    door(500, 500, UPRIGHT),
  ];

  test.each([
    ['cottage', COTTAGE, COTTAGE_WAYS],
    ['flat', FLAT, ['door Bathroom/Lounge', 'door Kitchen/Lounge', 'door Lounge/Outside']],
    ['lounge with an alcove', lounge(NOOK), ['door Lounge/Outside']],
  ])('by moving the ends of the %s’s walls by up to 2 cm', async (_, parts, expected) => {
    const law = async (seed) => {
      const { below } = seeded(seed);
      const moved = (_, name, value) => `${name}='${Number(value) + (below(41) - 20) / 10}'`;
      const plan = await imported(parts.map((part) => part.replace(/([xy](?:Start|End))='(.*?)'/g, moved)));
      expect([ways(plan), drawingFaults(plan)]).toEqual([expected, []]);
    };
    await fc.assert(fc.asyncProperty(fc.nat(), law), { seed: 1, numRuns: 100 });
  });
});
