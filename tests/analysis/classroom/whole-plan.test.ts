import { describe, expect, test } from 'vitest';
import { answerPlan } from '../../../src/analysis/answer-plan.ts';
import { latticeOf } from '../../../src/analysis/classroom/lattice.ts';
import { reportName, seenBy } from '../../../src/analysis/classroom/observers.ts';
import { signatureOf } from '../../../src/analysis/classroom/outline.ts';
import { runOfSignature, runOfWalk } from '../../../src/analysis/classroom/runs.ts';
import { shortened } from '../../../src/analysis/classroom/shorten.ts';
import { outlineOf } from '../../../src/analysis/classroom/subject.ts';
import { testWhole, wholeRoutineGraphs } from '../../../src/analysis/classroom/whole-plan.ts';
import { judgeSelection } from '../../../src/analysis/verdicts.ts';
import { actionAt, FIRST_MINUTE } from '../../../src/plan/actions.ts';
import { exitsOf, movesOf } from '../../../src/plan/moves.ts';
import { reportsOfWalk } from '../../../src/sensing/reports.ts';
import { exampleNamed } from '../../support/fixtures.ts';
import { range, seeded } from '../../support/random.ts';

describe.each(['bungalow', 'myra-7', 'flat'])('%s, taken whole', (name) => {
  const plan = exampleNamed(name);
  const outline = outlineOf({ ...plan, isWhole: true }, {});
  const { below, pick } = seeded(1);

  test('still has one edge for each move', () => {
    expect([...outline.edges.keys()]).toEqual(movesOf(plan).map(({ id }) => id));
  });

  test('gets Design’s verdicts, which the sensors that are drawn get too', async () => {
    const { selection } = await answerPlan(plan, {});
    for (const sensors of [
      selection,
      ...range(2).map(() => [...outline.sensors.keys()].filter(() => below(3) === 0)),
    ]) {
      const failing = new Set();
      for (const id of outline.constraints.keys()) {
        const { failure, drawn } = await testWhole(plan, id, sensors, {});
        if (failure) failing.add(failure.requirement);
        expect(Boolean((await testWhole(plan, id, drawn, {})).failure)).toBe(Boolean(failure));
      }
      const verdicts = await judgeSelection(plan, sensors, {});
      expect([...failing]).toEqual(verdicts.filter(({ holds }) => !holds).map(({ id }) => id));
    }
  });

  test('labels the vaguest observer’s edges with what the hub gets', () => {
    const withoutPets = { ...plan, pets: [] };
    const [seen, sensors, exits] = [
      seenBy(withoutPets, outline, 'vaguest', FIRST_MINUTE),
      [...outline.sensors.keys()],
      exitsOf(plan),
    ];
    const walk = [];
    while (walk.length < 60) walk.push(pick(exits.get(walk.at(-1)?.to ?? plan.start)));
    const got = reportsOfWalk(withoutPets, walk, sensors).map(([report]) => `{${reportName(plan, report)}}`);
    expect(
      signatureOf(
        seen,
        walk.map(({ id }) => id),
        sensors,
      ),
    ).toEqual(got);
  });
});

const BUNGALOW = exampleNamed('bungalow');

test('the lattice of a whole plan marks Design’s answer as meeting everything', async () => {
  const { subsets } = await latticeOf({ ...BUNGALOW, isWhole: true }, {});
  const meeting = subsets
    .filter(({ discriminate, conflate }) => !discriminate && !conflate)
    .map(({ selection }) => selection);
  expect(meeting).toContainEqual((await answerPlan(BUNGALOW, {})).selection);
  expect(meeting.filter(({ length }) => length < 4)).toEqual([]);
});

test('a timed routine and its signatures read the clock', async () => {
  const { dfa, signature } = await wholeRoutineGraphs(BUNGALOW, 'breakfast', ['kitchen-motion'], 'vaguest', {});
  const [stir, five] = [{ kind: 'stir' }, { kind: 'strike', minute: 300 }].map(
    (action) => actionAt('kitchen', action).id,
  );
  expect(
    [
      [stir, five],
      [five, stir],
    ].map((walk) => runOfWalk(dfa, walk).accepts),
  ).toEqual([false, true]);
  const accepts = (...events) =>
    runOfSignature(
      signature,
      events.map((event) => `{${event}}`),
    ).accepts;
  expect([
    accepts('Kitchen motion', '05:00'),
    accepts('05:00', 'Kitchen motion', '10:00'),
    accepts('05:00', 'Kitchen motion', '10:00', '05:00'),
  ]).toEqual([false, true, false]);
});

test('what the carer is told is drawn by name', async () => {
  const { a } = await testWhole(BUNGALOW, 'need-toilet:1', [], {});
  expect(a.arcs.map(({ label }) => label)).toEqual(
    expect.arrayContaining(['{In the bathroom: timer starts}', '{10:00, Moved about in the kitchen this morning: no}']),
  );
});

test('shortened labels keep different names apart', () => {
  const arcs = ['e1 {Bedroom−, Bathroom+}', '{Bathroom−}', '{05:00, c1+}', 'ε'].map((label) => ({ label }));
  const { graph, key } = shortened({ arcs });
  expect(graph.arcs.map(({ label }) => label)).toEqual(['e1 {B−, Ba+}', '{Ba−}', '{05:00, c1+}', 'ε']);
  expect(key).toMatch(/^B = Bedroom\W+Ba = Bathroom$/);
});
