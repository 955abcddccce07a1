import fc from 'fast-check';
import { expect, test } from 'vitest';
import { changesBetween } from '../../../src/analysis/explain/certainty.ts';
import { knowledgeOf } from '../../../src/analysis/explain/knowledge.ts';
import { observeWalk } from '../../../src/analysis/explain/observe.ts';
import {
  endOf,
  exitsFrom,
  follows,
  heard,
  roomOf,
  signatureOf,
  walkBy,
  walksUpTo,
} from '../../support/direct-reading.ts';
import { homes } from '../../support/random-plans.ts';
import { myra, STAGE_4 } from '../myra.ts';

const selections = fc.subarray(['s0', 's1', 's2', 's3', 's4']);

/** Follows a carer's knowledge: every [place, has `target` been entered] that fits the reports so far. */
function carer(plan, selection, target) {
  const isIn = (place) => place === target || roomOf(plan, place) === target;
  const onward = (states, report) =>
    states.flatMap(([place, entered]) =>
      exitsFrom(plan, place)
        .filter((move) => heard(plan, selection, move) === report)
        .map(({ to }) => [to, entered || (isIn(to) && !isIn(place))]),
    );
  const closed = (states) => {
    const all = new Map(states.map((state) => [state.join(), state]));
    for (const state of all.values()) for (const next of onward([state], '')) all.set(next.join(), next);
    return [...all.values()].sort();
  };
  return { isIn, start: closed([[plan.start, false]]), after: (states, report) => closed(onward(states, report)) };
}

/** The three answers, from every state of knowledge that any reports can lead to. */
function bruteLevel(plan, selection, target, question) {
  const { isIn, start, after } = carer(plan, selection, target);
  const reached = new Map([[start.join(), start]]);
  for (const states of reached.values()) {
    const reports = states.flatMap(([place]) => exitsFrom(plan, place)).map((move) => heard(plan, selection, move));
    for (const next of [...new Set(reports)].filter(Boolean).map((report) => after(states, report)))
      reached.set(next.join(), next);
  }
  const isTrue = ([place, entered]) => (question === 'now' ? isIn(place) : entered);
  const possible = [...reached.values()].filter((states) => states.some(isTrue));
  const certain = possible.filter((states) => states.every(isTrue));
  if (possible.length === 0) return 'no-walk';
  return certain.length === possible.length ? 'always' : certain.length === 0 ? 'never' : 'sometimes';
}

test('the three answers agree with brute force, and their walks show what they claim', async () => {
  const seen = new Set();
  const law = async (plan, selection) => {
    const { places, unreachable } = await knowledgeOf(plan, selection, {});
    for (const place of unreachable) expect(bruteLevel(plan, selection, place, 'now')).toBe('no-walk');
    for (const [known, question] of places.flatMap((known) => [
      [known, 'now'],
      [known, 'ever'],
    ])) {
      const { level, giveaway, hidden, twin } = known[question];
      seen.add(level);
      expect(level).toBe(bruteLevel(plan, selection, known.place, question));
      if (level !== 'sometimes') continue;
      const condition = { kind: question === 'now' ? 'ends-in' : 'enters', places: [known.place] };
      expect([giveaway, hidden, twin].map((walk) => follows(plan, condition, walk))).toEqual([true, true, false]);
      expect(signatureOf(plan, selection, hidden)).toEqual(signatureOf(plan, selection, twin));
    }
  };
  await fc.assert(fc.asyncProperty(homes, selections, law), { seed: 1, numRuns: 60 });
  expect([...seen]).toEqual(expect.arrayContaining(['always', 'sometimes', 'never']));
});

test('the rooms she could be in are those of brute force, and the true one is among them', async () => {
  const law = async (plan, selection, choices) => {
    const walk = walkBy(plan, choices);
    const { couldBeIn, routines } = await observeWalk(plan, selection, walk, {});
    const { start, after } = carer(plan, selection, null);
    const signature = signatureOf(plan, selection, walk);
    expect(new Set(couldBeIn)).toEqual(new Set(signature.reduce(after, start).map(([place]) => place)));
    expect(couldBeIn).toContain(endOf(plan, walk));

    const alike = [walk, ...walksUpTo(plan, 4)].filter(
      (other) => `${signatureOf(plan, selection, other)}` === `${signature}`,
    );
    for (const { routine, belief } of routines.filter(({ belief }) => belief !== 'perhaps')) {
      const truths = new Set(alike.map((other) => follows(plan, { kind: 'routine', routine }, other)));
      expect([...truths]).toEqual([belief === 'certainly']);
    }
  };
  await fc.assert(fc.asyncProperty(homes, selections, fc.array(fc.nat(9), { maxLength: 6 }), law), {
    seed: 2,
    numRuns: 120,
  });
});

test('after a silent night, a snack is a perhaps and dinner is ruled out', async () => {
  const { couldBeIn, routines } = await observeWalk(myra(4), STAGE_4, [], {});
  expect(couldBeIn).toEqual(['kitchen', 'bedroom', 'bathroom']);
  expect(Object.fromEntries(routines.map(({ routine, belief }) => [routine, belief]))).toMatchObject({
    snack: 'perhaps',
    dinner: 'certainly not',
    'no-crossword': 'certainly',
  });
});

test('at stage 4 three rooms are never certain, and hiding the snack makes both yards known', async () => {
  const { places } = await knowledgeOf(myra(4), STAGE_4, {});
  const notAlways = places.filter(({ now, ever }) => now.level !== 'always' || ever.level !== 'always');
  expect(notAlways.map(({ place, now, ever }) => [place, now.level, ever.level])).toEqual([
    ['kitchen', 'never', 'sometimes'],
    ['bedroom', 'never', 'sometimes'],
    ['bathroom', 'never', 'never'],
  ]);
  const before = await knowledgeOf(myra(4), ['study', 'pool', 'kitchen', 'lounge'], {});
  const changes = changesBetween(before.places, places).filter(({ question }) => question === 'now');
  expect(changes.map(({ place, isBetterKnown }) => [place, isBetterKnown])).toEqual([
    ['kitchen', false],
    ['backyard', true],
    ['front-yard', true],
  ]);
});
