import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { run } from '../../src/cli/program.ts';
import { examplePath, faultPath, idealPath, problemPath, released } from '../support/fixtures.ts';
import { asPng, drawFlat, flatOf } from '../support/floor-picture.ts';
import { COTTAGE, sweetHome } from '../support/sweet-home.ts';

const folder = mkdtempSync(join(tmpdir(), 'discreet-'));
afterAll(() => rmSync(folder, { recursive: true }));

async function discreet(...args) {
  const spies = [process.stdout, process.stderr].map((stream) => vi.spyOn(stream, 'write').mockReturnValue(true));
  const status = await run(args, folder);
  const [out, err] = spies.map((spy) => spy.mock.calls.map(([text]) => text).join(''));
  vi.restoreAllMocks();
  return { status, out, err, json: out.startsWith('{') ? JSON.parse(out) : undefined };
}

let copies = 0;
function saved(text) {
  const path = join(folder, `${copies++}.json`);
  writeFileSync(path, text);
  return path;
}

function edited(path, edit) {
  const file = JSON.parse(readFileSync(path, 'utf8'));
  edit(file);
  return saved(JSON.stringify(file));
}

const [PLAN, PROBLEM] = [examplePath('myra-4'), problemPath('myra-4')];

describe('solve', () => {
  test('prints the contract’s JSON', async () => {
    const { status, json } = await discreet('solve', problemPath('myra-1'), '--json', '--all');
    const stats = { ms: expect.any(Number), checks: expect.any(Number), automata: expect.any(Number) };
    expect(json).toMatchObject({ status: 'optimal', selection: ['study'], cost: 1, alternatives: [['study']], stats });
    expect([status, json.warnings]).toEqual([0, []]);
  });

  test('gives people names, reasons and walks', async () => {
    const { out } = await discreet('solve', PLAN);
    expect(out).toMatch(/^5 sensors/);
    for (const words of [
      'Front yard: tells Dinner',
      'Kitchen: would reveal Midnight snack',
      'Bedroom → Kitchen → Bedroom',
    ])
      expect(out).toContain(words);
  });

  test('gives each name its rule, and warns of one that promises more', async () => {
    const path = edited(PLAN, ({ routines, requirements }) => {
      routines.find(({ id }) => id === 'dinner').name = 'Dinner by 7';
      requirements[0].enabled = false;
    });
    const { out } = await discreet('solve', path);
    expect(out).toContain('“Dinner by 7” means: Ends by going from Kitchen to Lounge / dining.');
    expect(out).toMatch(/Not promised\n.*It was switched off.*never detect a fall/s);
    expect((await discreet('solve', path, '--json')).json.warnings).toEqual([expect.stringContaining('promises more')]);
    const checked = await discreet('check', path, '--sensors', 'kitchen,lounge');
    expect(checked.out).toMatch(/Holds, with a warning: Tell Dinner by 7.*\n.*means: Ends by going/);
    expect((await discreet('solve', PLAN, '--json')).json.warnings).toEqual([]);
  });

  test('warns of an answer that rests on counting crossings', async () => {
    const { json } = await discreet('solve', idealPath('flat'), '--json');
    expect(json.warnings).toContainEqual(expect.stringMatching(/Left and not back.*rests on counting/));
    const { out } = await discreet('check', idealPath('flat'), '--sensors', json.selection.join());
    expect(out).toMatch(/Holds, with a warning: Tell Left and not back.*\n.*\n.*One missed report/);
    const strict = edited(idealPath('flat'), ({ goal }) => Object.assign(goal, { noCounting: true }));
    expect((await discreet('solve', strict, '--json')).json.warnings).toEqual([]);
  });

  test('does not blame the sensors for an empty cover story', async () => {
    const path = edited(PLAN, ({ routines }) => {
      routines.find(({ id }) => id === 'asleep').condition = { kind: 'stays-within', places: ['pool'] };
    });
    const { status, out } = await discreet('solve', path);
    expect(status).toBe(1);
    expect(out).toMatch(/^A routine needs mending.*No walk follows “Asleep”.*Change “Asleep”.*Ask only that/s);
  });

  test('names requirements in the conflict of a plan, and constraints in that of a problem', async () => {
    const plan = await discreet('solve', examplePath('myra-5'), '--json');
    expect(plan).toMatchObject({ status: 1, json: { status: 'infeasible', conflict: ['hide-snack', 'know-kitchen'] } });
    expect((await discreet('solve', problemPath('myra-5'), '--json')).json.conflict).toEqual(['k5', 'k6']);
    expect((await discreet('solve', examplePath('myra-5'))).out).toContain('Ways out');
  });

  test('a plan’s goal is the default, and flags override it', async () => {
    const path = edited(examplePath('myra-1'), ({ goal }) => Object.assign(goal, { spares: 1, maxSensors: 3 }));
    expect((await discreet('solve', path)).status).toBe(1);
    expect((await discreet('solve', path, '--json', '--max-sensors', 'none')).json.cost).toBe(4);
    expect((await discreet('solve', path, '--json', '--spare', '0')).json.cost).toBe(1);
  });

  test('stops at the time limit', async () => {
    expect(await discreet('solve', PROBLEM, '--json', '--time-limit', '0')).toMatchObject({
      status: 3,
      json: { status: 'stopped', selection: null, cost: null, lowerBound: 0 },
    });
  });

  test('runs the paper’s algorithm, and its cache saves automata', async () => {
    const plain = (await discreet('solve', PROBLEM, '--json', '--algorithm', 'paper')).json;
    const cached = (await discreet('solve', PROBLEM, '--json', '--algorithm', 'paper', '--cache')).json;
    expect([plain.cost, cached.cost, cached.stats.checks]).toEqual([5, 5, plain.stats.checks]);
    expect(cached.stats.automata).toBeLessThan(plain.stats.automata);
  });

  test('warns of an empty itinerary and an unreachable vertex', async () => {
    const path = edited(problemPath('myra-1'), ({ world, itineraries }) => {
      world.vertices.push('attic');
      itineraries[0].accepting = [];
    });
    const { warnings } = (await discreet('solve', path, '--json')).json;
    expect(warnings).toEqual([
      'attic cannot be reached from the start.',
      expect.stringMatching(/^k1: No walk follows/),
    ]);
    expect((await discreet('check', path, '--sensors', '')).out).toContain('Holds, with a warning: k1');
  });

  test('keeps escape sequences and line breaks in names out of the terminal', async () => {
    const path = edited(PLAN, ({ rooms }) => Object.assign(rooms[0], { name: 'Den\x1b[2J\x9b\u202e\nInstall' }));
    const { out } = await discreet('solve', path);
    expect(out).toContain('  Den[2J Install: tells');
    expect(out.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  });
});

describe('check', () => {
  test('judges exactly the selection, with witnesses', async () => {
    const { status, json } = await discreet('check', problemPath('myra-1'), '--sensors', '', '--json');
    const constraints = [{ id: 'k1', holds: false, witness: { a: ['bedroom>study'], b: [] } }];
    expect([status, json]).toEqual([1, { satisfied: false, constraints, warnings: [] }]);
  });

  test('takes a plan’s names, commas and all, whatever their use', async () => {
    const path = edited(PLAN, ({ sensors }) => Object.assign(sensors[0], { name: 'Desk, left', use: 'never' }));
    const { status, json } = await discreet(
      'check',
      path,
      '--json',
      '--sensors',
      'Desk, left,pool, LOUNGE / dining,backyard,Front yard',
    );
    expect([status, json.satisfied]).toEqual([0, true]);
  });

  test('a check that was stopped is no verdict', async () => {
    const { status, json } = await discreet('check', PROBLEM, '--sensors', 'study', '--json', '--time-limit', '0');
    expect([status, json.satisfied, json.constraints[0].holds]).toEqual([3, null, null]);
  });
});

test('a compiled plan has the plan’s answer', async () => {
  const compiled = saved((await discreet('compile', PLAN)).out);
  const [direct, indirect] = [await discreet('solve', PLAN, '--json'), await discreet('solve', compiled, '--json')];
  expect(indirect.json.selection).toEqual(direct.json.selection);
});

test.each([
  [['solve', join(folder, 'nothing.json')], /no such file/],
  [['solve', folder], /folder/],
  [['solve', saved('{"format": "discreet-problem"')], /cut short/],
  [['solve', edited(PLAN, ({ routines }) => routines.pop())], /broken/],
  [['solve', PLAN, '--max-sensors', '1.5'], /--max-sensors.*whole number/],
  [['solve', PLAN, '--time-limit', 'soon'], /--time-limit.*seconds/],
  [['solve', PLAN, '--cache'], /--cache needs --algorithm paper/],
  [['solve', PLAN, '--algorithm', 'paper', '--spare', '1'], /spares/],
  [['solve', idealPath('flat'), '--algorithm', 'paper'], /unequal costs/],
  [['check', PLAN], /--sensors/],
  [['check', PLAN, '--sensors', 'study,attic'], /no sensor "attic"/],
  [['resolve'], /unknown command/],
  [[], /not built/],
])('refuses in one line, with status 2 (%#)', async (args, cause) => {
  const { status, out, err } = await discreet(...args);
  expect([status, out, err.trim().split('\n').length]).toEqual([2, '', 1]);
  expect(err).toMatch(cause);
});

describe('import', () => {
  test('prints a plan that solves with a warning, and its doubts on standard error', async () => {
    const { status, out, err } = await discreet('import', saved(await sweetHome(COTTAGE)));
    expect(status).toBe(0);
    expect(err).toContain('1. Ground floor: "Front door" has no room beyond it');
    expect(err).toContain('Warning: Store cannot be reached from the start.');
    const { json } = await discreet('solve', saved(out), '--json');
    expect(json.warnings[0]).toContain('7 guesses have not been reviewed');
  });

  test.each([['solve'], ['compile'], ['check', '--sensors', '']])('%s says to import first', async (name, ...flags) => {
    const { status, err } = await discreet(name, saved(await sweetHome(COTTAGE)), ...flags);
    expect([status, err]).toEqual([2, expect.stringContaining('discreet import FILE.sh3d')]);
  });

  test('prints the plan of a picture with the picture in it, and names what each guess is about', async () => {
    const picture = saved(asPng(drawFlat(flatOf(2))));
    const { status, out, err, json } = await discreet('import', picture);
    expect([status, json.rooms.length, json.images[0].id]).toEqual([0, 5, json.floors[0].background.image]);
    expect(err).toMatch(/Room \d–Outside door: a door’s swing is drawn here/);
    expect((await discreet('solve', saved(out), '--json')).json.warnings[0]).toContain('10 guesses have not');
    expect((await discreet('solve', picture)).err).toContain('import it first');
  });

  test('says that a picture is no floor plan, and keeps it as a background', async () => {
    const blank = asPng({ width: 50, height: 40, data: new Uint8Array(8000) });
    const { status, err, json } = await discreet('import', saved(blank));
    expect([status, json.rooms, json.images.length]).toEqual([0, [], 1]);
    expect(err).toContain('No floor plan was found');
  });

  test.each([
    ['SVG', '\ufeff<?xml version="1.0"?>\n<!-- A flat -->\n<svg xmlns="http://www.w3.org/2000/svg"/>'],
    ['DXF', '999\r\nA flat\r\n  0\r\nSECTION\r\n'],
    ['IFC', 'ISO-10303-21;\nHEADER;'],
    ['DWG', 'AC1032\0\0'],
    ['PDF', '%PDF-1.7\n'],
    ['WebP', 'RIFF\0\0\0\0WEBPVP8 '],
  ])('tells how to make a picture of %s', async (format, content) => {
    const err = expect.stringContaining(`${format} files are not read. Save or export the floor plan as a PNG or JPEG`);
    for (const command of ['import', 'solve'])
      expect(await discreet(command, saved(content))).toMatchObject({ status: 2, out: '', err });
  });

  test('refuses a plan, and a file that is not there', async () => {
    expect(await discreet('import', PLAN)).toMatchObject({ status: 2, err: expect.stringContaining('not a Sweet') });
    expect((await discreet('import', join(folder, 'none.sh3d'))).err).toContain('no such file');
  });
});

test('a door that has lost its wall is among the warnings', async () => {
  const plan = JSON.parse(readFileSync(examplePath('myra-4'), 'utf8'));
  plan.doors[0].at = { x: 40, y: 40 };
  const { json } = await discreet('solve', saved(JSON.stringify(plan)), '--json');
  expect(json.warnings).toEqual([expect.stringContaining('do not fit the drawing: Bedroom–Study door')]);
});

test('every command warns of a misspelt field, and still answers', async () => {
  const path = faultPath('misspelt-field.json');
  const warning = /"Use".*Did you mean "use"/;
  const solved = await discreet('solve', path, '--json');
  expect([solved.status, solved.json.warnings]).toEqual([0, [expect.stringMatching(warning)]]);
  expect((await discreet('check', path, '--sensors', '', '--json')).json.warnings).toEqual(solved.json.warnings);
  for (const command of ['solve', 'compile']) expect((await discreet(command, path)).err).toMatch(warning);
});

test('right-to-left names are looked up and printed exactly', async () => {
  const path = edited(faultPath('right-to-left-names.json'), (file) => {
    file.sensors[0].name = 'חיישן';
    file.rooms.push({ ...file.rooms[0], id: 'roof', name: 'גג' });
  });
  expect((await discreet('check', path, '--sensors', 'חיישן')).out).toContain('with חיישן.');
  for (const command of [['solve'], ['check', '--sensors', '']])
    expect((await discreet(...command, path, '--json')).json.warnings).toContain(
      'גג cannot be reached from the start.',
    );
});

describe('rehearse', () => {
  const BUNGALOW = examplePath('bungalow');

  test('prints the same log whatever the machine’s day and time zone', async () => {
    const here = await discreet('rehearse', BUNGALOW, '--days', '2', '--seed', '7');
    vi.stubEnv('TZ', 'Asia/Tokyo').setSystemTime('2031-07-01');
    const there = await discreet('rehearse', BUNGALOW, '--days', '2', '--seed', '7');
    vi.unstubAllEnvs().useRealTimers();
    expect(there).toEqual({ ...here, status: 0, err: '' });
    expect(here.out).toMatch(/^entity_id,state,last_changed\n(binary_sensor\.\w+,(on|off),\S+Z\n){100,}$/);
  });

  test('logs only the sensors named, and says which zone a plan without one was lived in', async () => {
    const zoneless = edited(BUNGALOW, (plan) => delete plan.timeZone);
    const { out, err } = await discreet('rehearse', zoneless, '--days', '1', '--sensors', 'Kitchen motion');
    expect(new Set(out.match(/^binary_sensor\.\w+/gm))).toEqual(new Set(['binary_sensor.kitchen_motion']));
    expect(err).toContain('The plan names no time zone');
  });

  test.each([
    [[BUNGALOW, '--days', '0'], 'from 1 to 400'],
    [[BUNGALOW, '--seed', 'x'], 'whole number'],
    [[PLAN], 'ideal sensor'],
  ])('refuses %j', async (args, cause) => {
    expect(await discreet('rehearse', ...args)).toMatchObject({
      status: 2,
      out: '',
      err: expect.stringContaining(cause),
    });
  });
});

describe('replay', () => {
  const bungalow = edited(examplePath('bungalow'), (plan) => Object.assign(plan, { timeZone: 'UTC' }));
  const FITTED = ['--sensors', 'bathroom-presence,kitchen-motion,front-contact,back-contact'];
  const night = (day, next) =>
    saved(
      [
        `${day} 22:00:00,binary_sensor.bathroom_presence,off`,
        `${day} 22:00:00,Kitchen motion,off`,
        `${day} 22:00:00,back-contact,closed`,
        `${day} 23:30:00,front-contact,open`,
        `${day} 23:30:04,front-contact,closed`,
        `${next} 11:00:00,porch,on`,
      ].join('\n'),
    );

  test('prints the contract’s JSON, for rows that give an entity, an id or a name', async () => {
    const { status, json } = await discreet('replay', bungalow, night('2026-03-01', '2026-03-02'), '--json', ...FITTED);
    expect(json.alerts).toEqual([
      { time: '2026-03-01T23:30:05.000Z', alert: 'alert-night-door', unsure: false },
      { time: '2026-03-02T10:00:00.000Z', alert: 'alert-breakfast', unsure: false },
    ]);
    expect(json.changes).toContainEqual({ time: '2026-03-01T22:00:00.000Z', routine: 'bathroom', answer: 'no' });
    expect(new Set(json.changes.map(({ routine }) => routine))).toEqual(
      new Set(['breakfast', 'night-door', 'bathroom']),
    );
    expect([status, json.warnings]).toEqual([0, [expect.stringMatching(/"porch" match no sensor/)]]);
  });

  test('asks about an ambiguous date, and then tells people of each day', async () => {
    const log = night('01/03/2026', '02/03/2026');
    const asked = await discreet('replay', bungalow, log, ...FITTED);
    expect([asked.status, asked.err]).toEqual([2, expect.stringContaining('--dates day-first or --dates month-first')]);
    const { out } = await discreet('replay', bungalow, log, ...FITTED, '--dates', 'day-first');
    expect(out).toMatch(/^2 alerts from [\s\S]*\nMon 2 Mar 2026\n {2}10:00 Raised: Alert if/);
  });

  test('warns of a wish that the sensors do not keep', async () => {
    const { json } = await discreet(
      'replay',
      bungalow,
      night('2026-03-01', '2026-03-02'),
      '--json',
      '--sensors',
      'kitchen-motion',
    );
    expect(json.warnings).toContainEqual(expect.stringMatching(/^These sensors do not keep “Alert if .*outer door/));
  });
});

test('the monitor’s commands warn of a misspelt field and of unreviewed guesses, as solve does', async () => {
  const path = edited(examplePath('bungalow'), (file) => {
    file.sensors[0].clearAfter = 600;
    file.doubts = [{ id: 'guess', message: 'Is this a door?', floor: file.floors[0].id, at: { x: 0, y: 0 } }];
  });
  const log = saved('2026-03-01 22:00:00,kitchen-motion,on');
  for (const command of [
    ['export', path, '--home-assistant'],
    ['rehearse', path, '--days', '1'],
    ['replay', path, log],
  ]) {
    const { status, err } = await discreet(...command, '--sensors', 'kitchen-motion');
    expect(status).toBe(0);
    expect.soft(err, command[0]).toMatch(/Did you mean "clearsAfter".*\n.*1 guess has not been reviewed/);
  }
});

describe('export', () => {
  const args = ['export', examplePath('bungalow'), '--home-assistant'];

  test('prints the package for the plan’s answer, or its card, with warnings apart', async () => {
    const { status, out, err } = await discreet(...args, '--notify', 'notify.ann');
    expect([status, err]).toEqual([0, expect.stringContaining('Warning: No entity id was given')]);
    expect(out).toMatch(/^# The monitor for [\s\S]*binary_sensor\.kitchen_motion[\s\S]*notify\.ann/);
    expect((await discreet(...args, '--card', '--sensors', 'kitchen-motion')).out).toMatch(/^type: entities\n/);
  });

  test.each([
    [args.slice(0, 2), '--home-assistant'],
    [[...args, '--notify', 'my phone'], 'is no notify service'],
    [['export', PLAN, '--home-assistant'], 'ideal sensor'],
  ])('refuses %j', async (given, cause) => {
    expect(await discreet(...given)).toMatchObject({ status: 2, out: '', err: expect.stringContaining(cause) });
  });
});

describe('mark', () => {
  const [sheet, handIn] = [saved(released('sheet-1.json')), saved(released('hand-in-1.json'))];

  test('prints a table, JSON or CSV', async () => {
    const { status, out } = await discreet('mark', sheet, handIn);
    expect([status, out]).toEqual([
      0,
      expect.stringMatching(/1 of 1 file marked.* 22\.5 {2}Zoë Müller.*run the solver/s),
    ]);
    expect((await discreet('mark', sheet, handIn, '--json')).json).toMatchObject({
      outOf: 22.5,
      handIns: [{ total: 22.5 }],
    });
    expect((await discreet('mark', sheet, handIn, '--csv')).out).toMatch(
      /^\ufeffStudent,Q1,.*\r\nZoë Müller,1,1,2\.5,.*\r\n$/,
    );
  });

  test('takes folders, and goes on past files that it cannot mark', async () => {
    const inbox = join(folder, 'inbox');
    mkdirSync(join(inbox, 'Zoë'), { recursive: true });
    const files = {
      'Zoë/work.json': released('hand-in-1.json'),
      'essay.txt': 'Sorry',
      '.DS_Store': '',
      'sheet.json': released('sheet-1.json'),
    };
    for (const [name, text] of Object.entries(files)) writeFileSync(join(inbox, name), text);
    const { status, json, err } = await discreet(
      'mark',
      join(inbox, 'sheet.json'),
      inbox,
      join(folder, 'gone.json'),
      '--json',
    );
    expect([status, ...json.handIns.map((row) => row.status)]).toEqual([2, 'marked', 'unreadable', 'unreadable']);
    expect(err).toMatch(/gone.json: there is no such file.*essay.txt: The file is not JSON/s);
  });

  test('says when an answer was left unmarked, or the files are the wrong way round', async () => {
    const stale = edited(handIn, (file) => Object.assign(file.answers[0], { asked: '0' }));
    expect(await discreet('mark', sheet, stale)).toMatchObject({
      status: 3,
      err: expect.stringContaining('Not marked: Q1'),
    });
    expect(await discreet('mark', handIn, sheet)).toMatchObject({
      status: 2,
      err: 'This is a hand-in, not an exercise sheet.\n',
    });
  });
});
