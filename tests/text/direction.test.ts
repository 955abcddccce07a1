import { readFileSync } from 'node:fs';
import { produce } from 'immer';
import { expect, test } from 'vitest';
import { selectionMarks } from '../../src/drawing/marks.ts';
import { settingsOf, shortenings } from '../../src/drawing/typesetting.ts';
import { writePlan } from '../../src/files/plan-file.ts';
import { planSvg } from '../../src/files/plan-svg.ts';
import { shoppingCsv, shoppingList } from '../../src/files/shopping-list.ts';
import { compile, read, solve, writeProblem } from '../../src/library/index.ts';
import { keepPrivate } from '../../src/plan/edits/requirements.ts';
import { namesOf } from '../../src/plan/names.ts';
import { parsePattern } from '../../src/plan/routines/parse-pattern.ts';
import { printPattern } from '../../src/plan/routines/print-pattern.ts';
import { describeWalk } from '../../src/plan/walks.ts';
import { isolated, withoutIsolates } from '../../src/text/direction.ts';
import { faultPath } from '../support/fixtures.ts';

const { plan } = read(readFileSync(faultPath('right-to-left-names.json')));
const [BEDROOM, STUDY] = ['\u2068חדר שינה\u2069', '\u2068חדר עבודה\u2069'];
const ISOLATE = /[\u2066-\u2069]/;

test('only right-to-left text is isolated, and no name can break out', () => {
  expect(['Pool', '寝室', 'مطبخ 2'].map(isolated)).toEqual(['Pool', '寝室', '\u2068مطبخ 2\u2069']);
  expect(['\u202ePool', 'א\u2069\u202eב'].map(isolated)).toEqual(['Pool', '\u2068אב\u2069']);
  expect(isolated(BEDROOM)).toBe(BEDROOM);
});

test('sentences, drawings and lists isolate each name', () => {
  const walk = [{ id: 'move', from: 'bedroom', to: 'study', door: null }];
  expect(describeWalk(plan, walk)).toBe(`${BEDROOM} → ${STUDY}`);
  expect(planSvg(plan, plan.floors[0].id, selectionMarks(plan, []))).toContain('>\u2068מטבח\u2069</text>');
  const sensors = plan.sensors.map(({ id }) => id);
  expect(shoppingCsv(shoppingList(plan, { selection: sensors, by: 'solver' }, [], []), 'EUR')).toContain(STUDY);
});

test('each line of a label that is wrapped or cut is isolated whole', () => {
  const lines = [...settingsOf(STUDY, 14), ...shortenings(STUDY)].flatMap((setting) => setting.lines);
  expect(lines).toEqual(expect.arrayContaining(['\u2068עבודה\u2069', '\u2068חדר…\u2069']));
  for (const line of lines) expect(line).toMatch(/^\u2068[^\u2068\u2069]+\u2069$/);
});

test('a pattern is read with or without isolates', () => {
  const pattern = parsePattern(plan, 'חדר שינה, "חדר עבודה"{۲}');
  const printed = printPattern(pattern, namesOf(plan));
  expect(withoutIsolates(printed)).toBe('חדר שינה, חדר עבודה{2}');
  expect(parsePattern(plan, printed)).toEqual(pattern);
});

test('what is stored, or given to a program, has none', async () => {
  const edited = produce(plan, (draft) => void keepPrivate(draft, ['study']));
  expect(writePlan(edited)).not.toMatch(ISOLATE);
  const problem = compile(edited);
  expect(writeProblem(problem)).not.toMatch(ISOLATE);
  problem.world.vertices.push('גג');
  expect((await solve(problem)).warnings).toContain('גג cannot be reached from the start.');
});
