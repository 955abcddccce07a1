import { failureOf } from '../analysis/failure.ts';
import type { Leaning } from '../analysis/leanings.ts';
import { isPlainlyKept } from '../analysis/standings.ts';
import { type Warnings, warningsOf } from '../analysis/warnings.ts';
import { groupBy } from '../collections/lists.ts';
import type { Constraint } from '../solver/problem.ts';
import { type CheckResult, check } from '../solver/questions.ts';
import { withoutIsolates } from '../text/direction.ts';
import { type GoalFlags, type Input, leaningsFor, openInput } from './input.ts';
import { failureLines, leaningWarnings, ruleLines, sensorList, standingsFor } from './prose.ts';
import { sensorsNamed } from './selection.ts';
import { EXIT, printJson, printLines, printWarnings } from './terminal.ts';

export interface CheckFlags extends GoalFlags {
  sensors: string;
  json?: boolean;
}

interface Judged {
  constraint: Constraint;
  result: CheckResult;
}

export async function checkCommand(path: string, flags: CheckFlags): Promise<number> {
  const input = await openInput(path, flags);
  const { prepared, demands, requirementOf } = input.context;
  const named = sensorsNamed(flags.sensors, prepared.whole.sensors, input.plan && input.context.names.sensor);
  const selection = prepared.problem.sensors.map(({ id }) => id).filter((id) => named.has(id));
  const warnings = await warningsOf(input.context, input.plan);
  const judged: Judged[] = [];
  for (const constraint of prepared.problem.constraints)
    judged.push({ constraint, result: await check(prepared, constraint, selection, demands.spares) });
  const satisfied = worstOf(judged)?.result.holds;
  const leanings = await leaningsFor(input, selection);
  const lines = [...warnings.lines, ...leaningWarnings(input, leanings)];

  if (flags.json) {
    const constraints = judged.map(({ constraint: { id }, result }) => ({
      id,
      requirement: input.plan ? requirementOf(id) : undefined,
      holds: result.holds,
      ...(result.holds === false && { witness: result.witness, dead: result.dead.length ? result.dead : undefined }),
    }));
    printJson({
      satisfied: satisfied === undefined || satisfied,
      constraints,
      warnings: lines.map(withoutIsolates),
    });
  } else {
    const verdict = satisfied === false ? 'Not satisfied' : satisfied === null ? 'Undecided' : 'Satisfied';
    printLines([
      `${verdict} with ${sensorList(input, selection)}.`,
      ...verdictLines(input, selection, judged, warnings, leanings),
    ]);
    printWarnings(lines);
  }
  return satisfied === false ? EXIT.unmet : satisfied === null ? EXIT.stopped : EXIT.success;
}

/** A failure outweighs a check that stopped. Undefined if all hold. */
const worstOf = (judged: Judged[]): Judged | undefined =>
  judged.find(({ result }) => result.holds === false) ?? judged.find(({ result }) => result.holds === null);

function verdictLines(
  input: Input,
  selection: string[],
  judged: Judged[],
  warnings: Warnings,
  leanings: Leaning[],
): string[] {
  const { context } = input;
  const byRequirement = groupBy(judged, ({ constraint }) => context.requirementOf(constraint.id));
  const worstFor = (id: string) => worstOf(byRequirement.get(id) ?? []);
  const standings = standingsFor(
    input,
    warnings,
    leanings,
    (id) => !worstFor(id) || (worstFor(id)?.result.holds ?? null),
  );
  return [...standings.values()].flatMap((standing) => {
    const { id, title, enabled } = standing;
    if (!enabled) return [`  Switched off: ${title}`];
    const worst = worstFor(id);
    if (worst?.result.holds === null) return [`  Undecided: ${title}`, `    ${worst.result.message}`];
    if (worst?.result.holds !== false)
      return [`  ${isPlainlyKept(standing) ? 'Holds' : 'Holds, with a warning'}: ${title}`, ...ruleLines(standing)];
    const failure = failureOf(context, { ...worst.result, constraint: worst.constraint }, selection);
    return [`  Fails: ${title}`, ...failureLines(input, failure)];
  });
}
