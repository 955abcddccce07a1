// Where a log shows that the home is not as the plan says. A finding counts what it saw over the whole log and gives no
// time, so it retells no walk.

import { firstIndexWhere, groupBy, sumOf } from '../collections/lists.ts';
import { itemWithId } from '../plan/ids.ts';
import { exitsOf, roomOf } from '../plan/moves.ts';
import { type PlaceId, type Plan, watchesArea } from '../plan/plan.ts';
import type { Misfit } from './monitor.ts';
import type { Program } from './program.ts';
import type { Row } from './replay.ts';
import { DAY, SECOND, type Stretch } from './wall-clock.ts';

export type Disagreement =
  | { kind: 'jump'; rooms: [PlaceId, PlaceId]; count: number }
  | { kind: 'sees-next-door'; sensor: string; room: PlaceId; count: number }
  | { kind: 'clears-late'; sensor: string; stated: number; seconds: number }
  /** Without `days`, the log has no row of it at all. */
  | { kind: 'silent'; sensor: string; days?: number }
  /** `secret` is one that it would give away. Without it, the sensor is ruled out. */
  | { kind: 'forbidden'; sensor: string; secret?: string };

/** From an "on" to its "off". */
interface Spell extends Stretch {
  by: Activity;
  /** The other sensor that had come on last, before the move that began this spell. */
  host: Activity | null;
}

/** What one sensor of the program did. */
interface Activity {
  id: string;
  at: number;
  /** The latest of them, and how many there were in all. */
  spells: Spell[];
  spellCount: number;
  /** When the first began. */
  busyFrom: number;
  hasRows: boolean;
  /** When it last changed, and the longest time between changes until then. */
  heardAt: number;
  longestGap: number;
}

interface Evidence {
  plan: Plan;
  program: Program;
  /** Those that watch an area at all hours. The rows of any other may not be read. */
  watchers: Activity[];
  /** All their spells, in the order in which they began. */
  arrivals: Spell[];
}

/** How far two reports of one movement may lie apart. */
const SLACK = 1.5 * SECOND;

/** How a sensor clears and what it sees are judged by a long log's latest rows. */
const STUDIED_ROWS = 100_000;

function activitiesOf({ sensors }: Program, rows: readonly Row[], whole: Stretch): Activity[] {
  const studiedFrom = rows.at(-STUDIED_ROWS)?.time ?? whole.from;
  const tallies = new Map(
    sensors.map(({ id }, at) => {
      const activity: Activity = {
        id,
        at,
        spells: [],
        spellCount: 0,
        busyFrom: 0,
        hasRows: false,
        longestGap: 0,
        heardAt: whole.from,
      };
      return [id, { activity, was: 'unknown' }];
    }),
  );
  for (const { time, sensor, state } of rows) {
    const tally = tallies.get(sensor);
    if (!tally) continue;
    const { activity, was } = tally;
    const { heardAt } = activity;
    activity.hasRows = true;
    tally.was = state;
    if (state === was || state === 'unknown') continue;
    if (was === 'on' && heardAt > whole.from) {
      if (activity.spellCount++ === 0) activity.busyFrom = heardAt;
      if (time >= studiedFrom) activity.spells.push({ from: heardAt, to: time, by: activity, host: null });
    }
    activity.longestGap = Math.max(activity.longestGap, time - heardAt);
    activity.heardAt = time;
  }
  return [...tallies.values()].map(({ activity }) => activity);
}

/** Puts the spells in order, and gives each its host. */
function arrivalsOf(watchers: readonly Activity[], quiet: number): Spell[] {
  const arrivals = ([] as Spell[]).concat(...watchers.map(({ spells }) => spells)).sort((a, b) => a.from - b.from);
  let [last, lastButOne]: (Activity | null)[] = [];
  let passed = 0;
  for (const spell of arrivals) {
    for (; arrivals[passed]!.from < spell.from - quiet; passed++) {
      const { by } = arrivals[passed]!;
      if (by !== last) [lastButOne, last] = [last, by];
    }
    spell.host = (last === spell.by ? lastButOne : last) ?? null;
  }
  return arrivals;
}

export interface Findings {
  disagreements: Disagreement[];
  /** Sensors that went a day or more without a report, as a sound one may. One that keeps hours is expected to. */
  silences: { sensor: string; days: number }[];
}

/** The rows are in time order, and name the plan's sensors. */
export function compareWithPlan(
  plan: Plan,
  program: Program,
  rows: readonly Row[],
  misfits: readonly Misfit[],
  whole: Stretch,
): Findings {
  const activities = activitiesOf(program, rows, whole);
  const awake = activities.filter(({ at }) => program.sensors[at]!.awake.every(Boolean));
  const areas = awake.filter(({ at }) => program.sensors[at]!.senses !== 'opens');
  const silent = activities.filter(
    (one) => !one.hasRows || (areas.includes(one) && whole.to - one.heardAt >= silenceAllowed(one)),
  );
  const evidence = { plan, program, watchers: areas, arrivals: arrivalsOf(areas, program.quiet) };
  const late = areas.flatMap((one) => lateClearing(evidence, one));
  // A sensor that holds on seems to see whatever she does next.
  const overlaps = overlapsIn(evidence, new Set(late.map(({ sensor }) => sensor)));
  const working = { ...evidence, watchers: areas.filter((one) => !silent.includes(one)) };
  const jumps = jumpsIn(working, misfits, whole).filter(
    ({ rooms }) =>
      !overlaps.some(({ sensor, room }) => rooms.includes(room) && rooms.includes(homeRoomOf(plan, sensor))),
  );
  const daysOf = (gap: number) => Math.floor(gap / DAY);
  return {
    disagreements: [
      ...silent.map(({ id, hasRows, heardAt }): Disagreement => {
        return { kind: 'silent', sensor: id, ...(hasRows && { days: daysOf(whole.to - heardAt) }) };
      }),
      ...late,
      ...overlaps,
      ...jumps,
    ],
    silences: awake.flatMap(({ id, hasRows, longestGap, heardAt }) => {
      const days = daysOf(Math.max(longestGap, whole.to - heardAt));
      return hasRows && days > 0 ? { sensor: id, days } : [];
    }),
  };
}

/** A spare room may rest for days, so a silence must be out of character. A few reports, or one visit, show none. */
const silenceAllowed = ({ spellCount, busyFrom, heardAt, longestGap }: Activity): number =>
  spellCount === 0
    ? 2 * DAY
    : spellCount < 10 || heardAt - busyFrom < DAY / 4
      ? Infinity
      : Math.max(DAY, 3 * longestGap);

type OfKind<Kind> = Extract<Disagreement, { kind: Kind }>;

function homeRoomOf(plan: Plan, id: string): PlaceId {
  const sensor = itemWithId(plan.sensors, id);
  return watchesArea(sensor) ? roomOf(plan, sensor.covers[0]!) : itemWithId(plan.doors, sensor.door).from;
}

const areApart = ({ sensors }: Program, a: Activity, b: Activity) => !sensors[a.at]!.beside.includes(b.at);

/** Misfits between two views with no unwatched way from one to the other. A rare one may be a missed report. */
function jumpsIn(evidence: Evidence, misfits: readonly Misfit[], { from, to }: Stretch): OfKind<'jump'>[] {
  const { plan, watchers } = evidence;
  const pairs = groupBy(misfits, ({ sensor, after }) => JSON.stringify([sensor, after].sort()));
  const jumps = [...pairs.values()].flatMap((group) => {
    const [a, b] = watchers.filter(({ id }) => id === group[0]!.sensor || id === group[0]!.after);
    if (!a || !b || group.length < Math.min(a.spellCount, b.spellCount) / 50) return [];
    if (isJoined(evidence, a, b) || isJoined(evidence, b, a)) return [];
    const rooms: [PlaceId, PlaceId] = [homeRoomOf(plan, a.id), homeRoomOf(plan, b.id)];
    return { rooms: rooms.sort(), count: group.length };
  });
  return [...groupBy(jumps, ({ rooms }) => JSON.stringify(rooms)).values()]
    .map((same) => ({ kind: 'jump' as const, rooms: same[0]!.rooms, count: sumOf(same, ({ count }) => count) }))
    .filter(({ rooms, count }) => rooms[0] !== rooms[1] && count > (to - from) / (7 * DAY))
    .sort((a, b) => b.count - a.count);
}

/** Whether she can walk from one view into the other without passing through a third. */
function isJoined({ plan, program, watchers }: Evidence, a: Activity, b: Activity): boolean {
  const sight = ({ at }: Activity, place: PlaceId) => program.sensors[at]!.sees[program.places.indexOf(place)];
  const others = watchers.filter((one) => areApart(program, one, a) && areApart(program, one, b));
  const exits = exitsOf(plan);
  const reached = new Set(program.places.filter((place) => sight(a, place) !== 0));
  for (const place of reached) {
    if (sight(b, place) !== 0) return true;
    for (const { to } of exits.get(place) ?? []) if (others.every((one) => sight(one, to) !== 1)) reached.add(to);
  }
  return false;
}

/** A sensor stays on for at least its true hold, and after she has been heard of elsewhere for at most that. */
function lateClearing({ plan, program, arrivals }: Evidence, one: Activity): OfKind<'clears-late'>[] {
  const { hold, senses } = program.sensors[one.at]!;
  const lengths = Float64Array.from(one.spells, ({ from, to }) => to - from).sort();
  const shortest = lengths[Math.floor(lengths.length / 50)] ?? 0;
  const tooLong = 1.1 * hold + program.quiet;
  if (shortest <= tooLong) return [];
  const lagsBehind = (isElsewhere: (other: Activity) => boolean) =>
    Float64Array.from(
      one.spells.flatMap(({ from, to }) => {
        const next = arrivals[firstIndexWhere(arrivals, (other) => other.from > from + program.quiet)];
        return next && next.from < to && isElsewhere(next.by) ? to - next.from : [];
      }),
    ).sort();
  const [lags, anyLags] = [lagsBehind((other) => areApart(program, one, other)), lagsBehind(() => true)];
  const single = lengths.filter((length) => Math.abs(length - shortest) <= SLACK).length;
  const isPulsing = senses === 'moves' && single >= Math.max(5, lengths.length / 4);
  const lingers = lags.length >= 3 && lags[Math.floor(lags.length / 4)]! > tooLong;
  const longLag = anyLags[Math.floor(0.95 * anyLags.length)] ?? Infinity;
  // Someone who always moves for just as long makes pulses too, but then it clears in time behind her.
  if (longLag <= tooLong || (!isPulsing && !lingers)) return [];
  const found = isPulsing ? shortest : Math.min(shortest, longLag);
  const { polledEvery = 0 } = itemWithId(plan.sensors, one.id);
  const [stated = 0, seconds = 0] = [hold, found].map((time) => Math.round(time / SECOND) - polledEvery);
  return [{ kind: 'clears-late', sensor: one.id, stated, seconds }];
}

/** Sensors that keep coming on while another has her, from before they do until after they last saw her. */
function overlapsIn(evidence: Evidence, excused: ReadonlySet<string>): OfKind<'sees-next-door'>[] {
  const { plan, program } = evidence;
  const watchers = evidence.watchers.filter(({ id }) => !excused.has(id));
  const hostsOf = new Map(watchers.map((guest) => [guest, hostCounts(evidence, guest)]));
  const countOf = (guest: Activity, host: Activity) => hostsOf.get(guest)?.get(host) ?? 0;
  return watchers.flatMap((guest) =>
    watchers.flatMap((host) => {
      const [count, converse] = [countOf(guest, host), countOf(host, guest)];
      const isOutdone = converse > count || (converse === count && host.at < guest.at);
      if (count < Math.max(5, guest.spells.length / 5) || isOutdone || !areApart(program, guest, host)) return [];
      // One that is hardly ever on alone is in the other's view.
      const [seer, seen] = count > 0.9 * guest.spells.length ? [host, guest] : [guest, host];
      return { kind: 'sees-next-door' as const, sensor: seer.id, room: homeRoomOf(plan, seen.id), count };
    }),
  );
}

/** For each other sensor, how many of this one's spells lie wholly within a stay in its view. */
function hostCounts({ program }: Evidence, guest: Activity): Map<Activity, number> {
  const lastSeen = ({ at }: Activity, { to }: Stretch) => to - program.sensors[at]!.hold;
  const counts = new Map<Activity, number>();
  for (const spell of guest.spells) {
    const { host } = spell;
    const stay = host?.spells[firstIndexWhere(host.spells, ({ from }) => from > spell.from + SLACK) - 1];
    if (!host || !stay || lastSeen(host, stay) < lastSeen(guest, spell) - SLACK) continue;
    const length = lastSeen(guest, spell) - spell.from;
    const isOneMovement = Math.abs(stay.from - spell.from) <= SLACK;
    const staysOn = lastSeen(host, stay) > lastSeen(guest, spell) + program.quiet;
    // A real visit next door takes more than a moment, and is over before the host's sensor clears.
    const isNoVisit = length <= SLACK || length > program.sensors[host.at]!.hold + program.quiet;
    if (isOneMovement || (staysOn && isNoVisit)) counts.set(host, (counts.get(host) ?? 0) + 1);
  }
  return counts;
}
