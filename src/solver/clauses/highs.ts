import type { Highs, ModelData } from 'highs';
import type { Pacer } from '../pacer.ts';
import type { Clause } from './clause.ts';
import { Stages } from './stages.ts';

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

/**
 * The lightest sensors that meet the clauses, or null if none do. `onFloor` hears of bounds proven on the way.
 * `radix` is the weight of one unit of cost, as in an `Objective`.
 */
export async function lightestByHighs(
  clauses: readonly Clause[],
  weights: Float64Array,
  pacer: Pacer,
  onFloor: (weight: number) => void,
  radix = 1,
): Promise<number[] | null> {
  const stages = new Stages(clauses, weights, radix);
  for (let isFirst = true; ; isFirst = false) {
    const values = await optimumOf(stages.program(), pacer, (bound) => onFloor(stages.floorAt(bound)));
    if (!values && isFirst) return null;
    if (!values) throw new Error('HiGHS lost a selection that it had found.');
    const chosen = stages.chosenIn(values);
    if (!stages.advance(chosen)) return chosen;
    onFloor(stages.floorAt(0));
  }
}

/** The value of each column, or null if the program is infeasible. */
async function optimumOf(program: ModelData, pacer: Pacer, onBound: (bound: number) => void) {
  const highs = await loadHighs();
  const { optimal, infeasible, unboundedOrInfeasible, timeLimit } = highs.constants.modelStatus;
  for (let seconds = pacer.signal ? FIRST_TRY_SECONDS : 1e9; ; seconds *= 3) {
    await pacer.checkpoint();
    const model = highs.createModel(program);
    try {
      model.options.set({ ...OPTIONS, time_limit: Math.max(0.001, Math.min(seconds, pacer.secondsLeft)) });
      model.run();
      const status = model.getModelStatus();
      if (status === infeasible || status === unboundedOrInfeasible) return null;
      if (status === optimal) return [...model.getSolution().colValue];
      if (status !== timeLimit) throw new Error(`HiGHS ended with status ${status}.`);
      const bound = Number(model.info.get('mip_dual_bound'));
      if (Number.isFinite(bound) && bound > 0) onBound(bound);
    } finally {
      model.dispose();
    }
  }
}
