import { brokenDoorWarning, doubtWarning, startWarning } from '../plan/drawing-warnings.ts';
import { fieldWarnings } from '../plan/field-faults.ts';
import { unreachablePlaces } from '../plan/moves.ts';
import type { Plan } from '../plan/plan.ts';
import { Stopped, unlessStopped } from '../solver/pacer.ts';
import { unreachableVertices } from '../solver/world-graph.ts';
import { unknownFieldWarnings } from '../text/unknown-fields.ts';
import { countOf, listOf } from '../text/words.ts';
import { type Caution, cautionsOf } from './cautions.ts';
import type { Context } from './context.ts';
import { type StatedWish, statedWishes } from './standings.ts';

const NAMED_PLACES = 10;

export interface Warnings {
  lines: string[];
  /** Null if they could not be worked out. */
  cautions: Caution[] | null;
}

const graveProvisos = (wishes: readonly StatedWish[]): string[] =>
  wishes.flatMap(({ title, enabled, provisos }) =>
    provisos.filter(({ isGrave }) => enabled && isGrave).map(({ message }) => `${title}: ${message}`),
  );

/** With the plan that the context is of, what is doubtful in its drawing is told too. */
export async function warningsOf(context: Context, plan?: Plan | null): Promise<Warnings> {
  const { prepared, names } = context;
  const { vertices } = prepared.problem.world;
  const cutOff = plan
    ? unreachablePlaces(plan)
    : unreachableVertices(prepared.world).map((vertex) => vertices[vertex]!);
  const places = cutOff.map(names.place);
  const named = places.slice(0, NAMED_PLACES);
  if (places.length > named.length) named.push(countOf(places.length - named.length, 'other'));
  const lines = [
    ...unknownFieldWarnings(prepared.problem),
    ...(plan ? [...fieldWarnings(plan), startWarning(plan), doubtWarning(plan), brokenDoorWarning(plan)] : []),
    places.length > 0 ? `${listOf(named)} cannot be reached from the start.` : null,
    ...(plan ? graveProvisos(statedWishes(plan)) : []),
  ].filter((line) => line !== null);

  const cautions = await unlessStopped(cautionsOf(context));
  if (cautions instanceof Stopped)
    return {
      lines: [...lines, `Meaningless requirements could not be looked for. ${cautions.message}`],
      cautions: null,
    };
  return {
    lines: [...lines, ...cautions.map(({ requirement, message }) => `${names.requirement(requirement)}: ${message}`)],
    cautions,
  };
}
