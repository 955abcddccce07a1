import { successor } from '../automata/dfa.ts';
import type { Move } from '../plan/moves.ts';
import { namesOf } from '../plan/names.ts';
import type { Plan } from '../plan/plan.ts';
import { automatonOf, type RoutineAutomaton } from '../plan/routines/compile-routine.ts';
import { following } from '../plan/routines/logic.ts';
import { enabledWishes, isAlert, isSecret, routinesOfWish, type Wish, wishFault } from '../plan/wishes.ts';
import { minuteOf } from '../text/times.ts';
import { occurrencesOf } from './alerts.ts';
import { type Arc, type Branch, explore, type GivenEvent, type Node, strikeEvents } from './branch.ts';
import type { Setting, Whereabouts } from './setting.ts';

/** One source of the carer's news. */
interface Feed extends RoutineAutomaton {
  /** What a step of the automaton tells, if anything. */
  tells(state: number, letter: number, move: Move): string | null;
  /** A `lasts` alert, whose silence says that its routine was never true for long. */
  isTimer?: boolean;
}

function feedsOf({ plan, moveIndex }: Setting, wish: Wish): Feed[] {
  const automaton = (routine: string) => automatonOf(plan, following(routine), 'plain', moveIndex);
  const answerAfter = ({ dfa }: RoutineAutomaton, state: number, letter: number) =>
    dfa.accepting[successor(dfa, state, letter)];
  if (!isAlert(wish)) {
    return wish.routines.map(automaton).map((own) => ({
      ...own,
      tells: (state, letter) => (answerAfter(own, state, letter) === own.dfa.accepting[state] ? null : 'changes'),
    }));
  }
  if (wish.when === 'happens' || wish.when === 'still') {
    const { occurs, ...own } = occurrencesOf(plan, wish, moveIndex);
    return [{ ...own, tells: (state, letter) => (occurs(state, letter) ? 'happens' : null) }];
  }
  const own = automaton(wish.routine);
  if (wish.when === 'lasts') return [{ ...own, tells: () => null, isTimer: true }];
  const isDue = ({ action }: Move) => action?.kind === 'strike' && action.minute === minuteOf(wish.time);
  // A window may open or close on that very strike, so the answer on either side of it counts as told.
  const tells: Feed['tells'] = (state, letter, move) =>
    isDue(move) ? `${own.dfa.accepting[state]} ${answerAfter(own, state, letter)}` : null;
  return [{ ...own, tells }];
}

const toldWishes = (plan: Plan) =>
  enabledWishes(plan).filter((wish) => !isSecret(wish) && wishFault(plan, wish) === null);

/** What an event of the carer's `says`, with its feed named, such as "In the bathroom: timer starts". */
export function describeNews(plan: Plan, says: string): string {
  const subjects = toldWishes(plan).flatMap((wish) =>
    isAlert(wish) && wish.when === 'still' ? 'Movement' : routinesOfWish(wish).map(namesOf(plan).routine),
  );
  const [feed, ...what] = says.split(' ');
  const words = what.map(
    (word) => ({ true: 'yes', false: 'no', starts: 'timer starts', stops: 'timer stops' })[word] ?? word,
  );
  return `${subjects[Number(feed) - 1]}: ${[...new Set(words)].join(' then ')}`;
}

/**
 * The home as the carer sees it, through the strikes, the alerts and the must-knows' answers. No sensor plays a part.
 *
 * A timer is `running` for at least as long as its routine is true, and is seen to start and stop. A secret's walk can
 * run it for no longer than it must, so the cover story may follow the routine only while the secret does.
 */
export function carerBranch(setting: Setting): Branch {
  const { plan, movesFrom } = setting;
  const feeds = toldWishes(plan).flatMap((wish) => feedsOf(setting, wish));
  const news = (feed: number, what: string): GivenEvent => ({ by: 'carer', says: `${feed + 1} ${what}` });
  const mustRun = (states: number[]) =>
    feeds.map(({ dfa, isTimer }, at) => isTimer === true && dfa.accepting[states[at]!] === true);

  function at(here: Whereabouts, states: number[], running: boolean[]): Node {
    const moveArcs = (move: Move, next: Whereabouts): Arc[] => {
      const letters = feeds.map(({ alphabet }) => alphabet.letterOf(move));
      const after = feeds.map(({ dfa }, feed) => successor(dfa, states[feed]!, letters[feed]!));
      if (mustRun(after).some((must, feed) => must && !running[feed])) return [];
      const told = feeds.flatMap(({ tells }, feed) => {
        const what = tells(states[feed]!, letters[feed]!, move);
        return what === null ? [] : [news(feed, what)];
      });
      return [{ to: at(next, after, running), role: 'move', move, given: [...strikeEvents(move), ...told] }];
    };
    const timerArcs = (must: boolean, feed: number): Arc[] =>
      feeds[feed]?.isTimer && !must
        ? [
            {
              to: at(here, states, running.with(feed, !running[feed])),
              role: running[feed] ? 'timer-stop' : 'timer-start',
              given: [news(feed, running[feed] ? 'stops' : 'starts')],
            },
          ]
        : [];
    return {
      key: `${states} ${running} ${here.period} ${here.place}`,
      label: here.place,
      isAtRest: true,
      arcs: () => [
        ...movesFrom(here).flatMap(([move, next]) => moveArcs(move, next)),
        ...mustRun(states).flatMap(timerArcs),
      ],
    };
  }

  const first = feeds.map(() => 0);
  const tooLarge = 'The carer is told too many different things for a secret from the carer to be checked.';
  return explore('carer', at(setting.start, first, mustRun(first)), tooLarge);
}
