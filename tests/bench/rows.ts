import { learn } from '../../src/solver/learn/learn.ts';
import { SolverMemory } from '../../src/solver/memory.ts';
import { paper } from '../../src/solver/paper.ts';
import { prepare } from '../../src/solver/prepared.ts';
import { buildingProblem, gridProblem } from '../support/generators.ts';
import { range } from '../support/random.ts';
import { duration, median } from './figures.ts';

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
];
