import { failureOf } from '../analysis/failure.ts';
import type { Leaning } from '../analysis/leanings.ts';
import { isPlainlyKept } from '../analysis/standings.ts';
import { type Warnings, warningsOf } from '../analysis/warnings.ts';
import { groupBy } from '../collections/lists.ts';
import { foldName } from '../plan/names.ts';
import type { Constraint } from '../solver/problem.ts';
import { type CheckResult, check } from '../solver/questions.ts';
import { withoutIsolates } from '../text/direction.ts';
import { InputError } from '../text/input-error.ts';
import { quoted } from '../text/words.ts';
import { type GoalFlags, type Input, leaningsFor, openInput } from './input.ts';
import { failureLines, leaningWarnings, ruleLines, sensorList, standingsFor } from './prose.ts';
import { EXIT, printJson, printLines, printMessage } from './terminal.ts';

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
  const selection = sensorsNamed(input, flags.sensors);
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
    for (const warning of lines) printMessage(`Warning: ${warning}`);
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

/** Reads a list of ids, or of a plan's names. Since those may hold commas, the longest run that names one is taken. */
function sensorsNamed({ context, plan }: Input, list: string): string[] {
  const all = context.prepared.whole.sensors.map(({ id }) => id);
  const ids = new Set(all);
  const byName = new Map(plan ? all.map((id) => [foldName(context.names.sensor(id)), id]) : []);
  const find = (text: string) => [text, text.trim()].find((id) => ids.has(id)) ?? byName.get(foldName(text.trim()));
  const mostPieces = [...all, ...byName.keys()].reduce((most, text) => Math.max(most, text.split(',').length), 1);

  const chosen = new Set<string>();
  for (const pieces = list.split(','); pieces.length; ) {
    let taken = Math.min(mostPieces, pieces.length);
    while (taken > 1 && !find(pieces.slice(0, taken).join())) taken--;
    const text = pieces.splice(0, taken).join();
    const id = find(text);
    if (id) chosen.add(id);
    else if (text.trim()) throw new InputError(`There is no sensor ${quoted(text.trim())}.`);
  }
  return context.prepared.problem.sensors.map(({ id }) => id).filter((id) => chosen.has(id));
}
