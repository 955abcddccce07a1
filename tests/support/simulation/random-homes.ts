// Homes so small that different lives often give the same reports, with wishes about what their sensors watch.
import { emptyPlan } from '../../../src/plan/plan.ts';
import { range } from '../random.ts';

const CORNER = { x: 0, y: 0 };
const polygon = [CORNER, { x: 1, y: 0 }, { x: 0, y: 1 }];
const TIMES = ['04:00', '07:30', '12:00', '20:00', '00:00'];

const some = (luck, items) => [...new Set(range(luck.pick([1, 1, 2])).map(() => luck.pick(items)))];
const perhaps = (luck, odds, fields) => (luck.below(odds) === 0 ? fields : {});

function windowOf(luck, times) {
  const from = luck.pick(times);
  return { from, to: luck.below(6) === 0 ? from : luck.pick(times.filter((time) => time !== from)) };
}

function randomHouse(luck) {
  const rooms = ['a', 'b', 'c'].slice(0, luck.pick([2, 3, 3]));
  const ways = rooms.slice(1).map((room, index) => [luck.pick(rooms.slice(0, index + 1)), room]);
  if (luck.below(2)) ways.push([luck.pick(rooms), 'outside']);
  if (luck.below(3) === 0) ways.push([rooms.at(-1), 'a']);
  const zones = luck.below(2) ? [{ id: 'bed', name: 'bed', room: luck.pick(rooms), polygon }] : [];
  return {
    ...emptyPlan(),
    rooms: rooms.map((id) => ({ id, name: id, floor: 'ground', polygon, outdoor: id === 'c' && luck.below(3) === 0 })),
    zones,
    doors: ways.map(([from, to], index) => ({
      ...{ id: `d${index}`, name: '', kind: 'door', from, to, oneWay: luck.below(8) === 0, at: CORNER, width: 1 },
      ...(index > 0 && luck.below(6) === 0
        ? { kind: 'opening' }
        : luck.pick([{}, ...['kept-shut', 'only-to-pass', 'may-stand-open'].map((habit) => ({ habit }))])),
    })),
    start: luck.pick(['a', 'a', 'b', ...zones.map(({ id }) => id)]),
  };
}

function randomSensor(luck, { indoors, places, doors, times }) {
  const kind = luck.pick([
    ...['motion', 'motion', 'motion', 'presence', 'presence', 'presence', 'contact', 'contact'],
    luck.pick(['occupancy', 'beam', 'directional-beam']),
  ]);
  const hours = times && perhaps(luck, 3, { hours: { ...windowOf(luck, times), keptBy: luck.pick(['hub', 'power']) } });
  if (kind === 'contact' || kind.endsWith('beam')) return { kind, door: luck.pick(doors), ...hours };
  const covers = some(luck, indoors);
  if (kind === 'occupancy') return { kind, covers, ...hours };
  const beyond = places.filter((place) => !covers.includes(place));
  return {
    ...{ kind, covers, clearsAfter: luck.pick([5, 30, 180]), ...hours },
    ...(beyond.length > 0 && perhaps(luck, 4, { glimpses: some(luck, beyond) })),
    ...perhaps(luck, 3, { ignoresPets: true }),
  };
}

function randomCondition(luck, parts, depth) {
  const { sensors, times } = parts;
  const inner = () => randomCondition(luck, parts, depth - 1);
  const places = () => (luck.below(3) && luck.pick(sensors).covers) || some(luck, parts.places);
  const doors = () => [luck.pick(sensors).door ?? luck.pick(parts.doors)];
  const during = () => ({
    kind: 'during',
    ...windowOf(luck, times),
    which: luck.pick(['latest', 'latest', 'some', 'every']),
    part: inner(),
  });
  if (depth > 0 && times && luck.below(depth > 1 ? 3 : 8) < 2) return during();
  if (depth > 0 && luck.below(5) === 0) {
    return luck.below(2)
      ? { kind: 'not', part: inner() }
      : { kind: luck.pick(['and', 'or']), parts: [inner(), inner()] };
  }
  return luck.pick([
    () => ({ kind: 'ends-in', places: places() }),
    () => ({ kind: 'ends-in', places: places() }),
    () => ({ kind: 'moves-about-in', places: places() }),
    () => ({ kind: 'moves-about-in', places: places() }),
    () => ({ kind: 'enters', places: places() }),
    () => ({ kind: luck.pick(['never-enters', 'stays-within']), places: places() }),
    () => ({ kind: 'opens-door', doors: doors() }),
    () => ({ kind: 'uses-door', doors: doors() }),
    () => ({ kind: 'enters-times', places: places(), comparison: luck.pick(['at-least', 'exactly']), times: 2 }),
    () => ({ kind: 'visits-in-order', steps: range(2).map(() => [luck.pick(parts.rooms)]) }),
    () => ({ kind: 'ends-by-going', from: some(luck, parts.rooms), to: some(luck, parts.rooms) }),
  ])();
}

/** A home with one wish of each kind asked for: a kind of requirement, or the `when` of an alert. */
export function randomHome(luck, { kinds, isTimed, from = 'everyone' }) {
  const house = randomHouse(luck);
  const rooms = house.rooms.map(({ id }) => id);
  const indoors = [...rooms, ...house.zones.map(({ id }) => id)];
  const places = [...indoors, ...(house.doors.some(({ to }) => to === 'outside') ? ['outside'] : [])];
  const first = luck.below(TIMES.length);
  const times = isTimed && range(luck.pick([2, 2, 3])).map((index) => TIMES[(first + 2 * index) % TIMES.length]);
  const doors = house.doors.filter(({ kind }) => kind === 'door').map(({ id }) => id);
  const parts = { rooms, indoors, places, doors, times };
  const sensors = range(3 + luck.below(3)).map((index) => ({
    ...{ id: `s${index}`, name: '', price: 1, use: 'optional' },
    ...randomSensor(luck, parts),
  }));
  const plan = { ...house, sensors, alerts: [], ...perhaps(luck, 3, { pets: some(luck, places) }) };

  function routine(condition = randomCondition(luck, { ...parts, sensors }, 2)) {
    const id = `r${plan.routines.length}`;
    plan.routines.push({ id, name: id, condition });
    return id;
  }
  function twoApart() {
    const [one, other] = range(2).map(() => randomCondition(luck, { ...parts, sensors }, 2));
    return [routine(one), routine({ kind: 'and', parts: [other, { kind: 'not', part: one }] })];
  }
  const details = {
    recognise: () => ({ routines: [routine()] }),
    'tell-apart': () => ({ routines: twoApart() }),
    'never-certain': () => ({ routines: [routine()], from }),
    'look-like': () => ({ routines: twoApart(), from }),
    happens: () => ({ routine: routine() }),
    'not-by': () => ({ routine: routine(), time: luck.pick(times) }),
    lasts: () => ({
      routine: routine(luck.pick([undefined, { kind: 'ends-in', places: some(luck, places) }])),
      minutes: 45,
    }),
    still: () => ({ places: luck.pick(sensors).covers ?? some(luck, places), minutes: 60, ...windowOf(luck, times) }),
  };
  kinds.forEach((kind, index) => {
    const wish = { id: `w${index}`, name: '', enabled: true, ...details[kind]() };
    if (wish.routines) plan.requirements.push({ ...wish, kind });
    else plan.alerts.push({ ...wish, when: kind });
  });
  return plan;
}
