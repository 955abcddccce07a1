// What a simulated life really came to, and where the monitor fell short of it.

import { successor } from '../../automata/dfa.ts';
import { firstIndexWhere } from '../../collections/lists.ts';
import { movesAndActionsOf } from '../../plan/actions.ts';
import { indexable, itemWithId } from '../../plan/ids.ts';
import { indexMoves, type MoveIndex } from '../../plan/move-index.ts';
import type { Move } from '../../plan/moves.ts';
import type { Plan } from '../../plan/plan.ts';
import { automatonOf, type RoutineAutomaton } from '../../plan/routines/compile-routine.ts';
import { following } from '../../plan/routines/logic.ts';
import { occurrencesOf } from '../../sensing/alerts.ts';
import type { Raised } from '../alarms.ts';
import type { Program, WatchedAlert } from '../program.ts';
import type { Replay } from '../replay.ts';
import { MINUTE, nextStrike, type Stretch } from '../wall-clock.ts';
import type { Step } from './devices.ts';
import type { Simulation } from './simulate.ts';

/** A stretch in which she had settled, and the monitor's answer was not the true one. */
export interface Slip extends Stretch {
  routine: string;
  kind: 'wrong' | 'unsure';
}

export type Call = Pick<Raised, 'time' | 'alert'>;

export interface Score {
  /** One for each routine each time that she settles. It is wrong or unsure if the answer is, at any time until she moves. */
  moments: { all: number; wrong: number; unsure: number };
  slips: Slip[];
  /** The alerts that her life called for, those of them that never came, and those that came with no cause. */
  called: Call[];
  missed: Call[];
  needless: Raised[];
}

interface Spell extends Stretch {
  holds: boolean;
}

/** Compares a replay with the life that made its rows. Only the program's routines are evaluated, and so no secret. */
export function scoreOf(given: Plan, program: Program, life: Simulation, replay: Replay): Score {
  const plan = indexable(given);
  const doors = new Set(plan.doors.map(({ id }) => id));
  const repertoire = { strikes: program.strikes, opened: doors, openedInPassing: doors, stirs: true };
  const moveIndex = indexMoves(plan, movesAndActionsOf(plan, repertoire));
  const settling = Math.max(3 * MINUTE, ...program.sensors.map(({ hold }) => hold + program.quiet + MINUTE / 4));
  const moves = life.steps.filter(({ move }) => !move.action || wakesSensor(program, move)).map(({ time }) => time);

  const moments = { all: 0, wrong: 0, unsure: 0 };
  const slips: Slip[] = [];
  const spellsOf = new Map<number, Spell[]>();
  for (const { id: routine, tracker } of program.routines) {
    const spells = spellsIn(life, automatonOf(plan, following(routine), 'plain', moveIndex));
    spellsOf.set(tracker, spells);
    const changes = replay.changes.filter((change) => change.routine === routine);
    for (const { from, to, holds } of spells.flatMap((spell) => settledIn(spell, moves, settling))) {
      const first = firstIndexWhere(changes, ({ time }) => time > from) - 1;
      const given = changes.slice(
        first,
        firstIndexWhere(changes, ({ time }) => time >= to),
      );
      const own = given.flatMap(({ time, answer }, at): Slip[] => {
        if (answer === (holds ? 'yes' : 'no')) return [];
        const kind = answer === 'unsure' ? 'unsure' : 'wrong';
        return [{ routine, kind, from: Math.max(from, time), to: given[at + 1]?.time ?? to }];
      });
      moments.all++;
      if (own.length > 0) moments[own.some(({ kind }) => kind === 'wrong') ? 'wrong' : 'unsure']++;
      slips.push(...own);
    }
  }

  /** With `leeway`, each alert that counts minutes waits that much longer. */
  const calls = (leeway: number) =>
    program.alerts.flatMap((alert) => {
      const eased = 'wait' in alert ? { ...alert, wait: Math.max(1, alert.wait + leeway) } : alert;
      const spells = spellsOf.get(alert.tracker) ?? [];
      return callsFor(eased, alert.when === 'lasts' ? overBreaks(spells, leeway) : spells, {
        plan,
        program,
        life,
        moveIndex,
      })
        .filter((time) => time < life.to)
        .map((time) => ({ time: 'wait' in alert ? time - leeway : time, alert: alert.id }));
    });
  /** Events that come close together may be told as one, and none is told before she has settled. */
  const patience = 10 * MINUTE + settling;
  const lacking = <One extends Call>(these: One[], those: Call[]) =>
    these.filter(({ time, alert }) => !those.some((it) => it.alert === alert && Math.abs(it.time - time) <= patience));
  return {
    moments,
    slips: slips.sort((a, b) => a.from - b.from),
    called: calls(0).sort((a, b) => a.time - b.time),
    // A stay that ends just as its time is up may fairly go either way.
    missed: lacking(calls(settling), replay.alerts),
    needless: lacking(replay.alerts, calls(-settling)),
  };
}

/** A sensor may report with no cause as its hours begin, and then the monitor must settle as it does after a move. */
function wakesSensor({ strikes, sensors }: Program, { action }: Move): boolean {
  if (action?.kind !== 'strike') return false;
  const before = strikes.indexOf(action.minute);
  return sensors.some(
    ({ senses, awake }) => senses !== 'opens' && !awake[before] && awake[(before + 1) % awake.length],
  );
}

/** The stretches in which a routine was true, and false, by turns. */
function spellsIn({ from, to, steps }: Simulation, { dfa, alphabet }: RoutineAutomaton): Spell[] {
  let state = 0;
  let last = { from, to, holds: dfa.accepting[state] === true };
  const spells = [last];
  for (const { time, move } of steps) {
    state = successor(dfa, state, alphabet.letterOf(move));
    if ((dfa.accepting[state] === true) === last.holds) continue;
    last.to = time;
    last = { from: time, to, holds: !last.holds };
    spells.push(last);
  }
  return spells;
}

/** The parts of a spell that come long enough after its start, and after her last move. */
function settledIn(spell: Spell, moves: readonly number[], settling: number): Spell[] {
  const firstFrom = (time: number) => firstIndexWhere(moves, (one) => one >= time);
  const cuts = [spell.from, ...moves.slice(firstFrom(spell.from), firstFrom(spell.to)), spell.to];
  return cuts
    .slice(1)
    .flatMap((to, at) => (cuts[at]! + settling < to ? { ...spell, from: cuts[at]! + settling, to } : []));
}

/**
 * A break in which she never settles may go unseen. With a positive leeway, the spell after a shorter break is left
 * out; with a negative one, each spell runs on over such breaks.
 */
function overBreaks(spells: Spell[], leeway: number): Spell[] {
  const isBrief = (at: number) =>
    at > 0 && at < spells.length - 1 && spells[at]!.to - spells[at]!.from < Math.abs(leeway);
  const endOf = (at: number): number => (isBrief(at + 1) ? endOf(at + 2) : spells[at]!.to);
  return leeway > 0
    ? spells.filter((_, at) => !isBrief(at - 1))
    : spells.map((spell, at) => ({ ...spell, to: endOf(at) }));
}

interface Lived {
  plan: Plan;
  program: Program;
  life: Simulation;
  moveIndex: MoveIndex;
}

/** When an alert should have been raised. `spells` are its routine's. */
function callsFor(alert: WatchedAlert, spells: Spell[], lived: Lived): number[] {
  const { program, life } = lived;
  const strikes = life.steps.flatMap(({ time, move: { action } }) =>
    action?.kind === 'strike' ? { time, ends: program.strikes.indexOf(action.minute) } : [],
  );
  switch (alert.when) {
    case 'lasts':
      return spells.flatMap(({ from, to, holds }) => (holds && from + alert.wait < to ? from + alert.wait : []));
    case 'not-by': {
      const holdsAt = (time: number) => spells[firstIndexWhere(spells, ({ to }) => to > time)]?.holds;
      const due = strikes.filter(({ ends }) => ends === alert.period).map(({ time }) => time);
      return due.filter((time) => !holdsAt(alert.isBeforeStrike ? time - 1 : time));
    }
    case 'happens': {
      const calls: number[] = [];
      for (const { time } of eventsOf(alert, lived))
        if (time - (calls.at(-1) ?? -Infinity) >= alert.gap) calls.push(time);
      return calls;
    }
    case 'still': {
      const { during, wait } = alert;
      const isOpenAfter = (period: number) => during[(period + 1) % during.length] === true;
      const restarts = [
        { time: life.from, isOpen: during[nextStrike(program.strikes, life.from, program.timeZone).period] },
        ...strikes.flatMap(({ time, ends }) =>
          during[ends] === isOpenAfter(ends) ? [] : { time, isOpen: isOpenAfter(ends) },
        ),
        ...eventsOf(alert, lived).map(({ time }) => ({ time, isOpen: true })),
      ].sort((a, b) => a.time - b.time);
      return restarts.flatMap(({ time, isOpen }, at) =>
        isOpen && time + wait <= (restarts[at + 1]?.time ?? life.to) ? time + wait : [],
      );
    }
  }
}

/** The steps that are the event of a `happens` or a `still` alert. */
function eventsOf({ id }: WatchedAlert, { plan, life, moveIndex }: Lived): Step[] {
  const { dfa, alphabet, occurs } = occurrencesOf(plan, itemWithId(plan.alerts ?? [], id), moveIndex);
  let state = 0;
  return life.steps.filter(({ move }) => {
    const [before, letter] = [state, alphabet.letterOf(move)];
    state = successor(dfa, before, letter);
    return occurs(before, letter);
  });
}
