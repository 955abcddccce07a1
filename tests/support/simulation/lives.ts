// A life is a walk with a second for each step, counted from 04:00 on the first day. Conditions are read off those
// seconds, and never off the strikes. Nothing in this folder shares code with the proof.
import { endOf, exitsFrom, follows, roomOf } from '../direct-reading.ts';

const DAY = 24 * 3600;

/** The longest that a report takes to reach the hub. */
export const LAG = 2;

/** Longer than three minutes, and than any sensor here takes to clear. */
export const SETTLING = 200;

export const isIn = (plan, place, places = []) => places.includes(place) || places.includes(roomOf(plan, place));
export const isA = (kind, step) => step.action?.kind === kind;
export const inPlace = (place, action) => ({ from: place, to: place, door: null, action });

const minuteOf = (time) => 60 * Number(time.slice(0, 2)) + Number(time.slice(3));
const secondOf = (minute) => (60 * minute - 4 * 3600 + DAY) % DAY;
const lengthOf = ({ from, to }) => (60 * (minuteOf(to) - minuteOf(from)) + DAY) % DAY || DAY;

/** With no window, every second is within it. */
export const isWithin = (window, second) =>
  !window || (second - secondOf(minuteOf(window.from)) + DAY) % DAY < lengthOf(window);

export const partsOf = (condition) => [condition, ...[condition.parts ?? condition.part ?? []].flat().flatMap(partsOf)];
export const conditionOf = (plan, routine) => plan.routines.find(({ id }) => id === routine).condition;

/** The minutes at which the clock strikes, in the order in which a life meets them. */
export function clockOf({ routines, sensors, alerts }) {
  const windows = [
    ...routines.flatMap(({ condition }) => partsOf(condition)).filter(({ kind }) => kind === 'during'),
    ...[...sensors.map(({ hours }) => hours), ...alerts].filter((window) => window?.from !== window?.to),
  ];
  const times = [...windows.flatMap(({ from, to }) => [from, to]), ...alerts.flatMap(({ time }) => time ?? [])];
  return [...new Set(times.map(minuteOf))].sort((a, b) => (secondOf(a) || DAY) - (secondOf(b) || DAY));
}

function habitOf(plan, id) {
  const { kind, habit, from, to } = plan.doors.find((door) => door.id === id);
  const isOuter = [from, to].some((end) => end === 'outside' || plan.rooms.find((room) => room.id === end).outdoor);
  return kind === 'door' ? (habit ?? (isOuter ? 'kept-shut' : 'may-stand-open')) : null;
}

/** The door that a step opens, or null. */
export function openedBy(plan, step) {
  if (isA('open', step)) return step.action.door;
  return step.door && (step.opening || ['kept-shut', 'only-to-pass'].includes(habitOf(plan, step.door)))
    ? step.door
    : null;
}

/** All that can happen next. Of the clock's strikes, only one is due. */
export function stepsAfter(plan, clock, walk) {
  const place = endOf(plan, walk);
  const moves = exitsFrom(plan, place);
  const minute = clock[walk.filter((step) => isA('strike', step)).length % clock.length];
  return {
    moves: moves.flatMap((move) =>
      move.door && habitOf(plan, move.door) === 'may-stand-open' ? [move, { ...move, opening: true }] : move,
    ),
    stirs: [inPlace(place, { kind: 'stir' })],
    openings: plan.doors
      .filter(({ id, from, to }) => [from, to].includes(place) && ![null, 'only-to-pass'].includes(habitOf(plan, id)))
      .map(({ id }) => inPlace(place, { kind: 'open', door: id })),
    strikes: minute === undefined ? [] : [inPlace(place, { kind: 'strike', minute })],
  };
}

/** Whether each step could follow those before it. To be glimpsed or to pause, she need do nothing. */
export function canBeLived(plan, walk) {
  const textOf = ({ from, to, door, opening, action = {} }) =>
    [from, to, door, opening, action.kind, action.door, action.minute].join();
  return walk.every((step, index) => {
    const before = walk.slice(0, index);
    const idle = ['linger', 'pause'].map((kind) => inPlace(endOf(plan, before), { kind }));
    return [...Object.values(stepsAfter(plan, clockOf(plan), before)).flat(), ...idle]
      .map(textOf)
      .includes(textOf(step));
  });
}

/** Mostly short, so that different walks often give the same reports. With a clock, some last for days. */
export function randomWalk(plan, clock, luck) {
  const walk = [];
  const sorts = ['moves', 'moves', 'moves', 'stirs', 'openings', 'strikes', 'strikes', 'strikes'];
  for (const length = luck.below(luck.pick([5, 7]) + 2 * clock.length); walk.length < length; ) {
    const choices = stepsAfter(plan, clock, walk)[luck.pick(sorts)];
    if (choices.length > 0) walk.push(luck.pick(choices));
  }
  return walk;
}

export const comesInto = (plan, { from, to }, places) => isIn(plan, to, places) && !isIn(plan, from, places);

/**
 * Gives each step its second. She may hurry, as far as the assumptions allow: reports arrive before her next move, she
 * comes into no view that has not cleared, and she does nothing close to a strike or a pause.
 */
export function live(plan, walk, luck?) {
  const clearAt = new Map();
  let [now, quietUntil, arrivedBy] = [0, SETTLING, 0];
  const steps = walk.map((step) => {
    now = Math.max(now + (luck?.pick([0.1, 0.1, 20, SETTLING]) ?? SETTLING), quietUntil);
    if (isA('strike', step)) now = Math.round(now + DAY - ((now - secondOf(step.action.minute) + DAY) % DAY));
    if (isA('pause', step)) now += 2 * SETTLING;
    if (isA('strike', step) || isA('pause', step)) quietUntil = now + SETTLING;
    if (!step.action) {
      const entered = plan.sensors.filter(({ covers }) => comesInto(plan, step, covers));
      now = Math.max(now, arrivedBy, ...entered.map(({ id }) => clearAt.get(id) ?? 0));
    }
    arrivedBy = now + LAG + 1;
    for (const { id, covers, clearsAfter = 0 } of plan.sensors) {
      if (isIn(plan, step.from, covers)) clearAt.set(id, now + clearsAfter + 1);
    }
    return { ...step, at: now };
  });
  return { start: plan.start, steps, since: 0, until: now + 2 * SETTLING };
}

/** The life as it stood just after so many steps. */
export const upTo = (life, count) => ({
  ...life,
  steps: life.steps.slice(0, count),
  until: life.steps[count - 1]?.at ?? 0,
});

/** The stretch of a life in each window that has opened. A stretch stops a second short of its closing time. */
function stretchesOf(life, window) {
  const stretches = [];
  for (let opens = secondOf(minuteOf(window.from)) - DAY; opens <= life.until; opens += DAY) {
    const closes = opens + lengthOf(window);
    if (closes <= life.since) continue;
    stretches.push({
      start: life.steps.findLast(({ at }) => at < opens)?.to ?? life.start,
      steps: life.steps.filter(({ at }) => opens <= at && at < closes),
      since: Math.max(opens, life.since),
      until: Math.min(closes - 1, life.until),
      hasClosed: closes <= life.until,
    });
  }
  return stretches;
}

const EVENTS = {
  enters: (plan, { places }, step) => places.some((place) => comesInto(plan, step, [place])),
  'moves-about-in': (plan, event, step) =>
    EVENTS.enters(plan, event, step) || (isA('stir', step) && isIn(plan, step.to, event.places)),
  'opens-door': (plan, { doors }, step) => doors.includes(openedBy(plan, step)),
};

/** `breadth` is `wide` for a secret, which takes any step within a place for moving about, and `narrow` for a cover. */
export function holds(plan, condition, life, breadth = 'plain') {
  const inner = (part) => holds(plan, part, life, breadth);
  const { kind, part, parts, which } = condition;
  if (kind === 'and') return parts.every(inner);
  if (kind === 'or') return parts.some(inner);
  if (kind === 'not') return !holds(plan, part, life, { wide: 'narrow', narrow: 'wide' }[breadth]);
  if (kind === 'routine') return inner(conditionOf(plan, condition.routine));
  if (kind in EVENTS) {
    const isWide = kind === 'moves-about-in' && breadth === 'wide';
    const isThere = ({ action, to }) => !action && isIn(plan, to, condition.places);
    return life.steps.some((step) => EVENTS[kind](plan, condition, step) || (isWide && isThere(step)));
  }
  if (kind !== 'during') {
    const moves = life.steps.filter(({ action }) => !action);
    return follows({ ...plan, start: life.start }, condition, moves, breadth);
  }
  const stretches = stretchesOf(life, condition);
  const fits = (stretch) => holds(plan, part, stretch, breadth);
  if (which === 'every') return stretches.filter(({ hasClosed }) => hasClosed).every(fits);
  return (which === 'latest' ? stretches.slice(-1) : stretches).some(fits);
}

/** Whether the step at this index is what a `happens` or a `still` alert watches for. */
export function occursAt(plan, alert, life, index) {
  const step = life.steps[index];
  if (alert.when === 'still') return isWithin(alert, step.at) && EVENTS['moves-about-in'](plan, alert, step);
  const condition = conditionOf(plan, alert.routine);
  const { kind, part } = condition;
  if (kind === 'during' && part.kind in EVENTS)
    return isWithin(condition, step.at) && EVENTS[part.kind](plan, part, step);
  return holds(plan, condition, upTo(life, index + 1)) && !holds(plan, condition, upTo(life, index));
}

export const isDueAt = ({ time }, step) => step.action?.minute === minuteOf(time);
