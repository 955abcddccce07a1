import { expect, test } from 'vitest';
import { answerPlan } from '../../../src/analysis/answer-plan.ts';
import { judgeAttempt } from '../../../src/analysis/classroom/exercises.ts';
import { readNfaText } from '../../../src/analysis/classroom/nfa-text.ts';
import { PRESETS } from '../../../src/analysis/classroom/presets.ts';
import { decideInclusion } from '../../../src/analysis/classroom/reduction.ts';
import { movesOf } from '../../../src/plan/moves.ts';
import { asInThePaper } from '../../../src/sensing/as-in-the-paper.ts';
import { LESSONS } from '../../../src/workspaces/classroom/lessons/syllabus.ts';
import { exampleNamed } from '../../support/fixtures.ts';

/** An answer is the rooms that a walk enters, or the sensors chosen. */
function judge(number, answer) {
  const { home, exercise } = LESSONS[number - 1];
  const plan = typeof home === 'string' ? exampleNamed(home) : home;
  const ids = answer.split(' ');
  const moveTo = (to, at) =>
    movesOf(plan).find((move) => move.from === (ids[at - 1] ?? plan.start) && move.to === to).id;
  const attempt = exercise.kind === 'walk' ? { walk: ids.map(moveTo), sensors: [] } : { walk: [], sensors: ids };
  return judgeAttempt(plan, exercise, attempt, {});
}

test.each([
  [1, 'kitchen backyard pool', 'kitchen lounge backyard pool', 'does not follow'],
  [2, 'kitchen backyard front-yard', 'kitchen lounge front-yard', 'No walk that follows “Asleep”'],
  [3, 'kitchen lounge kitchen lounge', 'kitchen lounge', 'No walk that follows “not Dinner”'],
  [4, 'study pool lounge backyard front-yard', 'study pool kitchen lounge', 'gives itself away'],
  [4, 'study pool lounge backyard front-yard', 'study pool lounge backyard front-yard bathroom', '5 sensors would do'],
  [5, 'bathroom bedroom', 'bathroom', 'No walk that follows “Midnight snack”'],
  [7, 'study pool kitchen lounge', 'study pool lounge', 'share a signature'],
  [8, 'c2 c3', 'r1 r2 r3', 'must look like'],
  [9, 'bedroom kitchen lounge', 'kitchen', 'share a signature'],
  [9, 'bedroom kitchen lounge', 'bedroom study kitchen lounge', '3 sensors would do'],
  [10, 'until-22', 'all-day', 'gives itself away'],
  [10, 'until-22', 'until-23', 'Kitchen → waits until 04:00'],
])('lesson %i accepts %s and explains why not %s', async (number, right, wrong, reason) => {
  expect(await judge(number, right)).toMatchObject({ isRight: true });
  expect(await judge(number, wrong)).toEqual({ isRight: false, message: expect.stringContaining(reason) });
});

test.each([...LESSONS.entries()].filter(([, lesson]) => lesson.home))(
  'of what lesson %i + 1 presents, only the last try is right',
  async (at, { walk, tries = [walk] }) => {
    const verdicts = await Promise.all(tries.map(async (ids) => (await judge(at + 1, ids.join(' '))).isRight));
    expect(verdicts).toEqual(tries.map((ids) => ids === tries.at(-1)));
  },
);

test('in lesson 9 the paper’s answer is the Kitchen alone', async () => {
  const { plan } = asInThePaper(LESSONS[8].home);
  expect(await answerPlan(plan, {})).toMatchObject({ status: 'optimal', selection: ['kitchen'] });
});

const isIncluded = async (a, b) => (await decideInclusion(readNfaText(a), readNfaText(b), {})).selection !== null;

test('lesson 6 takes one more line', async () => {
  const { a, b, answer } = LESSONS[5];
  expect([await isIncluded(a, b), await isIncluded(a, `${b}\n${answer}`)]).toEqual([false, true]);
});

test.each(PRESETS)('the preset “$name” comes out as it says', async ({ name, a, b }) => {
  expect(await isIncluded(a, b)).toBe(!name.includes('⊈'));
});
