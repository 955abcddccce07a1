import { describeRule, NEVER_DETECTED, notPromised } from '../analysis/agreement.ts';
import { assumptionsOf, householdRules } from '../analysis/assumptions.ts';
import type { Failure } from '../analysis/failure.ts';
import type { Leaning } from '../analysis/leanings.ts';
import type { Reason } from '../analysis/reasons.ts';
import { type Standing, type Standings, type StatedWish, standingsOf, statedWishes } from '../analysis/standings.ts';
import type { Warnings } from '../analysis/warnings.ts';
import { groupBy } from '../collections/lists.ts';
import type { Walk } from '../plan/moves.ts';
import { describeWalk } from '../plan/walks.ts';
import type { Constraint } from '../solver/problem.ts';
import { formatMoney } from '../text/money.ts';
import { countOf } from '../text/words.ts';
import type { Input } from './input.ts';

const PROBLEM_ASSUMPTIONS =
  'Assumes one person, who begins at the start and can use every way that is drawn and no other; sensors that lose ' +
  'no report; and an observer who sees the order of reports but not their times.';

/** Whether the best selection is simply the smallest. */
export const countsSensors = ({ context }: Input): boolean =>
  context.prepared.problem.sensors.every(({ cost }) => cost === 1);

/** A cost in the terms of the goal: "5 sensors", "€120" or "a cost of 120". */
export function costInWords(input: Input, cost: number): string {
  if (input.plan?.goal.prefer === 'cheapest') return formatMoney(cost, input.plan.currency);
  return countsSensors(input) ? countOf(cost, 'sensor') : `a cost of ${cost}`;
}

export const sensorList = ({ context }: Input, selection: readonly string[]): string =>
  selection.map(context.names.sensor).join(', ') || 'no sensors';

/** A plan's walk by its rooms, and a problem's by its edges, as several may join the same vertices. */
function walkInWords({ context, plan }: Input, walk: Walk): string {
  if (!walk.length) return `stays in ${context.names.place(plan?.start ?? context.prepared.problem.world.start)}`;
  return plan ? describeWalk(plan, walk) : walk.map(({ id }) => id).join(', ');
}

export const failureLines = (input: Input, { message, walks }: Failure): string[] => [
  `    ${message}`,
  ...walks.map(({ name, walk }) => `      ${name}: ${walkInWords(input, walk)}`),
];

const section = (title: string, lines: string[]) => (lines.length ? ['', title, ...lines] : []);

export function reasonLines(input: Input, selection: readonly string[], reasons: readonly Reason[]): string[] {
  const explained = ({ sensor, text, failure }: Reason) => [
    `  ${input.context.names.sensor(sensor)}: ${text}`,
    ...(failure ? failureLines(input, failure) : []),
  ];
  const chosen = reasons.filter(({ sensor }) => selection.includes(sensor));
  const others = reasons.filter(({ sensor }) => !selection.includes(sensor));
  const idle = others.filter(({ kind }) => kind === 'not-needed').map(({ sensor }) => sensor);
  return [
    ...section('Install', chosen.flatMap(explained)),
    ...section('Leave out', [
      ...others.filter(({ kind }) => kind !== 'not-needed').flatMap(explained),
      ...(idle.length ? [`  ${sensorList(input, idle)}: not needed`] : []),
    ]),
  ];
}

/** How each wish stands, given whether it holds. In a bare problem each constraint is a wish, with no rule to show. */
export function standingsFor(
  { context, plan }: Input,
  { cautions }: Warnings,
  leanings: Leaning[],
  holds: (id: string) => boolean | null,
): Standings {
  const bare = ({ id }: Constraint): StatedWish => ({ id, title: id, enabled: true, rules: [], provisos: [] });
  const wishes = plan ? statedWishes(plan) : context.prepared.problem.constraints.map(bare);
  const about = groupBy(cautions ?? [], ({ requirement }) => requirement);
  // With the cautions unknown, what holds may mean nothing.
  const settled = (id: string) => (cautions === null && holds(id) ? null : holds(id));
  return standingsOf(
    wishes,
    wishes.map(({ id }) => ({ id, holds: settled(id), cautions: about.get(id) ?? [] })),
    leanings,
  );
}

export const leaningWarnings = ({ context }: Input, leanings: Leaning[]): string[] =>
  leanings.map(({ id, message }) => `${context.names.requirement(id)}: ${message}`);

export const ruleLines = ({ rules, provisos }: Standing): string[] =>
  [...rules.map(describeRule), ...provisos.map(({ message }) => message)].map((line) => `    ${line}`);

/** What a plan's selection promises, each name with its rule, and what it does not. */
export function promiseLines(standings: Standings): string[] {
  const kept = [...standings.values()].filter(({ status }) => status === 'kept');
  return [
    ...section(
      'Promised',
      kept.flatMap((wish) => [`  ${wish.title}`, ...ruleLines(wish)]),
    ),
    ...section(
      'Not promised',
      notPromised(standings).map(({ title, why }) => `  ${title}. ${why}`),
    ),
    '',
    NEVER_DETECTED,
  ];
}

export function assumptionLines({ plan }: Input, selection: readonly string[]): string[] {
  if (!plan) return [PROBLEM_ASSUMPTIONS];
  const section = (title: string, sentences: string[]) =>
    sentences.length > 0 ? [title, ...sentences.map((one) => `  ${one}`)] : [];
  return [
    ...section('At home', householdRules(plan, selection)),
    ...section('Assumes', assumptionsOf(plan, selection)),
  ];
}
