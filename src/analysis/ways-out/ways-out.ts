import type { Plan } from '../../plan/plan.ts';
import { priceOf } from '../../plan/selection.ts';
import { enabledWishes, keepingWishes, wishWithId } from '../../plan/wishes.ts';
import { learn } from '../../solver/learn/learn.ts';
import { Stopped, unlessStopped } from '../../solver/pacer.ts';
import { formatMoney } from '../../text/money.ts';
import { countOf } from '../../text/words.ts';
import type { Caution } from '../cautions.ts';
import { type Context, demandsOf } from '../context.ts';
import { otherHours, sensorHours } from './hours.ts';
import { shutOutPets, stricterHabits } from './household.ts';
import type { Idea, Remedy } from './remedy.ts';
import { after, isMeetable, type Scope, type Seeker } from './scope.ts';
import { add, allow, lowerSpares, raiseCap, release } from './sensors.ts';
import { fromCarerOnly, nearestWish, otherWordings } from './wishes.ts';

/** A remedy that was tried, with the answer that it leads to, or null if another conflict remains. */
export interface WayOut extends Omit<Idea, 'note'> {
  /** What follows, such as "Then 5 sensors do it.", and what that asks or gives up. */
  result: string;
  selection: string[] | null;
}

/** Edits that end a conflict. Each is applied and solved; any that a limit cuts short is left out. */
export async function waysOutOf(
  plan: Plan,
  context: Context,
  { requirements, cause }: { requirements: string[]; cause?: Caution },
): Promise<WayOut[]> {
  const conflict = requirements.map((id) => wishWithId(plan, id));
  const whole = { plan, prepared: context.prepared };
  const scopes = [whole];
  if (conflict.length < enabledWishes(plan).length) {
    scopes.push({
      plan: keepingWishes(plan, ({ id }) => requirements.includes(id)),
      prepared: context.keeping(requirements),
    });
  }
  /** An edit that mends the whole plan is better than one that only ends this conflict. */
  const widest = (seek: Seeker) => async () => {
    for (const scope of scopes) {
      const ideas = await seek(scope);
      if (ideas.length > 0) return ideas;
    }
    return [];
  };
  const drops = requirements.map(
    (requirement): Idea => ({
      remedy: { kind: 'drop', requirement },
      action: `Switch off “${context.names.requirement(requirement)}”`,
    }),
  );

  // The slowest come last, so that they cannot use up the others' time.
  const searches = [
    async () => (cause ? otherWordings(whole, conflict, cause) : []),
    ...[allow, release, raiseCap, lowerSpares].map(widest),
    async () => drops,
    ...(cause
      ? []
      : [
          (scope: Scope) => sensorHours(scope, conflict),
          (scope: Scope) => otherHours(scope, conflict),
          add,
          stricterHabits,
          shutOutPets,
        ].map(widest)),
    ...(cause ? [] : [nearestWish, fromCarerOnly].map((seek) => () => seek(whole, conflict))),
  ];
  const ways: WayOut[] = [];
  for (const search of searches) {
    const ideas = await unlessStopped(search());
    for (const idea of ideas instanceof Stopped ? [] : ideas) ways.push(...(await tryOut(whole, idea)));
  }
  // First what keeps every wish and ends in an answer, and last what gives a wish up.
  const rank = ({ remedy, selection }: WayOut) => (remedy.kind === 'drop' ? 2 : Number(selection === null));
  return ways.sort((a, b) => rank(a) - rank(b));
}

async function tryOut(whole: Scope, { note, ...idea }: Idea): Promise<WayOut[]> {
  const edited = after(whole, idea.remedy);
  const answer = edited && (await learn(edited.prepared, { ...demandsOf(edited.plan), preferred: whole.plan.picked }));
  if (!answer || answer.status === 'stopped') return [];
  const selection = answer.status === 'optimal' ? answer.selection : null;
  const outcome = selection ? describeOutcome(edited.plan, selection) : 'Another conflict remains.';
  return [{ ...idea, selection, result: note ? `${outcome} ${note}` : outcome }];
}

function describeOutcome(plan: Plan, selection: string[]): string {
  if (selection.length === 0) return 'Then no sensors are needed.';
  const price = plan.goal.prefer === 'cheapest' ? `, for ${formatMoney(priceOf(plan, selection), plan.currency)}` : '';
  return `Then ${countOf(selection.length, 'sensor does', 'sensors do')} it${price}.`;
}

/** The edit after which nothing rests on counting, if there is one. Sensors are added only if it takes them. */
export async function wayToStopCounting(whole: Scope): Promise<WayOut | null> {
  const goal: Remedy = { kind: 'goal', goal: { ...whole.plan.goal, noCounting: true } };
  const strict = after(whole, goal);
  const [added] = !strict || (await isMeetable(strict)) ? [] : await add(strict);
  const idea: Idea = added
    ? { remedy: { kind: 'several', remedies: [goal, added.remedy] }, action: `${added.action}, and count no crossings` }
    : { remedy: goal, action: 'Use a set that counts no crossings' };
  const [way] = await tryOut(whole, idea);
  return way?.selection ? way : null;
}
