// Why two walks look the same to real sensors, or why one shows, in terms of what people and sensors do.

import { FIRST_MINUTE, habitOf } from '../plan/actions.ts';
import { byId, itemWithId } from '../plan/ids.ts';
import { indexMoves } from '../plan/move-index.ts';
import type { Move, Walk } from '../plan/moves.ts';
import { namesOf, residentOf } from '../plan/names.ts';
import { isUpsetByPets } from '../plan/pets.ts';
import { type Plan, type Sensor, watchesArea, watchesDoor } from '../plan/plan.ts';
import { sensorsOf } from '../plan/selection.ts';
import { isFromShop } from '../plan/sensor-kinds.ts';
import { covers, isAwake, sharpestReports } from '../sensing/observers.ts';
import { timeAt } from '../text/times.ts';

/** A move, with the chosen sensors that reported it, and those that would have if they were ideal and awake. */
interface Step extends Move {
  minute: number;
  heard: Sensor[];
  missed: Sensor[];
}

function stepsOf(plan: Plan, walk: Walk, sensors: Sensor[]): Step[] {
  const seen = sharpestReports(plan, indexMoves(plan, walk), sensors);
  let minute = FIRST_MINUTE;
  return walk.map((move) => {
    if (move.action?.kind === 'strike') minute = move.action.minute;
    const heard = sensors.filter(({ id }) => move.reports?.some(({ sensor }) => sensor === id));
    const noticed = (seen.get(move.id) ?? []).filter(({ kind, place }) => kind !== 'leave' && place === undefined);
    const missed = sensors.filter((one) => !heard.includes(one) && noticed.some(({ sensor }) => sensor === one.id));
    return { ...move, minute, heard, missed };
  });
}

/** What the walks do after the moves that they both begin with. */
function afterParting(first: Step[], second: Step[]): [Step[], Step[]] {
  const shared = first.findIndex((step, at) => step.id !== second[at]?.id);
  const from = shared < 0 ? first.length : shared;
  return [first.slice(from), second.slice(from)];
}

/** The weakness of these sensors that lets two walks look the same, as a sentence. */
export function whyAlike(plan: Plan, selection: readonly string[], walks: [Walk, Walk]): string | undefined {
  const names = namesOf(plan);
  const sensors = sensorsOf(plan, selection);
  const tails = afterParting(stepsOf(plan, walks[0], sensors), stepsOf(plan, walks[1], sensors));

  function weakness({ to, action, minute, heard: [noisy], missed }: Step): string | undefined {
    for (const sensor of missed) {
      const name = names.sensor(sensor.id);
      if (!isAwake(sensor, minute)) return `${name} is off from ${sensor.hours?.to} to ${sensor.hours?.from}.`;
      if (isUpsetByPets(plan, sensor)) return `A pet can set off ${name} at any time, so its reports prove nothing.`;
      if (watchesDoor(sensor) && habitOf(plan, itemWithId(plan.doors, sensor.door)) === 'may-stand-open') {
        return `${names.door(sensor.door)} may stand open, and then its contact misses whoever goes through.`;
      }
    }
    if (!noisy || !action) return undefined;
    const name = names.sensor(noisy.id);
    if (action.kind === 'strike') return `${name} may report with no cause as it comes on at ${timeAt(action.minute)}.`;
    if (action.kind === 'linger')
      return `${name} may glimpse someone in ${names.place(to)}, and reports that just the same.`;
    if (action.kind === 'open')
      return `${names.door(action.door)} can be opened with nobody going through, and its contact reports that just the same.`;
    return `${name} reports again whenever ${residentOf(plan)} stirs in ${names.place(to)}, just as it does for coming in.`;
  }

  const found = tails.flat().map(weakness).find(Boolean);
  if (found) return found;
  const isSilent = ({ action, heard }: Step) =>
    heard.length === 0 && action?.kind !== 'strike' && action?.kind !== 'pause';
  const leavesView = ({ from, to }: Step) =>
    sensors.some((one) => watchesArea(one) && isFromShop(one) && covers(plan, one, from) && !covers(plan, one, to));
  // The last thing that goes unreported is what the walk was for, and all before it only gets her there.
  const silent = tails.flatMap((tail) => tail.findLast(isSilent) ?? []);
  const unseen = silent.find(leavesView) ?? silent[0];
  if (!unseen) return undefined;
  const [from, to] = [names.place(unseen.from), names.place(unseen.to)];
  if (unseen.action?.kind === 'open')
    return `Nothing is sure to report that ${names.door(unseen.action.door)} is opened.`;
  if (unseen.action) return `Nothing is sure to report moving about in ${to}.`;
  if (!leavesView(unseen)) return `Nothing is sure to report going from ${from} to ${to}.`;
  const stays = byId(plan.rooms).has(unseen.to) || byId(plan.zones).has(unseen.to) ? `sits still in ${to}` : 'goes out';
  return `If ${residentOf(plan)} ${stays}, nothing shows that they have left ${from}.`;
}

/** What a secret's walk shows that is easily overlooked, as a sentence. */
export function whyShown(plan: Plan, selection: readonly string[], walk: Walk): string | undefined {
  const names = namesOf(plan);
  for (const { to, action, reports = [] } of walk.toReversed()) {
    for (const { sensor, place } of reports.filter((report) => selection.includes(report.sensor))) {
      const name = names.sensor(sensor);
      if (action?.kind === 'strike')
        return `As ${name} comes on at ${timeAt(action.minute)}, it can show that someone is already in ${names.place(to)}.`;
      if (place !== undefined) return `${name} may glimpse someone in ${names.place(place)}.`;
    }
  }
  return undefined;
}
