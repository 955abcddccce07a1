// What a plan means, read straight off a walk. It shares no code with the compiler.

export const roomOf = (plan, place) => plan.zones.find(({ id }) => id === place)?.room ?? place;
const isIn = (plan, place, places) => places.includes(place) || places.includes(roomOf(plan, place));

export function exitsFrom(plan, place) {
  return [
    ...plan.doors.flatMap(({ id, from, to, oneWay }) => [
      { id: `${id}:forth`, from, to, door: id },
      ...(oneWay ? [] : [{ id: `${id}:back`, from: to, to: from, door: id }]),
    ]),
    ...plan.zones.flatMap(({ id, room }) => [
      { id: `${id}:in`, from: room, to: id, door: null },
      { id: `${id}:out`, from: id, to: room, door: null },
    ]),
  ].filter(({ from }) => from === place);
}

export const endOf = (plan, walk) => walk.at(-1)?.to ?? plan.start;

/** The walk that takes the nth way on at each step. */
export function walkBy(plan, choices) {
  const walk = [];
  for (const choice of choices) {
    const exits = exitsFrom(plan, endOf(plan, walk));
    if (exits.length > 0) walk.push(exits[choice % exits.length]);
  }
  return walk;
}

export function walksUpTo(plan, length) {
  const walks = [[]];
  for (const walk of walks) {
    if (walk.length < length) walks.push(...exitsFrom(plan, endOf(plan, walk)).map((move) => [...walk, move]));
  }
  return walks;
}

/** What these sensors report of one move, as text; empty for silence. */
export function heard(plan, selection, { from, to, door }) {
  const report = (sensor) => {
    if (sensor.kind === 'occupancy') {
      const [was, is] = [from, to].map((place) => isIn(plan, place, sensor.covers));
      return was === is ? '' : `${sensor.id}${is ? '+' : '-'}`;
    }
    return sensor.door !== door ? '' : `${sensor.id}${sensor.kind === 'beam' ? '!' : `>${to}`}`;
  };
  return plan.sensors.map((sensor) => (selection.includes(sensor.id) ? report(sensor) : '')).join('');
}

export const signatureOf = (plan, selection, walk) => walk.map((move) => heard(plan, selection, move)).filter(Boolean);

/** The start and then each arrival, leaving out moves into and out of zones that the condition does not name. */
function arrivalsSeenBy(plan, condition, walk) {
  const isNamed = (place) => roomOf(plan, place) !== place && JSON.stringify(condition).includes(`"${place}"`);
  return [{ to: plan.start, door: null }, ...walk.filter(({ from, to, door }) => door || isNamed(from) || isNamed(to))];
}

/** The positions at which a match that begins at `start` can end. With `lingers`, a place takes in later steps within it. */
function endsOfMatch(plan, pattern, arrivals, start, lingers = false) {
  const onward = (starts, part) => [...new Set(starts.flatMap((at) => endsOfMatch(plan, part, arrivals, at, lingers)))];
  if (pattern.kind === 'sequence') return pattern.parts.reduce(onward, [start]);
  if (pattern.kind === 'choice') return pattern.parts.flatMap((part) => onward([start], part));
  if (pattern.kind === 'repeat') {
    const afterTimes = [[start]];
    while (afterTimes.length <= (pattern.max ?? pattern.min + arrivals.length))
      afterTimes.push(onward(afterTimes.at(-1), pattern.part));
    return afterTimes.slice(pattern.min).flat();
  }
  const arrival = arrivals[start];
  if (!arrival || (pattern.via && pattern.via !== arrival.door)) return [];
  const fits = ({ to }) =>
    pattern.kind === 'place' ? isIn(plan, to, [pattern.place]) : !isIn(plan, to, pattern.except);
  const ends = fits(arrival) ? [start + 1] : [];
  for (const end of ends) if (lingers && arrivals[end]?.door === null && fits(arrivals[end])) ends.push(end + 1);
  return ends;
}

function followsSketch(plan, { stops, mode }, places) {
  const isAt = (place, stop) => isIn(plan, place, [stop]);
  const isExactly = (route) => route.length === places.length && route.every((stop, at) => isAt(places[at], stop));
  if (mode === 'once' || stops.length === 1) return isExactly(stops);
  if (mode === 'repeated')
    return places.some((_, laps) => isExactly([...stops, ...Array(laps).fill(stops.slice(1)).flat()]));
  const left = stops.slice(1, -1);
  for (const place of places.slice(1, -1)) if (left.length > 0 && isAt(place, left[0])) left.shift();
  return places.length > 1 && isAt(places[0], stops[0]) && left.length === 0 && isAt(places.at(-1), stops.at(-1));
}

/** What a secret takes in besides the plain reading. */
function followsWidely(plan, condition, arrivals) {
  if (condition.kind === 'pattern')
    return endsOfMatch(plan, condition.pattern, arrivals, 0, true).includes(arrivals.length);
  if (condition.kind === 'sketch') {
    const place = (stop) => ({ kind: 'place', place: stop });
    const anything = { kind: 'repeat', part: { kind: 'any', except: [] }, min: 0, max: null };
    const [first, ...rest] = condition.stops.map(place);
    const onward = {
      kind: 'sequence',
      parts: rest.flatMap((stop) => (condition.mode === 'loose' ? [anything, stop] : stop)),
    };
    const laps = { kind: 'repeat', part: onward, min: 1, max: condition.mode === 'repeated' ? null : 1 };
    return followsWidely(plan, { kind: 'pattern', pattern: { kind: 'sequence', parts: [first, laps] } }, arrivals);
  }
  if (condition.kind !== 'ends-by-going' || !isIn(plan, arrivals.at(-1).to, condition.to)) return false;
  const moves = arrivals.slice(1);
  return moves.some(({ from }, at) => {
    const trip = moves.slice(at);
    const beforeDoor = trip.slice(0, trip.some(({ door }) => door) ? trip.findIndex(({ door }) => door) : undefined);
    const turnsBack = beforeDoor.some(
      (move) => condition.from.includes(move.to) && !isIn(plan, move.from, condition.from),
    );
    return isIn(plan, from, condition.from) && trip.filter(({ door }) => door).length <= 1 && !turnsBack;
  });
}

/** What a cover story leaves out of the plain reading. */
function isTooLoose(plan, condition, walk, seen) {
  const startsInZone = roomOf(plan, plan.start) !== plan.start;
  if (condition.kind === 'stays-put') return startsInZone && walk.length > 0;
  if (condition.kind === 'visits-in-order') {
    let done = Number(isIn(plan, plan.start, condition.steps[0]));
    for (const { from, to } of seen) {
      const onlyStepsOut = roomOf(plan, from) === to && !condition.steps[done - 1]?.includes(from);
      if (condition.steps[done]?.includes(to) && !onlyStepsOut) done++;
    }
    return done < condition.steps.length;
  }
  if (!['sketch', 'pattern'].includes(condition.kind) || !startsInZone || seen.length > 0) return false;
  const every = [{ to: plan.start, door: null }, ...walk];
  return condition.kind === 'sketch'
    ? !followsSketch(
        plan,
        condition,
        every.map(({ to }) => to),
      )
    : !endsOfMatch(plan, condition.pattern, every, 0).includes(every.length);
}

/** `breadth` is `wide` for a secret, and `narrow` for a cover story. */
export function follows(plan, condition, walk, breadth = 'plain') {
  const turned = condition.kind === 'not' ? { wide: 'narrow', narrow: 'wide' }[breadth] : breadth;
  const inner = (part) => follows(plan, part, walk, turned);
  const arrivals = arrivalsSeenBy(plan, condition, walk);
  const seen = arrivals.slice(1);
  const entries = () =>
    walk.filter(({ from, to }) =>
      condition.places.some((place) => isIn(plan, to, [place]) && !isIn(plan, from, [place])),
    ).length;
  const readings = {
    and: () => condition.parts.every(inner),
    or: () => condition.parts.some(inner),
    not: () => !inner(condition.part),
    routine: () => inner(plan.routines.find(({ id }) => id === condition.routine).condition),
    'ends-in': () => isIn(plan, endOf(plan, walk), condition.places),
    enters: () => entries() > 0,
    'never-enters': () => entries() === 0,
    'enters-times': () =>
      [...{ 'at-least': [0, 1], 'at-most': [0, -1], exactly: [0] }[condition.comparison]].includes(
        Math.sign(entries() - condition.times),
      ),
    'stays-within': () =>
      [plan.start, ...walk.map(({ to }) => to)].every((place) => isIn(plan, place, condition.places)),
    'stays-put': () => walk.every(({ door }) => door === null),
    'uses-door': () => walk.some(({ door }) => condition.doors.includes(door)),
    'ends-by-going': () =>
      seen.length > 0 && isIn(plan, seen.at(-1).from, condition.from) && isIn(plan, seen.at(-1).to, condition.to),
    'visits-in-order': () =>
      seen.reduce(
        (left, { to }) => (left[0]?.includes(to) ? left.slice(1) : left),
        condition.steps.slice(Number(isIn(plan, plan.start, condition.steps[0]))),
      ).length === 0,
    sketch: () =>
      followsSketch(
        plan,
        condition,
        arrivals.map(({ to }) => to),
      ),
    pattern: () => endsOfMatch(plan, condition.pattern, arrivals, 0).includes(arrivals.length),
  };
  const plainly = readings[condition.kind]();
  if (breadth === 'wide') return plainly || followsWidely(plan, condition, arrivals);
  return plainly && !(breadth === 'narrow' && isTooLoose(plan, condition, walk, seen));
}
