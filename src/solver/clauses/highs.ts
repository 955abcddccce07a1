import type { Highs, ModelData } from 'highs';
import { valueAt } from '../../collections/caches.ts';
import type { Pacer } from '../pacer.ts';
import { type Clause, sensorsIn } from './clause.ts';

let loader = async (): Promise<Highs> => (await import('highs')).default();
let loading: Promise<Highs> | null = null;

/** Says how to load HiGHS where it cannot find its own WebAssembly, as in a bundled worker. */
export function setHighsLoader(load: () => Promise<Highs>): void {
  loader = load;
  loading = null;
}

/** A load that failed is tried again the next time. */
function loadHighs(): Promise<Highs> {
  loading ??= loader().catch((error) => {
    loading = null;
    throw error;
  });
  return loading;
}

const OPTIONS = {
  output_flag: false,
  mip_rel_gap: 0,
  mip_abs_gap: 0,
  mip_feasibility_tolerance: 1e-9,
  // On covering problems these cost more time than they save.
  mip_allow_restart: false,
  mip_allow_cut_separation_at_nodes: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_pscost_minreliable: 0,
};

/** HiGHS cannot pause, so work that may be cancelled is begun afresh with three times as long, until it ends. */
const FIRST_TRY_SECONDS = 1;

/** The lightest sensors that meet the clauses, or null if none do. `onFloor` hears of bounds proven on the way. */
export async function lightestByHighs(
  clauses: readonly Clause[],
  weights: Float64Array,
  pacer: Pacer,
  onFloor: (weight: number) => void,
): Promise<number[] | null> {
  const highs = await loadHighs();
  const { optimal, infeasible, unboundedOrInfeasible, timeLimit } = highs.constants.modelStatus;
  const sensors = sensorsIn(clauses);
  for (let seconds = pacer.signal ? FIRST_TRY_SECONDS : 1e9; ; seconds *= 3) {
    await pacer.checkpoint();
    const model = highs.createModel(programOf(clauses, sensors, weights));
    try {
      model.options.set({ ...OPTIONS, time_limit: Math.max(0.001, Math.min(seconds, pacer.secondsLeft)) });
      model.run();
      const status = model.getModelStatus();
      if (status === infeasible || status === unboundedOrInfeasible) return null;
      if (status === optimal) {
        const { colValue } = model.getSolution();
        return sensors.filter((_, column) => colValue[column]! > 0.5);
      }
      if (status !== timeLimit) throw new Error(`HiGHS ended with status ${status}.`);
      const floor = Number(model.info.get('mip_dual_bound'));
      if (Number.isFinite(floor) && floor > 0) onFloor(Math.floor(floor));
    } finally {
      model.dispose();
    }
  }
}

function programOf(clauses: readonly Clause[], sensors: number[], weights: Float64Array): ModelData {
  const columnOf = new Map(sensors.map((sensor, column) => [sensor, column]));
  const indices = clauses.flatMap((clause) => clause.sensors.map((sensor) => valueAt(columnOf, sensor)));
  const starts = [0];
  for (const clause of clauses) starts.push(starts.at(-1)! + clause.sensors.length);
  const size = { numCols: sensors.length, numRows: clauses.length };
  return {
    ...size,
    colCost: sensors.map((sensor) => weights[sensor]!),
    colLower: sensors.map(() => 0),
    colUpper: sensors.map(() => 1),
    integrality: new Int32Array(sensors.length).fill(1),
    rowLower: clauses.map(({ min }) => (min > 0 ? min : -Infinity)),
    rowUpper: clauses.map(({ sensors, max }) => (max < sensors.length ? max : Infinity)),
    matrix: { ...size, format: 'csr', starts, indices, values: indices.map(() => 1) },
  };
}
