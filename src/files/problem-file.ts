import * as z from 'zod/mini';
import type { Itinerary, Problem } from '../solver/problem.ts';
import { InputError } from '../text/input-error.ts';
import { quoted } from '../text/words.ts';
import { LIMITS, refuseMoreThan } from './limits.ts';
import { latestVersion, migrated, PROBLEM_MIGRATIONS, versionsOf } from './migrations.ts';
import { unknownFieldsSchema, validatedWhole } from './unknown-fields.ts';
import { isObject, type Lookup, lookupOf } from './validation.ts';

export const PROBLEM_FORMAT = 'discreet-problem';
const VERSION = latestVersion(PROBLEM_MIGRATIONS);

const id = z.string().check(z.minLength(1));
const ids = z.array(id);

/** An amount of money: a number, or text with a decimal point or comma. */
export const costSchema = z.pipe(
  z.pipe(
    z.union([z.number(), z.string().check(z.regex(/^\s*-?\d+([.,]\d{1,2})?\s*$/, 'must be a number such as 1.50'))], {
      error: 'must be a number',
    }),
    z.transform((cost) => (typeof cost === 'string' ? Number(cost.replace(',', '.')) : cost)),
  ),
  z.number().check(
    z.gte(0, 'must not be negative'),
    z.lte(LIMITS.cost),
    z.refine((cost) => Math.abs(cost * 100 - Math.round(cost * 100)) < 1e-6, 'must have at most two decimals'),
  ),
);

const transition = z.object({
  from: id,
  on: z.union([ids, z.literal('else')], { error: 'must be a list of edge ids or "else"' }),
  to: id,
});

export const problemSchema = z.object({
  format: z.literal(PROBLEM_FORMAT),
  version: z.literal(versionsOf(PROBLEM_MIGRATIONS)),
  name: z.optional(z.string()),
  world: z.object({ start: id, vertices: ids, edges: z.array(z.object({ id, from: id, to: id, events: ids })) }),
  sensors: z.array(
    z.object({
      id,
      events: ids,
      cost: z._default(costSchema, 1),
      use: z._default(z.enum(['optional', 'always', 'never', 'given']), 'optional'),
    }),
  ),
  itineraries: z.array(z.object({ id, start: id, accepting: ids, transitions: z.array(transition) })),
  constraints: z.array(z.object({ id, kind: z.enum(['discriminate', 'conflate']), a: id, b: id })),
  unknownFields: unknownFieldsSchema,
});

export function readProblem(stored: unknown): Problem {
  const value =
    isObject(stored) && stored.format === PROBLEM_FORMAT ? migrated(stored, PROBLEM_MIGRATIONS, 'problem') : stored;
  if (isObject(value) && value.format === PROBLEM_FORMAT) {
    refuseMoreThan(LIMITS.vertices, isObject(value.world) && value.world.vertices, 'vertices', 'This problem');
    refuseMoreThan(LIMITS.sensors, value.sensors, 'sensors', 'This problem');
  }
  const { format: _format, version: _version, ...problem } = validatedWhole(problemSchema, value, 'problem');
  refuseBadReferences(problem);
  return problem;
}

/** The value that `readProblem` reads. */
export const versionedProblem = (problem: object) => ({ format: PROBLEM_FORMAT, version: VERSION, ...problem });

export function writeProblem(problem: Problem): string {
  return `${JSON.stringify(versionedProblem(problem), null, 2)}\n`;
}

function refuseBadReferences({ world, sensors, itineraries, constraints }: Problem): void {
  const needVertex = lookupOf(world.vertices, 'vertex');
  const needEdge = lookupOf(world.edges, 'edge');
  const needItinerary = lookupOf(itineraries, 'itinerary');
  lookupOf(sensors, 'sensor');
  lookupOf(constraints, 'constraint');
  needVertex(world.start, `The world's "start"`);

  const owners = new Map<string, string>();
  for (const { id, events } of sensors)
    for (const event of events) {
      const owner = owners.get(event) ?? id;
      if (owner !== id)
        throw new InputError(`The event ${quoted(event)} belongs to two sensors, ${quoted(owner)} and ${quoted(id)}.`);
      owners.set(event, id);
    }
  for (const { id, from, to, events } of world.edges) {
    for (const vertex of [from, to]) needVertex(vertex, `The edge ${quoted(id)}`);
    const stray = events.find((event) => !owners.has(event));
    if (stray) throw new InputError(`The event ${quoted(stray)} on the edge ${quoted(id)} belongs to no sensor.`);
  }
  for (const itinerary of itineraries) refuseBadTransitions(itinerary, needEdge);
  for (const { id, a, b } of constraints)
    for (const itinerary of [a, b]) needItinerary(itinerary, `The constraint ${quoted(id)}`);
}

function refuseBadTransitions({ id, start, transitions }: Itinerary, needEdge: Lookup): void {
  const owner = `The itinerary ${quoted(id)}`;
  const states = new Set([start, ...transitions.flatMap(({ from, to }) => [from, to])]);
  refuseMoreThan(LIMITS.itineraryStates, [...states], 'states', owner);
  const targetsOf = new Map<string, Map<string | null, string>>();
  for (const { from, on, to } of transitions) {
    const targets = targetsOf.get(from) ?? new Map<string | null, string>();
    targetsOf.set(from, targets);
    for (const edge of on === 'else' ? [null] : on) {
      if (edge !== null) needEdge(edge, owner);
      if ((targets.get(edge) ?? to) !== to)
        throw new InputError(`${owner} has two transitions from ${quoted(from)} on ${quoted(edge ?? 'else')}.`);
      targets.set(edge, to);
    }
  }
}
