import { expect, test } from 'vitest';
import { contextOfPlan } from '../../src/analysis/context.ts';
import { warningsOf } from '../../src/analysis/warnings.ts';
import { readAnyFile } from '../../src/files/any-file.ts';
import { writePlan } from '../../src/files/plan-file.ts';
import { drawingWarnings } from '../../src/plan/drawing-warnings.ts';
import { deleteItems } from '../../src/plan/edits/delete.ts';
import { addRoom } from '../../src/plan/edits/rooms.ts';
import { emptyPlan } from '../../src/plan/plan.ts';
import { setStart } from '../../src/plan/start.ts';
import { after, box } from '../support/homes.ts';

const withRoom = (plan, name) => after(plan, (draft) => addRoom(draft, 'ground', box(0, 0, 3, 3), { name }));
const guessAbout = (name) => [`The start, ${name}, is only a guess. A wrong start can make a promise false.`];
const drawn = withRoom(emptyPlan(), 'Hall');

test('the first room is only a guess at the start, in every answer and in a saved file', async () => {
  const { plan } = readAnyFile(new TextEncoder().encode(writePlan(drawn)));
  expect(drawingWarnings(plan)).toEqual(guessAbout('Hall'));
  expect((await warningsOf(contextOfPlan(plan, {}), plan)).lines).toEqual(guessAbout('Hall'));
});

test('confirming the guess ends the warning', () => {
  expect(after(drawn, (plan) => setStart(plan, plan.start))).toEqual({ ...drawn, doubts: [] });
});

test('when the start is deleted, the next room is a guess in its turn', () => {
  const emptied = after(drawn, (plan) => deleteItems(plan, [{ kind: 'room', id: plan.start }]));
  expect(drawingWarnings(emptied)).toEqual([]);
  const redrawn = withRoom(emptied, 'Den');
  expect([drawingWarnings(redrawn), redrawn.doubts.length]).toEqual([guessAbout('Den'), 1]);
});
