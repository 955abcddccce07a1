import { namesOf } from '../plan/names.ts';
import type { Plan, Sensor } from '../plan/plan.ts';
import { watchesArea } from '../plan/plan.ts';
import { priceOf } from '../plan/selection.ts';
import { SENSOR_KINDS } from '../plan/sensor-kinds.ts';
import { enabledWishes, keepingWishes } from '../plan/wishes.ts';
import { compilePlan } from '../sensing/compile.ts';
import { canBeMet } from '../solver/learn/conflict.ts';
import { learn } from '../solver/learn/learn.ts';
import { minimalSubset } from '../solver/minimal-subset.ts';
import { Stopped, unlessStopped } from '../solver/pacer.ts';
import type { Prepared } from '../solver/prepared.ts';
import type { ProblemSensor } from '../solver/problem.ts';
import { formatMoney } from '../text/money.ts';
import { countOf, listOf } from '../text/words.ts';
import { type Context, demandsOf } from './context.ts';
import { applyRemedy, missingSensors, type Remedy } from './remedy.ts';

/** A remedy that was tried, with the answer that it leads to, or null if another conflict remains. */
export interface WayOut {
  remedy: Remedy;
  /** What to do, such as "Allow the Kitchen sensor". */
  action: string;
  /** What follows, such as "Then 5 sensors do it." */
  result: string;
  selection: string[] | null;
}

export type Idea = Pick<WayOut, 'remedy' | 'action'>;

/** Edits that end this conflict, the given `ideas` first. Each is applied and solved; any that a limit cuts short is left out. */
export async function waysOutOf(
  plan: Plan,
  context: Context,
  conflict: readonly string[],
  ideas: Idea[],
): Promise<WayOut[]> {
  const { prepared } = context;
  // An edit that mends the whole plan is better than one that only ends this conflict.
  const scopes = [{ plan, prepared }];
  if (conflict.length < enabledWishes(plan).length) {
    scopes.push({ plan: keepingWishes(plan, ({ id }) => conflict.includes(id)), prepared: context.keeping(conflict) });
  }
  const sought = (think: (plan: Plan, scope: Prepared) => Promise<Idea | null>) => async () => {
    for (const scope of scopes) {
      const idea = await think(scope.plan, scope.prepared);
      if (idea) return idea;
    }
    return null;
  };
  const drop = (requirement: string) => async (): Promise<Idea> => ({
    remedy: { kind: 'drop', requirement },
    action: `Switch off “${context.names.requirement(requirement)}”`,
  });

  const ways: WayOut[] = [];
  const given = ideas.map((idea) => async () => idea);
  // Adding sensors is the slowest to work out, so it comes last and cannot use up the others' time.
  for (const next of [
    ...given,
    ...[allow, release, raiseCap, lowerSpares].map(sought),
    ...conflict.map(drop),
    sought(add),
  ]) {
    const idea = await unlessStopped(next());
    const outcome = idea && !(idea instanceof Stopped) && (await outcomeOf(plan, prepared, idea.remedy));
    if (outcome) ways.push({ ...idea, ...outcome });
  }
  return ways.sort((a, b) => Number(a.remedy.kind === 'drop') - Number(b.remedy.kind === 'drop'));
}

async function outcomeOf(plan: Plan, prepared: Prepared, remedy: Remedy): Promise<Omit<WayOut, keyof Idea> | null> {
  const edited = applyRemedy(plan, remedy);
  const answer = await learn(prepared.variant(compilePlan(edited).problem), {
    ...demandsOf(edited),
    preferred: plan.picked,
  });
  if (answer.status === 'stopped') return null;
  if (answer.status === 'infeasible') return { selection: null, result: 'Another conflict remains.' };
  const { selection } = answer;
  if (!selection.length) return { selection, result: 'Then no sensors are needed.' };
  const total = priceOf(edited, selection);
  const price = plan.goal.prefer === 'cheapest' ? `, for ${formatMoney(total, plan.currency)}` : '';
  return { selection, result: `Then ${countOf(selection.length, 'sensor does', 'sensors do')} it${price}.` };
}

/** A minimal set of the sensors that ends the conflict by becoming candidates, while the others stay `held`. */
async function fewestToFree(
  plan: Plan,
  scope: Prepared,
  sensors: Sensor[],
  held: ProblemSensor['use'],
): Promise<Sensor[]> {
  const all = new Set(sensors.map(({ id }) => id));
  const isEnough = (some: Sensor[]) => {
    const freed = new Set(some.map(({ id }) => id));
    const used = (sensor: ProblemSensor): ProblemSensor =>
      all.has(sensor.id) ? { ...sensor, use: freed.has(sensor.id) ? 'optional' : held } : sensor;
    return canBeMet(scope.variant({ sensors: scope.problem.sensors.map(used) }), demandsOf(plan));
  };
  return sensors.length && (await isEnough(sensors)) ? minimalSubset(sensors, isEnough) : [];
}

const idsOf = (sensors: Sensor[]) => sensors.map(({ id }) => id);
const listed = (plan: Plan, sensors: Sensor[]) => listOf(idsOf(sensors).map(namesOf(plan).sensor));

async function allow(plan: Plan, scope: Prepared): Promise<Idea | null> {
  const ruledOut = plan.sensors.filter(({ use }) => use === 'never');
  const sensors = await fewestToFree(plan, scope, ruledOut, 'never');
  if (!sensors.length) return null;
  return { remedy: { kind: 'allow', sensors: idsOf(sensors) }, action: `Allow ${listed(plan, sensors)} after all` };
}

async function release(plan: Plan, scope: Prepared): Promise<Idea | null> {
  const installed = plan.sensors.filter(({ use }) => use === 'always');
  const sensors = await fewestToFree(plan, scope, installed, 'always');
  if (!sensors.length) return null;
  const action = `Take out the installed ${sensors.length > 1 ? 'sensors' : 'sensor'} ${listed(plan, sensors)}`;
  return { remedy: { kind: 'release', sensors: idsOf(sensors) }, action };
}

async function add(plan: Plan, scope: Prepared): Promise<Idea | null> {
  const missing = missingSensors(plan);
  const { problem } = compilePlan({ ...plan, sensors: [...plan.sensors, ...missing] });
  const sensors = await fewestToFree(plan, scope.variant(problem), missing, 'never');
  if (!sensors.length) return null;
  const { place, door } = namesOf(plan);
  const described = (sensor: Sensor) => {
    const where = watchesArea(sensor) ? `in ${listOf(sensor.covers.map(place))}` : `on ${door(sensor.door)}`;
    return `${SENSOR_KINDS[sensor.kind].noun} ${where}`;
  };
  return { remedy: { kind: 'add', sensors }, action: `Add ${listOf(sensors.map(described))}` };
}

async function raiseCap({ goal }: Plan, scope: Prepared): Promise<Idea | null> {
  if (goal.maxSensors === null) return null;
  const unpriced = scope.variant({ sensors: scope.problem.sensors.map((sensor) => ({ ...sensor, cost: 1 })) });
  const fewest = await learn(unpriced, { spares: goal.spares });
  if (fewest.status !== 'optimal') return null;
  const maxSensors = fewest.selection.length;
  return {
    remedy: { kind: 'goal', goal: { ...goal, maxSensors } },
    action: `Allow up to ${countOf(maxSensors, 'sensor')}`,
  };
}

async function lowerSpares({ goal }: Plan, scope: Prepared): Promise<Idea | null> {
  let spares = -1;
  while (spares + 1 < goal.spares && (await canBeMet(scope, { ...goal, spares: spares + 1 }))) spares++;
  if (spares < 0) return null;
  const action = spares ? `Plan for only ${countOf(spares, 'dead sensor')}` : 'Do without spares';
  return { remedy: { kind: 'goal', goal: { ...goal, spares } }, action };
}

/** `strict` is the plan with counting ruled out, and `scope` its problem. Sensors are added only if it takes them. */
export async function wayToStopCounting(plan: Plan, strict: Plan, scope: Prepared): Promise<WayOut | null> {
  const goal: Remedy = { kind: 'goal', goal: strict.goal };
  const added = (await canBeMet(scope, demandsOf(strict))) ? null : await add(strict, scope);
  const remedy: Remedy = added ? { kind: 'several', remedies: [goal, added.remedy] } : goal;
  const outcome = await outcomeOf(plan, scope, remedy);
  const action = added ? `${added.action}, and count no crossings` : 'Use a set that counts no crossings';
  return outcome?.selection ? { remedy, action, ...outcome } : null;
}
