// Ways out that change which sensors may be chosen, or how many.

import { groupBy } from '../../collections/lists.ts';
import { kindsFor, missingCandidates } from '../../plan/candidates.ts';
import { freeId, idsOf } from '../../plan/ids.ts';
import { namesOf } from '../../plan/names.ts';
import { type Plan, type Sensor, watchesArea, watchesDoor } from '../../plan/plan.ts';
import { isFromShop, SENSOR_KINDS } from '../../plan/sensor-kinds.ts';
import { canBeMet } from '../../solver/learn/conflict.ts';
import { learn } from '../../solver/learn/learn.ts';
import { minimalSubset } from '../../solver/minimal-subset.ts';
import type { ProblemSensor } from '../../solver/problem.ts';
import { countOf, listOf } from '../../text/words.ts';
import { demandsOf } from '../context.ts';
import type { Idea } from './remedy.ts';
import { after, isMeetable, type Scope } from './scope.ts';

/** A minimal set of the sensors that ends the conflict by becoming candidates, while the others stay `held`. */
async function fewestToFree(
  { plan, prepared: scope }: Scope,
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

const listed = (plan: Plan, sensors: Sensor[]) => listOf(idsOf(sensors).map(namesOf(plan).sensor));

export async function allow(scope: Scope): Promise<Idea[]> {
  const { plan } = scope;
  const ruledOut = plan.sensors.filter(({ use }) => use === 'never');
  const sensors = await fewestToFree(scope, ruledOut, 'never');
  if (!sensors.length) return [];
  return [{ remedy: { kind: 'allow', sensors: idsOf(sensors) }, action: `Allow ${listed(plan, sensors)} after all` }];
}

export async function release(scope: Scope): Promise<Idea[]> {
  const { plan } = scope;
  const installed = plan.sensors.filter(({ use }) => use === 'always');
  const sensors = await fewestToFree(scope, installed, 'always');
  if (!sensors.length) return [];
  const action = `Take out the installed ${sensors.length > 1 ? 'sensors' : 'sensor'} ${listed(plan, sensors)}`;
  return [{ remedy: { kind: 'release', sensors: idsOf(sensors) }, action }];
}

/** One idea for each kind from a shop that is enough alone, since a household may prefer any. Failing that, a mixture. */
export async function add(scope: Scope): Promise<Idea[]> {
  // A presence sensor in place of a motion one is a smaller change than one next door.
  const watched = new Set(scope.plan.sensors.filter(watchesArea).flatMap(({ covers }) => covers));
  const isNext = (sensor: Sensor) =>
    Number(isFromShop(sensor) && !(watchesArea(sensor) && sensor.covers.some((place) => watched.has(place))));
  const missing = missingSensors(scope.plan).sort((a, b) => isNext(a) - isNext(b));
  const widened = after(scope, { kind: 'add', sensors: missing });
  if (!widened || !(await isMeetable(widened))) return [];
  const heldBack = (wanted: Sensor[]): Scope => {
    const unwanted = new Set(idsOf(missing.filter((sensor) => !wanted.includes(sensor))));
    const sensors = widened.prepared.problem.sensors.map(
      (one): ProblemSensor => (unwanted.has(one.id) ? { ...one, use: 'never' } : one),
    );
    return { ...widened, prepared: widened.prepared.variant({ sensors }) };
  };
  const ideas: Idea[] = [];
  for (const ofKind of groupBy(missing.filter(isFromShop), ({ kind }) => kind).values()) {
    const sensors = await fewestToFree(heldBack(ofKind), ofKind, 'never');
    if (sensors.length > 0) ideas.push(adding(scope.plan, sensors));
  }
  return ideas.length > 0 ? ideas : [adding(scope.plan, await fewestToFree(widened, missing, 'never'))];
}

export function adding(plan: Plan, sensors: Sensor[]): Idea {
  const { place, door } = namesOf(plan);
  const described = (sensor: Sensor) => {
    const where = watchesArea(sensor) ? `in ${listOf(sensor.covers.map(place))}` : `on ${door(sensor.door)}`;
    return `${SENSOR_KINDS[sensor.kind].noun} ${where}`;
  };
  return { remedy: { kind: 'add', sensors }, action: `Add ${listOf(sensors.map(described))}` };
}

export async function raiseCap({ plan: { goal }, prepared: scope }: Scope): Promise<Idea[]> {
  if (goal.maxSensors === null) return [];
  const unpriced = scope.variant({ sensors: scope.problem.sensors.map((sensor) => ({ ...sensor, cost: 1 })) });
  const fewest = await learn(unpriced, { spares: goal.spares });
  if (fewest.status !== 'optimal') return [];
  const maxSensors = fewest.selection.length;
  return [
    {
      remedy: { kind: 'goal', goal: { ...goal, maxSensors } },
      action: `Allow up to ${countOf(maxSensors, 'sensor')}`,
    },
  ];
}

export async function lowerSpares({ plan: { goal }, prepared: scope }: Scope): Promise<Idea[]> {
  let spares = -1;
  while (spares + 1 < goal.spares && (await canBeMet(scope, { ...goal, spares: spares + 1 }))) spares++;
  if (spares < 0) return [];
  const action = spares ? `Plan for only ${countOf(spares, 'dead sensor')}` : 'Do without spares';
  return [{ remedy: { kind: 'goal', goal: { ...goal, spares } }, action }];
}

/**
 * Every sensor that could be added, the plainest kinds first. A door whose beam was ruled out is offered no other.
 * Ids follow from the plan, so that the same plan is always offered the same.
 */
export function missingSensors(plan: Plan): Sensor[] {
  const unwanted = new Set(plan.sensors.flatMap((one) => (watchesDoor(one) && one.use === 'never' ? one.door : [])));
  return kindsFor(plan)
    .flatMap((kind) => missingCandidates(plan, kind, (spot) => freeId(`${kind}-at-${spot}`, plan.sensors)))
    .filter((sensor) => watchesArea(sensor) || !unwanted.has(sensor.door));
}
