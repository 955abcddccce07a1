import { answerPlan } from '../../src/analysis/answer-plan.ts';
import { priceOf } from '../../src/plan/selection.ts';
import { learn } from '../../src/solver/learn/learn.ts';
import { SolverMemory } from '../../src/solver/memory.ts';
import { paper } from '../../src/solver/paper.ts';
import { prepare } from '../../src/solver/prepared.ts';
import { cottage, knowing, sensor } from '../support/cottage.ts';
import { shopCase } from '../support/fixtures.ts';
import { buildingProblem, gridProblem } from '../support/generators.ts';
import { range } from '../support/random.ts';
import { duration, median } from './figures.ts';
import { INCLUSION_ROWS } from './inclusion.ts';
import { markingAClass } from './marking.ts';
import { pictureRows } from './pictures.ts';
import { yearOfRows } from './replay.ts';

/** From the problem in memory to its answer, preparation included. */
async function timed(problem, { search = learn, effort, ...options } = {}) {
  const start = performance.now();
  const prepared = prepare(problem, effort);
  const result = await search(prepared, options);
  return { ...result, ...prepared.stats, ms: performance.now() - start };
}

async function repeated(count, run) {
  const runs = [];
  for (const at of range(count)) runs.push(await run(at));
  return runs;
}

const medianOf = (runs, field = 'ms') => median(runs.map((run) => run[field]));

/** One fresh solve for each of five seeds. */
const solving = (name, seconds, generate) => ({
  name,
  target: `${seconds} s`,
  async measure() {
    const runs = await repeated(5, (at) => timed(generate(at + 1)));
    const slowest = Math.max(...runs.map(({ ms }) => ms));
    return {
      met: runs.every(({ status }) => status === 'optimal') && medianOf(runs) <= 1000 * seconds,
      result: `${duration(medianOf(runs))} (slowest ${duration(slowest)}), ${medianOf(runs, 'checks')} checks`,
    };
  },
});

const againstPaper = {
  name: 'grid 10×10, learn against paper',
  target: '500 times faster',
  async measure(full) {
    const problem = gridProblem(10, 10);
    const slow = await repeated(full ? 3 : 1, () => timed(problem, { search: paper, cache: true, adaptive: true }));
    const quick = await repeated(15, () => timed(problem));
    const ratio = medianOf(slow) / medianOf(quick);
    const side = (runs) => `${duration(medianOf(runs))}, ${runs[0].checks} checks`;
    return {
      met: ratio >= 500 && slow[0].cost === quick[0].cost,
      result: `${ratio.toFixed(0)} times (${side(quick)}; ${side(slow)})`,
    };
  },
};

const thousandRooms = {
  name: 'building of 1,000 rooms',
  target: 'a selection and a bound in 30 s',
  slow: true,
  async measure() {
    const runs = await repeated(3, async (at) => {
      const problem = buildingProblem(1000, at + 1);
      const start = performance.now();
      let bracketed = Infinity;
      const onProgress = ({ lowerBound, best }) => {
        if (best && lowerBound > 0) bracketed = Math.min(bracketed, performance.now() - start);
      };
      return { ...(await timed(problem, { onProgress, effort: { timeLimit: 300 } })), bracketed };
    });
    const proof = runs.every(({ status }) => status === 'optimal') ? duration(medianOf(runs)) : 'not always found';
    return {
      met: medianOf(runs, 'bracketed') <= 30_000,
      result: `${duration(medianOf(runs, 'bracketed'))}; proof ${proof}`,
    };
  },
};

const oneChange = {
  name: 'one requirement changed, 100 rooms',
  target: 'a fifth of a fresh solve',
  async measure() {
    const runs = await repeated(15, async (at) => {
      const problem = buildingProblem(100, at + 1);
      const without = (dropped) => ({ ...problem, constraints: problem.constraints.toSpliced(dropped, 1) });
      const effort = { memory: new SolverMemory() };
      await timed(without(1), { effort });
      const [warm, fresh] = [await timed(without(2), { effort }), await timed(without(2))];
      return { ms: warm.ms, share: warm.ms / fresh.ms, agree: warm.cost === fresh.cost };
    });
    return {
      met: medianOf(runs, 'share') <= 0.2 && runs.every(({ agree }) => agree),
      result: `${medianOf(runs, 'share').toFixed(2)} of it (${duration(medianOf(runs))})`,
    };
  },
};

const noChange = {
  name: 'only a name changed, 100 rooms',
  target: 'no solve',
  async measure() {
    const effort = { memory: new SolverMemory() };
    await timed(buildingProblem(100), { effort });
    const runs = await repeated(9, (at) => timed({ ...buildingProblem(100), name: `Home ${at}` }, { effort }));
    const work = runs.reduce((sum, { checks, proposals }) => sum + checks + proposals, 0);
    return { met: work === 0, result: `${work} checks and proposals, ${duration(medianOf(runs))}` };
  },
};

/** From a plan in memory to its answer: compiling, looking for cautions, and solving. */
const answering = (name, seconds, plan, { cost, megabytes = Infinity } = {}) => ({
  name,
  target: `${seconds} s${megabytes < Infinity ? `, ${megabytes} MB` : ''}`,
  async measure() {
    const runs = await repeated(5, async () => {
      const [question, start] = [plan(), performance.now()];
      const { status, selection = [] } = await answerPlan(question, {});
      return {
        ms: performance.now() - start,
        isRight: status === 'optimal' && (cost ?? priceOf(question, selection)) === priceOf(question, selection),
      };
    });
    const fits = process.resourceUsage().maxRSS / 1024 < megabytes;
    return {
      met: fits && runs.every(({ isRight }) => isRight) && medianOf(runs) <= 1000 * seconds,
      result: `${duration(medianOf(runs))} (first ${duration(runs[0].ms)})`,
    };
  },
});

/** The building of 40 rooms with a morning, a night, a secret and an evening: eight distinct times. */
function timedBuilding() {
  const plan = shopCase('building-40');
  const during = (id, from, to, which, kind, place) => ({
    id,
    name: id,
    condition: { kind: 'during', from, to, which, part: { kind, places: [place] } },
  });
  const wish = { name: '', enabled: true };
  return {
    ...plan,
    routines: [
      ...plan.routines,
      during('morning', '05:00', '10:00', 'latest', 'moves-about-in', 'r12'),
      during('night', '23:00', '06:00', 'latest', 'moves-about-in', 'r30'),
      during('secret', '07:00', '22:00', 'some', 'enters', 'r39'),
    ],
    requirements: [...plan.requirements, { ...wish, id: 'hide', kind: 'never-certain', routines: ['secret'] }],
    alerts: [
      { ...wish, id: 'up', when: 'not-by', routine: 'morning', time: '10:00' },
      { ...wish, id: 'wanders', when: 'happens', routine: 'night' },
      { ...wish, id: 'quiet', when: 'still', places: ['r12'], minutes: 120, from: '12:00', to: '18:00' },
    ],
  };
}

const manyReports = {
  name: 'shop: 2, 4, 6 and 8 sensors on one move',
  target: 'no factorial growth',
  async measure() {
    const times = await repeated(4, async (at) => {
      const sensors = range(2 * at + 2).map((one) =>
        sensor(one % 2 ? 'motion' : 'presence', 'kitchen', { id: `s${one}` }),
      );
      const plan = cottage({ sensors, ...knowing({ kind: 'ends-in', places: ['kitchen'] }) });
      return medianOf(
        await repeated(9, async () => {
          const start = performance.now();
          await answerPlan(plan, {});
          return { ms: performance.now() - start };
        }),
      );
    });
    // From six to eight, every order of the reports would be 56 times the work.
    return { met: times[3] < 10 * times[2], result: times.map(duration).join(', ') };
  },
};

export const ROWS = [
  againstPaper,
  solving('grid 20×20', 1.3, (seed) => gridProblem(20, 20, seed)),
  solving('grid 30×30', 12, (seed) => gridProblem(30, 30, seed)),
  solving('building of 40 rooms', 0.2, (seed) => buildingProblem(40, seed)),
  solving('building of 100 rooms', 0.6, (seed) => buildingProblem(100, seed)),
  solving('building of 200 rooms', 3.5, (seed) => buildingProblem(200, seed)),
  thousandRooms,
  oneChange,
  noChange,
  ...INCLUSION_ROWS,
  answering('shop: 40 rooms', 0.25, () => shopCase('building-40'), { cost: 263 }),
  answering('shop: 100 rooms', 3, () => shopCase('building-100'), { cost: 581, megabytes: 300 }),
  answering('shop: 40 rooms and eight times of day', 2, timedBuilding, { megabytes: 300 }),
  manyReports,
  yearOfRows,
  markingAClass,
  ...pictureRows,
];
