import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readNfaText, writeNfaText } from '../../../src/analysis/classroom/nfa-text.ts';
import { glossesOf } from '../../../src/analysis/exercises/exercise.ts';
import { markAnswer, pose, poseSheet, solutionOf } from '../../../src/analysis/exercises/marking.ts';
import {
  fitForSheet,
  newSheet,
  studentKey,
  withQuestion,
  withQuestionBack,
  withQuestions,
} from '../../../src/analysis/exercises/sheet.ts';
import { compilePlan } from '../../../src/sensing/compile.ts';
import { problems, runs, someSensors } from '../../solver/arbitraries.ts';
import {
  bestSelections,
  hasSignature,
  holds,
  isWalkOf,
  signatureOf,
  subsetsOf,
  walksUpTo,
} from '../../solver/brute-force.ts';
import { exampleNamed } from '../../support/fixtures.ts';
import { acceptsWord, isIncluded, nfas } from '../../support/nfas.ts';
import { range } from '../../support/random.ts';

const isRight = async (dealt, answer) => (await markAnswer(dealt, answer, {})).outcome === 'right';
const own = (problem, sensors) => sensors.filter((id) => problem.sensors.some((sensor) => sensor.id === id));
const spread = (items, count) => items.filter((_, at) => at % Math.ceil(items.length / count) === 0);
const alike = (problem, sensors, a, b) =>
  `${signatureOf(problem, sensors, a)}` === `${signatureOf(problem, sensors, b)}`;

describe('marks agree with the paper’s definitions', () => {
  test('a walk with a signature', async () => {
    const law = async (source, some, pick) => {
      const [sensors, walks] = [own(source, some), walksUpTo(source, 3)];
      const wanted = walks[pick % walks.length];
      const signature = signatureOf(source, sensors, wanted).map((report) => report.split('&'));
      const dealt = { source, ask: { kind: 'walk', sensors, signature } };
      for (const walk of spread(walks, 10))
        expect(await isRight(dealt, { walks: [walk] })).toBe(alike(source, sensors, walk, wanted));
      const [shortest] = (await solutionOf(dealt, {})).answer.walks;
      expect(shortest).toEqual(walks.find((walk) => alike(source, sensors, walk, wanted)));
    };
    await fc.assert(fc.asyncProperty(problems(), someSensors, fc.nat(), law), runs(60));
  });

  test('two walks that are confused, in either order', async () => {
    const law = async (source, some) => {
      const [sensors, walks] = [own(source, some.slice(0, 2)), spread(walksUpTo(source, 2), 5)];
      const dealt = { source, ask: { kind: 'confuse', sensors, a: 'i0', b: 'j0' } };
      const fits = (a, b) => isWalkOf(source, 'i0', a) && isWalkOf(source, 'j0', b) && alike(source, sensors, a, b);
      for (const a of walks)
        for (const b of walks) expect(await isRight(dealt, { walks: [a, b] })).toBe(fits(a, b) || fits(b, a));
      const solution = await solutionOf(dealt, {}).catch(() => null);
      expect(
        solution ? fits(...solution.answer.walks) : holds(source, { kind: 'discriminate', a: 'i0', b: 'j0' }, sensors),
      ).toBe(true);
    };
    await fc.assert(fc.asyncProperty(problems(), someSensors, law), runs(60));
  });

  test('a choice of sensors, whatever their prices and use', async () => {
    const law = async (source, smallest) => {
      fc.pre(source.constraints.length > 0);
      const plain = { ...source, sensors: source.sensors.map((sensor) => ({ ...sensor, cost: 1, use: 'optional' })) };
      const best = bestSelections(plain);
      const dealt = { source, ask: { kind: 'sensors', smallest, constraints: source.constraints.map(({ id }) => id) } };
      for (const sensors of [...best.slice(0, 1), ...spread(subsetsOf(source.sensors.map(({ id }) => id)), 10)]) {
        const meets = source.constraints.every((constraint) => holds(plain, constraint, sensors));
        expect(await isRight(dealt, { sensors })).toBe(meets && (!smallest || sensors.length === best[0].length));
      }
      expect(await isRight(dealt, { impossible: true })).toBe(best.length === 0);
    };
    await fc.assert(fc.asyncProperty(problems(), fc.boolean(), law), runs(50));
  });

  test('an automaton over reports: the solution, and the solution less a line', async () => {
    const verdicts = new Set();
    const law = async (source, some, cut) => {
      const sensors = own(source, some);
      const dealt = await pose({ kind: 'automaton', routine: 'i0', sensors }, source, '', {});
      const letterOf = (report) =>
        dealt.key.find(({ text }) => `${text.slice(1, -1).split(', ').sort().join('&')}` === report).term;
      const whole = readNfaText((await solutionOf(dealt, {})).answer.automaton);
      const changed = [
        { ...whole, transitions: whole.transitions.toSpliced(cut % whole.transitions.length, 1) },
        { ...whole, transitions: [...whole.transitions, { from: whole.accepting[0] ?? 'q0', symbol: null, to: 'q0' }] },
      ];
      expect(await isRight(dealt, { automaton: writeNfaText(whole) })).toBe(true);
      for (const nfa of [whole, ...changed]) {
        const errs = (walk) => {
          const signature = signatureOf(source, sensors, walk);
          return acceptsWord(nfa, signature.map(letterOf)) !== hasSignature(source, sensors, 'i0', signature);
        };
        const { outcome, reason } = await markAnswer(dealt, { automaton: writeNfaText(nfa) }, {});
        verdicts.add(reason?.slice(0, 10));
        // Edges are named by their place in the problem.
        const shown = /\(([e\d ]*|no moves)\)/.exec(reason)?.[1].match(/\d+/g) ?? [];
        if (outcome === 'wrong') expect(errs(shown.map((number) => source.world.edges[number - 1].id))).toBe(true);
        else expect(spread(walksUpTo(source, 4), 40).filter(errs)).toEqual([]);
      }
    };
    await fc.assert(fc.asyncProperty(problems(), someSensors, fc.nat(), law), runs(80));
    expect(verdicts).toEqual(new Set([undefined, 'It rejects', 'It accepts']));
  });

  test('an automaton over moves: the solution is right, and that of another routine only if the walks are the same', async () => {
    const law = async (source) => {
      const dealtFor = (routine) => ({ source, ask: { kind: 'automaton', routine } });
      const { answer } = await solutionOf(dealtFor('i0'), {});
      const sensors = source.world.edges.map(({ id }) => ({ id, events: [id] }));
      const edges = source.world.edges.map((edge) => ({ ...edge, events: [edge.id] }));
      const seen = { ...source, sensors, world: { ...source.world, edges } };
      const within = (a, b) =>
        holds(
          seen,
          { kind: 'conflate', a, b },
          edges.map(({ id }) => id),
        );
      for (const other of ['i0', 'i1', 'j1'])
        expect(await isRight(dealtFor(other), answer)).toBe(within('i0', other) && within(other, 'i0'));
    };
    await fc.assert(fc.asyncProperty(problems(), law), runs(40));
  });

  test('an inclusion', async () => {
    const law = async (a, b, word) => {
      const dealt = { source: null, ask: { kind: 'inclusion', a: writeNfaText(a), b: writeNfaText(b) } };
      expect(await isRight(dealt, { included: true })).toBe(isIncluded(a, b));
      expect(await isRight(dealt, { included: false, word })).toBe(acceptsWord(a, word) && !acceptsWord(b, word));
      expect(await isRight(dealt, (await solutionOf(dealt, {})).answer)).toBe(true);
    };
    await fc.assert(fc.asyncProperty(nfas, nfas, fc.stringMatching(/^[ab]{0,3}$/), law), runs(200));
  });
});

const MYRA = exampleNamed('myra-4');
const DINNER = { source: MYRA, ask: { kind: 'automaton', routine: 'dinner' } };
const WALK = { source: MYRA, ask: { kind: 'walk', sensors: [], signature: [] } };
const SENSORS = { source: MYRA, ask: { kind: 'sensors', constraints: ['know-morning:1'], smallest: false } };
const INCLUSION = {
  source: null,
  ask: { kind: 'inclusion', a: 'start p\naccept q\np a q\nq b q', b: 'start x\naccept y\nx a y' },
};

test.each([
  'start p\naccept r\np k q\np else p\nq l r\nq else p\nr k q\nr else p',
  'start p\naccept r\np Kitchen q\np ELSE p\nq L r\nq else p\nr eps p',
  'start p\naccept r\np else p\np eps o\no k q\nq l r',
  'start p\naccept final\np else p\np eps o\no k q\nq l final',
])('an automaton may guess, and name rooms in any case: %#', async (automaton) => {
  expect(await markAnswer(DINNER, { automaton }, {})).toEqual({ outcome: 'right' });
});

test.each(['a b b', 'abb', ' a, b,b ', 'a ε bb'])('the word %j is read', async (word) => {
  expect(await isRight(INCLUSION, { included: false, word })).toBe(true);
});

test.each([
  [WALK, {}, 'one walk'],
  [WALK, { walks: [['bedroom-study:back']] }, 'Move 1 is no edge'],
  [WALK, { walks: [['bedroom-study:forth', '__proto__']] }, 'Move 2 is no edge'],
  [WALK, { walks: [Array(100_000).fill('x')] }, 'at most 500 moves'],
  [SENSORS, { sensors: ['attic'] }, 'no sensor "attic"'],
  [SENSORS, { walks: [[]] }, 'no set of sensors'],
  [DINNER, { automaton: 'start p\np z p' }, '"z" is not in the key'],
  [DINNER, { automaton: 'start p\naccept final\np l final\nfinal else p' }, 'a state is called "final"'],
  [DINNER, { automaton: 'start start\naccept r\nstart l r' }, 'a state is called "start"'],
  [DINNER, { automaton: 'start p'.padEnd(1e6) }, 'characters long'],
  [INCLUSION, { word: 'ab' }, 'Say whether'],
  [INCLUSION, { included: false, word: 'a c' }, 'the symbols are a and b'],
  [INCLUSION, { included: false, word: 'a'.repeat(1e6) }, 'too long'],
])('answer %# is unreadable, and says why', async (dealt, answer, reason) => {
  expect(await markAnswer(dealt, answer, {})).toEqual({
    outcome: 'unreadable',
    reason: expect.stringContaining(reason),
  });
});

/** Accepts every word but those whose length all of these divide. */
function cycles(...lengths) {
  const lines = lengths.flatMap((length) => [
    `s eps c${length}.0`,
    ...range(length).flatMap((at) => [
      `accept${at ? ` c${length}.${at}` : ''}`,
      `c${length}.${at} else c${length}.${(at + 1) % length}`,
    ]),
  ]);
  return { automaton: ['start s', ...lines].join('\n') };
}

test('an answer that outruns the budget gets no verdict', async () => {
  expect(await markAnswer(DINNER, cycles(2, 3, 5, 7, 11, 13, 17), {})).toMatchObject({ outcome: 'unmarked' });
});

test('a counterexample that is too long to read is only measured', async () => {
  expect((await markAnswer(DINNER, cycles(2, 3, 5, 7), {})).reason).toBe(
    'It rejects the word of a walk of 210 moves, which follows “Dinner”.',
  );
});

test('a sheet holds a plan once, without what would give answers away, and only while it is asked about', () => {
  const source = fitForSheet({
    ...MYRA,
    picked: ['study'],
    sensors: MYRA.sensors.map((sensor) => ({ ...sensor, use: 'always' })),
  });
  expect(JSON.stringify(source)).not.toMatch(/"always"|"picked":\[|"story":"[^"]/);
  const sheet = ['a', 'b'].reduce(
    (so, id) => withQuestion(so, { id, ...DINNER.ask }, structuredClone(source)),
    newSheet(),
  );
  expect(sheet.questions.map(({ subject }) => subject)).toEqual(Array(2).fill(sheet.subjects[0].id));
  expect(withQuestions(sheet, []).subjects).toEqual([]);
});

test('a sheet does not show which sensors were aimed or put up, nor the hub’s names', () => {
  const bungalow = exampleNamed('bungalow');
  const aimed = { at: { x: 1.25, y: 1.75 }, facing: 90 };
  const source = fitForSheet({
    ...bungalow,
    sensors: bungalow.sensors.map((one) => (one.id === 'kitchen-motion' ? { ...one, ...aimed } : one)),
    installation: { placed: ['kitchen-motion'], service: 'notify.mobile_app_sam' },
  });
  expect(JSON.stringify(source)).not.toMatch(/"placed"|notify|"facing"|"x":1.25,"y":1.75/);
});

test('on a plan with shop sensors and times, sensors are judged as in Design, and walks in the paper’s terms', async () => {
  const bungalow = exampleNamed('bungalow');
  const sensors = bungalow.sensors.map((one) => (one.id === 'lounge-motion' ? { ...one, ignoresPets: false } : one));
  const plan = fitForSheet({ ...bungalow, sensors });
  const constraints = compilePlan(plan).problem.constraints.map(({ id }) => id);
  const choice = await pose({ kind: 'sensors', constraints, smallest: true }, plan, '', {});
  const best = ['bathroom-presence', 'kitchen-motion', 'front-contact', 'back-contact'];
  expect(choice.facts.map(({ term }) => term)).toEqual(
    expect.arrayContaining(['Carer', 'Vaguest observer', 'Hours', 'Pets']),
  );
  expect(await isRight(choice, { sensors: best })).toBe(true);
  expect((await markAnswer(choice, { sensors: best.with(0, 'bathroom-motion') }, {})).reason).toMatch(
    /In the bathroom.*Bed at 04:00 → /,
  );

  const automaton = await pose({ kind: 'automaton', routine: 'bathroom', sensors: ['bathroom-motion'] }, plan, '', {});
  expect(automaton.key.map(({ text }) => text)).toEqual(['{Bathroom motion+}', '{Bathroom motion−}']);
});

test('a routine can be confused with its opposite, so a plan with one routine will do', async () => {
  const question = { kind: 'confuse', sensors: ['kitchen-motion'], a: 'bathroom', b: 'not:bathroom' };
  const posed = await pose(question, fitForSheet(exampleNamed('bungalow')), '', {});
  expect(posed.prompt).toMatch(/one of “not .?In the bathroom/);
  const [inside, outside] = (await solutionOf(posed, {})).answer.walks;
  expect(await isRight(posed, { walks: [inside, outside] })).toBe(true);
  expect(await isRight(posed, { walks: [inside, inside] })).toBe(false);
});

test('a question that is put back has its place and its fingerprint, though its subject had gone', async () => {
  const askedIn = async (sheet) => (await poseSheet(sheet, '', {})).map(({ asked }) => asked);
  const first = withQuestion(newSheet(), { id: 'q1', ...DINNER.ask }, DINNER.source);
  const both = withQuestion(first, { id: 'q2', ...INCLUSION.ask }, null);
  const back = withQuestionBack(withQuestions(both, both.questions.slice(1)), both, both.questions[0]);
  expect(await askedIn(back)).toEqual(await askedIn(both));
});

test('a phone’s apostrophe and a keyboard’s name one student', () => {
  expect(studentKey('Ann O’Brien')).toBe(studentKey("ann o'brien"));
});

test('a rule that visits places in order says that other moves may come between', async () => {
  const condition = { kind: 'visits-in-order', steps: [['pool'], ['study']] };
  const plan = { ...DINNER.source, routines: [{ id: 'tour', name: 'Tour', condition }], requirements: [] };
  const posed = await pose({ kind: 'automaton', routine: 'tour' }, plan, '', {});
  expect(glossesOf(posed.rules)).toContain('any moves before, between and after');
  expect(await isRight(posed, { automaton: 'start a\naccept c\na p b\na else a\nb s c\nb else b\nc else c' })).toBe(
    true,
  );
});
