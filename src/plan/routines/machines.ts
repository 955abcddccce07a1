import type { Move } from '../moves.ts';
import type { PlaceId } from '../plan.ts';
import { ANYTHING, type Comparison, type Pattern, type SimpleCondition, type SketchMode } from './condition.ts';
import { patternMachine } from './pattern-machine.ts';
import type { Places, Reading, WalkMachine } from './reading.ts';

type Test = (move: Move) => boolean;

/** What each simple condition means, as machines that must all accept. */
export function machinesOf(condition: SimpleCondition, reading: Reading): WalkMachine[] {
  const { isIn, sees, breadth } = reading;
  const places = new Set('places' in condition ? condition.places : []);
  const isThere = (place: PlaceId) => isIn(place, places);
  switch (condition.kind) {
    case 'ends-in':
      return [lastly(isThere, sees, ({ to }) => isThere(to))];
    case 'ends-by-going': {
      const [from, to] = [new Set(condition.from), new Set(condition.to)];
      if (breadth === 'wide') return [lastTrip(from, to, reading)];
      return [
        lastly(
          () => false,
          sees,
          (move) => isIn(move.from, from) && isIn(move.to, to),
        ),
      ];
    }
    case 'enters':
    case 'moves-about-in':
    case 'opens-door':
    case 'uses-door':
      return [counting('at-least', 1, eventTest(condition, reading))];
    case 'never-enters':
      return [counting('exactly', 0, eventTest(condition, reading))];
    case 'enters-times':
      return [counting(condition.comparison, condition.times, eventTest(condition, reading))];
    case 'stays-put':
      return [staysPut(reading)];
    case 'stays-within': {
      const strays = counting('exactly', 0, (move) => sees(move) && !isThere(move.to));
      return [{ ...strays, startAt: (place) => Number(!isThere(place)) }];
    }
    case 'visits-in-order':
      return [inOrder(condition.steps, reading)];
    case 'sketch':
    case 'pattern': {
      const pattern = condition.kind === 'sketch' ? sketchPattern(condition.stops, condition.mode) : condition.pattern;
      return [patternMachine(pattern, reading), ...(breadth === 'narrow' ? [noticesGettingUp(pattern, reading)] : [])];
    }
  }
}

/** Whether a move is one of those that a condition counts. */
export function eventTest(condition: SimpleCondition, { enters, isIn, doorOpenedBy, breadth }: Reading): Test {
  if ('doors' in condition) {
    const doors = new Set<string | null>(condition.doors);
    return (move) => doors.has(condition.kind === 'opens-door' ? doorOpenedBy(move) : move.door);
  }
  const places = new Set('places' in condition ? condition.places : []);
  if (condition.kind !== 'moves-about-in') return (move) => enters(move, places);
  const stirs = ({ action }: Move) => (action ? action.kind === 'stir' : breadth === 'wide');
  return (move) => enters(move, places) || (stirs(move) && isIn(move.to, places));
}

/** Accepts when the last move that is seen passes the test. */
function lastly(atFirst: (place: PlaceId) => boolean, sees: Test, test: Test): WalkMachine<number> {
  return {
    startAt: (place) => Number(atFirst(place)),
    step: (passed, move) => (sees(move) ? Number(test(move)) : passed),
    accepts: (passed) => passed === 1,
  };
}

/** Counts the moves that pass the test, as far as one more than `times`. */
function counting(comparison: Comparison, times: number, test: Test): WalkMachine<number> {
  return {
    startAt: () => 0,
    step: (count, move) => (count <= times && test(move) ? count + 1 : count),
    accepts: (count) =>
      ({ 'at-least': count >= times, 'at-most': count <= times, exactly: count === times })[comparison],
  };
}

/** Read narrowly, someone who starts in bed stays in bed. Otherwise she stays in its room. */
function staysPut({ breadth, isZone }: Reading): WalkMachine<'in room' | 'in zone' | 'gone'> {
  return {
    startAt: (place) => (breadth === 'narrow' && isZone(place) ? 'in zone' : 'in room'),
    step: (state, { door, action }) => (!action && (door !== null || state === 'in zone') ? 'gone' : state),
    accepts: (state) => state !== 'gone',
  };
}

/** "Ends by going", read widely: steps between a room and its zones, before or after the last door, are part of the trip. */
function lastTrip(from: Places, to: Places, { sees, isIn }: Reading): WalkMachine<number> {
  const [SET_OFF, THROUGH_DOOR, ARRIVED] = [1, 2, 4];
  return {
    startAt: () => 0,
    step(state, move) {
      if (!sees(move)) return state;
      const turnsBack = move.door === null && from.has(move.to) && !isIn(move.from, from);
      const setOff = isIn(move.from, from) || (state & SET_OFF && !turnsBack);
      const trip = move.door === null ? (state & THROUGH_DOOR) | (setOff ? SET_OFF : 0) : setOff ? THROUGH_DOOR : 0;
      return trip && trip | (isIn(move.to, to) ? ARRIVED : 0);
    },
    accepts: (state) => state >= ARRIVED,
  };
}

/** Stepping out of a named zone arrives in its room. Read narrowly, it does so only if that zone was the last visit. */
function inOrder(steps: string[][], { isIn, sees, enters, breadth }: Reading): WalkMachine<number> {
  const wanted = steps.map((places) => new Set(places));
  function arrives(move: Move, done: number): boolean {
    const places = wanted[done];
    if (!places?.has(move.to) || !sees(move)) return false;
    return breadth !== 'narrow' || enters(move, places) || wanted[done - 1]?.has(move.from) === true;
  }
  return {
    startAt: (place) => Number(isIn(place, wanted[0]!)),
    step: (done, move) => (arrives(move, done) ? done + 1 : done),
    accepts: (done) => done === wanted.length,
  };
}

/**
 * A sketch or a pattern that goes nowhere is "stays put" in other words. So from a zone, a walk of which the pattern
 * sees nothing must also match it with every step in and out of a zone counted.
 */
function noticesGettingUp(pattern: Pattern, reading: Reading): WalkMachine<string> {
  const CLEARED = 'cleared';
  const watchful = patternMachine(pattern, { ...reading, sees: ({ action }) => !action });
  return {
    startAt: (place) => (reading.isZone(place) ? watchful.startAt(place) : CLEARED),
    step: (state, move) => (state === CLEARED || reading.sees(move) ? CLEARED : watchful.step(state, move)),
    accepts: (state) => state === CLEARED || watchful.accepts(state),
  };
}

function sketchPattern(stops: string[], mode: SketchMode): Pattern {
  const [first, ...rest] = stops.map((place): Pattern => ({ kind: 'place', place }));
  const onward: Pattern = {
    kind: 'sequence',
    parts: mode === 'loose' ? rest.flatMap((stop) => [ANYTHING, stop]) : rest,
  };
  return {
    kind: 'sequence',
    parts: [first!, mode === 'repeated' ? { kind: 'repeat', part: onward, min: 1, max: null } : onward],
  };
}
