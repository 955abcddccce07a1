import { collisionIn } from '../analysis/conflict.ts';
import { rulesOf } from '../analysis/provisos.ts';
import { reasonsFor } from '../analysis/reasons.ts';
import { type Warnings, warningsOf } from '../analysis/warnings.ts';
import { waysOutOf } from '../analysis/ways-out/ways-out.ts';
import { priceOf } from '../plan/selection.ts';
import { ALTERNATIVES_CAP, equallyGood } from '../solver/learn/alternatives.ts';
import { learn } from '../solver/learn/learn.ts';
import { beyondThePaper, paper } from '../solver/paper.ts';
import type { PricedSelection, SearchProgress, SearchResult } from '../solver/result.ts';
import { withoutIsolates } from '../text/direction.ts';
import { InputError } from '../text/input-error.ts';
import { countOf } from '../text/words.ts';
import { type GoalFlags, type Input, leaningsFor, openInput } from './input.ts';
import {
  assumptionLines,
  costInWords,
  countsSensors,
  leaningWarnings,
  promiseLines,
  reasonLines,
  sensorList,
  standingsFor,
} from './prose.ts';
import { EXIT, printJson, printLines, printMessage, printWarnings } from './terminal.ts';

export interface SolveFlags extends GoalFlags {
  json?: boolean;
  all?: boolean;
  algorithm: 'learn' | 'paper';
  cache?: boolean;
  adaptive?: boolean;
}

/** One result, for scripts and for people. The lines hold explanations that scripts should not wait for. */
interface Report {
  exit: number;
  fields: object;
  warnings: string[];
  lines(): Promise<string[]>;
}

const PROGRESS_EVERY_MS = 2000;

export async function solveCommand(path: string, flags: SolveFlags): Promise<number> {
  if (flags.algorithm !== 'paper' && (flags.cache || flags.adaptive))
    throw new InputError(`--${flags.cache ? 'cache' : 'adaptive'} needs --algorithm paper.`);
  const input = await openInput(path, flags);
  const { prepared, demands } = input.context;
  const beyond = flags.algorithm === 'paper' && beyondThePaper(prepared.problem, demands);
  if (beyond) throw new InputError(`The paper's algorithm has no notion of ${beyond}. Use --algorithm learn.`);

  const problemWarnings = await warningsOf(input.context, input.plan);
  const before = { ...prepared.stats };
  const options = { ...demands, onProgress: progressPrinter(input) };
  const result = await (flags.algorithm === 'paper'
    ? paper(prepared, { ...options, cache: flags.cache, adaptive: flags.adaptive })
    : learn(prepared, { ...options, preferred: input.plan?.picked }));
  const stats = {
    ...prepared.stats,
    ms: Math.round(10 * (performance.now() - input.parsedAt)) / 10,
    checks: prepared.stats.checks - before.checks,
    automata: prepared.stats.automata - before.automata,
  };

  const report = await reportOn(input, result, problemWarnings, flags);
  const warnings = [...problemWarnings.lines, ...report.warnings].map(withoutIsolates);
  if (flags.json) printJson({ status: result.status, ...report.fields, warnings, stats });
  else {
    const doubt = warnings.length === 0 ? [] : ['', 'Read the warnings before you rely on this answer.'];
    printLines([...(await report.lines()), ...doubt]);
    printWarnings(warnings);
  }
  return report.exit;
}

function progressPrinter(input: Input): (progress: SearchProgress) => void {
  let last = performance.now();
  return ({ lowerBound, best }) => {
    if (performance.now() - last < PROGRESS_EVERY_MS) return;
    last = performance.now();
    const sofar = best ? `; the best so far takes ${costInWords(input, best.cost)}` : '';
    printMessage(`Searching: it takes at least ${costInWords(input, lowerBound)}${sofar}.`);
  };
}

async function reportOn(input: Input, result: SearchResult, warnings: Warnings, { all }: SolveFlags): Promise<Report> {
  if (result.status === 'optimal') return optimalReport(input, result, warnings, all);
  if (result.status === 'infeasible') return infeasibleReport(input);
  const { best, lowerBound, reason, message } = result;
  const found = best
    ? `Enough, but not proven best (${costInWords(input, best.cost)}): ${sensorList(input, best.selection)}.`
    : 'No selection was found, and none is ruled out.';
  return {
    exit: EXIT.stopped,
    fields: { selection: best?.selection ?? null, cost: best?.cost ?? null, lowerBound, reason },
    warnings: [],
    lines: async () => [`Stopped. ${message}`, found, `It takes at least ${costInWords(input, lowerBound)}.`],
  };
}

async function optimalReport(
  input: Input,
  { selection, cost }: PricedSelection,
  warnings: Warnings,
  all = false,
): Promise<Report> {
  const { context } = input;
  const ties = all ? await equallyGood(context.prepared, context.demands, selection) : null;
  const limit = ties?.selections.length === ALTERNATIVES_CAP ? `the cap of ${ALTERNATIVES_CAP}` : 'a limit';
  const leanings = await leaningsFor(input, selection);
  const count = countOf(selection.length, 'sensor');
  const headline = countsSensors(input)
    ? `${count}: the fewest that meet every requirement.`
    : `${count} for ${costInWords(input, cost)}: the cheapest that meet every requirement.`;
  return {
    exit: EXIT.success,
    fields: {
      selection,
      cost,
      price: input.plan ? priceOf(input.plan, selection) : undefined,
      alternatives: ties?.selections,
      alternativesComplete: ties?.complete,
    },
    warnings: [
      ...leaningWarnings(input, leanings),
      ...(ties && !ties.complete ? [`The list of equally good selections stopped at ${limit}.`] : []),
    ],
    lines: async () => [
      headline,
      ...reasonLines(input, selection, await reasonsFor(context, selection)),
      ...(ties ? ['', `Equally good (${ties.selections.length}${ties.complete ? '' : ' shown'})`] : []),
      ...(ties?.selections.map((tie) => `  ${sensorList(input, tie)}`) ?? []),
      ...(input.plan ? promiseLines(standingsFor(input, warnings, leanings, () => true)) : []),
      '',
      ...assumptionLines(input, selection),
    ],
  };
}

async function infeasibleReport({ context, plan }: Input): Promise<Report> {
  const collision = await collisionIn(context);
  const { requirements, minimal, message, cause } = collision;
  return {
    exit: EXIT.unmet,
    fields: { conflict: requirements, conflictMinimal: minimal },
    warnings: minimal ? [] : ['The conflict may not be minimal: narrowing it down stopped at a limit.'],
    lines: async () => {
      const ways = plan ? await waysOutOf(plan, context, collision) : [];
      const faulty = plan && cause ? rulesOf(plan, cause.routines) : [];
      const lines = [
        ...faulty.map(({ name, rule }) => `  Change “${name}”. Its rule is now: ${rule}.`),
        ...ways.map(({ action, result }) => `  ${action}. ${result}`),
      ];
      const headline = cause ? 'A routine needs mending.' : 'No set of sensors can do this.';
      return [headline, message, ...(lines.length ? ['', 'Ways out', ...lines] : [])];
    },
  };
}
