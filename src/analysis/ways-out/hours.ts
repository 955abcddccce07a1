// The way out that keeps some sensors off while a secret may happen.

import { groupBy } from '../../collections/lists.ts';
import { freeId } from '../../plan/ids.ts';
import { namesOf } from '../../plan/names.ts';
import { keepsHours, type Plan, type Sensor } from '../../plan/plan.ts';
import { installedIn, sensorsOf } from '../../plan/selection.ts';
import { enabledWishes, isSecret, type Wish, windowsOfWish } from '../../plan/wishes.ts';
import { learn } from '../../solver/learn/learn.ts';
import { isWholeDay, minuteOf, minutesUntil, type TimeWindow, timeAt } from '../../text/times.ts';
import { listOf } from '../../text/words.ts';
import { demandsOf } from '../context.ts';
import type { Idea, Remedy } from './remedy.ts';
import { after, fewestFor, isMeetable, type Scope } from './scope.ts';

/** In minutes. As a sensor comes on it shows where she already is, and may report with no cause. */
const MARGIN = 30;

const MOST_TRIED = 8;

const windowsOf = (plan: Plan, wish: Wish): TimeWindow[] =>
  windowsOfWish(plan, wish).filter((window) => !isWholeDay(window));

/** All but each secret's window, and then just each must-know's. A margin takes half the gap to the next time, at most. */
function hoursToTry(plan: Plan, conflict: readonly Wish[]): TimeWindow[] {
  const times = enabledWishes(plan)
    .flatMap((wish) => windowsOf(plan, wish))
    .flatMap(({ from, to }) => [from, to].map(minuteOf));
  const half = (gaps: number[]) => Math.min(MARGIN, ...gaps.map((gap) => Math.floor(gap / 2)));
  const later = (time: string) =>
    timeAt(minuteOf(time) + half(times.map((other) => minutesUntil(minuteOf(time), other))));
  const earlier = (time: string) =>
    timeAt(minuteOf(time) - half(times.map((other) => minutesUntil(other, minuteOf(time)))));
  const windows = (secret: boolean) =>
    conflict.filter((wish) => isSecret(wish) === secret).flatMap((wish) => windowsOf(plan, wish));
  const all = [
    ...windows(true).map(({ from, to }) => ({ from: later(to), to: earlier(from) })),
    ...windows(false).map(({ from, to }) => ({ from: earlier(from), to: later(to) })),
  ].filter((hours) => !isWholeDay(hours));
  return [...new Map(all.map((hours) => [hours.from + hours.to, hours])).values()].slice(0, MOST_TRIED);
}

/**
 * Hours on every sensor would blind the must-knows that run all day. So the solver is offered each sensor twice, with
 * and without the hours, and its choice says which need them.
 */
export async function sensorHours(scope: Scope, conflict: readonly Wish[]): Promise<Idea[]> {
  const { plan } = scope;
  if (!conflict.some(isSecret)) return [];
  const allowed = plan.sensors.filter(({ use }) => use !== 'never');
  const twinOf = ({ id }: Sensor) => freeId(`${id} with hours`, plan.sensors);
  for (const hours of hoursToTry(plan, conflict)) {
    const twins = allowed.map((sensor): Sensor => ({ ...sensor, id: twinOf(sensor), use: 'optional', hours }));
    const doubled = after(scope, {
      kind: 'several',
      remedies: [
        { kind: 'release', sensors: installedIn(plan) },
        { kind: 'add', sensors: twins },
      ],
    });
    const result = doubled && (await learn(doubled.prepared, demandsOf(plan)));
    if (result?.status !== 'optimal') continue;
    const chosen = new Set(result.selection);
    const timed = allowed.filter(
      (sensor) => !chosen.has(sensor.id) && (chosen.has(twinOf(sensor)) || sensor.use === 'always'),
    );
    const remedyFor = (sensors: string[]): Remedy => ({ kind: 'hours', sensors, hours });
    const sensors = await fewestFor(
      scope,
      timed.map(({ id }) => id),
      remedyFor,
    );
    if (sensors.length === 0) continue;
    return [
      keepingHours(
        plan,
        sensors.map((sensor) => ({ sensor, hours })),
      ),
    ];
  }
  return hoursOfTheirOwn(scope);
}

interface Shift {
  sensor: string;
  hours: TimeWindow;
}

const working = (shifts: Shift[]): Remedy => ({
  kind: 'several',
  remedies: shifts.map(({ sensor, hours }) => ({ kind: 'hours', sensors: [sensor], hours })),
});

function keepingHours(plan: Plan, shifts: Shift[]): Idea {
  const byHours = groupBy(shifts, ({ hours }) => `only from ${hours.from} to ${hours.to}`);
  const parts = [...byHours].map(
    ([when, same]) => `${listOf(same.map(({ sensor }) => namesOf(plan).sensor(sensor)))} on ${when}`,
  );
  return {
    remedy: working(shifts),
    action: `Have ${parts.join(', and ')}`,
    note: 'The hours leave a margin on each side. The hub keeps them, so whoever can log in to it could know more.',
  };
}

/** Where no one set of hours will do: each sensor that the must-knows take is on only for a window that it serves. */
async function hoursOfTheirOwn(scope: Scope): Promise<Idea[]> {
  const { plan } = scope;
  const secrets = enabledWishes(plan).filter(isSecret);
  const mustKnows = after(scope, {
    kind: 'several',
    remedies: secrets.map(({ id }) => ({ kind: 'drop', requirement: id })),
  });
  const best = mustKnows && (await learn(mustKnows.prepared, demandsOf(plan)));
  if (!mustKnows || best?.status !== 'optimal') return [];
  const chosen = { ...mustKnows, plan: { ...mustKnows.plan, sensors: sensorsOf(plan, best.selection) } };
  const windows = hoursToTry(plan, enabledWishes(mustKnows.plan));
  const shifts: Shift[] = [];
  for (const sensor of best.selection) {
    for (const hours of windows) {
      if (!(await isMeetable(after(chosen, working([...shifts, { sensor, hours }]))))) continue;
      shifts.push({ sensor, hours });
      break;
    }
  }
  const needed = await fewestFor(scope, shifts, working);
  return needed.length > 0 ? [keepingHours(plan, needed)] : [];
}

const ALL_DAY: TimeWindow = { from: '00:00', to: '00:00' };

/** For a must-know that a sensor sleeps through, as when its window was widened after the hours were set. */
export async function otherHours(scope: Scope, conflict: readonly Wish[]): Promise<Idea[]> {
  const { plan } = scope;
  const timed = plan.sensors.filter((sensor) => sensor.use !== 'never' && keepsHours(sensor));
  if (conflict.some(isSecret) || timed.length === 0) return [];
  for (const window of [...hoursToTry(plan, conflict), ALL_DAY]) {
    const remedyFor = (some: Sensor[]): Remedy => ({
      kind: 'several',
      remedies: some.map(({ id, hours }) => ({ kind: 'hours', sensors: [id], hours: { ...hours, ...window } })),
    });
    const sensors = await fewestFor(scope, timed, remedyFor);
    if (sensors.length === 0) continue;
    const names = listOf(sensors.map(({ id }) => namesOf(plan).sensor(id)));
    const when = isWholeDay(window) ? 'all day' : `from ${window.from} to ${window.to} instead`;
    return [{ remedy: remedyFor(sensors), action: `Have ${names} on ${when}` }];
  }
  return [];
}
