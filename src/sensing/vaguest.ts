import { obtain } from '../collections/caches.ts';
import { actionAt } from '../plan/actions.ts';
import { itemWithId } from '../plan/ids.ts';
import type { Move } from '../plan/moves.ts';
import { namesOf } from '../plan/names.ts';
import { isUpsetByPets } from '../plan/pets.ts';
import { type AreaSensor, type PlaceId, watchesArea } from '../plan/plan.ts';
import { hasNoDirection, isFromShop, type Report, repeatsOnStirs, showsLevel } from '../plan/sensor-kinds.ts';
import { InputError } from '../text/input-error.ts';
import { type Arc, type Branch, explore, type Node, strikeEvents } from './branch.ts';
import { comesOn, covers, eventOf, glimpsesOf, isAwake, sureReports } from './observers.ts';
import { type Setting, type Whereabouts, wakingSensors } from './setting.ts';

/** A move has a vertex for each subset of its reports that may still be on their way. */
const MAX_REPORTS_OF_A_MOVE = 12;

/** `owes` are the reports that must follow it, as from a second contact on a door. */
type Noise = Omit<Arc, 'to'> & { owes?: Report[][] };

const OVER: Node = { key: 'over', label: 'over', isAtRest: true, arcs: () => [] };
const SETTLED: Node = { key: 'settled', label: 'settled', arcs: () => [{ to: OVER, role: 'settled-end' }] };

/** Whether the noise comes from a sensor that has yet to report. */
const isOwed = (owed: Report[][], { reports = [], owes = [] }: Noise) =>
  owed.some(([report]) => [reports, ...owes].some(([other]) => other?.sensor === report?.sensor));

const keyOf = (symbols: readonly (readonly Report[] | undefined)[]) =>
  JSON.stringify(symbols.map((one) => one?.map(eventOf)));

/**
 * The home as the vaguest observer sees it. She arrives somewhere owing the move's sure reports, which come singly, in
 * any order and among any noise, before she does anything else. A walk is judged once she has settled.
 */
export function vaguestBranch(setting: Setting): Branch {
  const { plan, alerts, moveIndex, movesFrom, seen, minuteIn } = setting;
  const ignored = new Set(plan.sensors.filter((sensor) => isUpsetByPets(plan, sensor)).map(({ id }) => id));
  const watchers = plan.sensors.filter(watchesArea).filter((sensor) => isFromShop(sensor) && !ignored.has(sensor.id));
  const inSight = new Map<PlaceId, AreaSensor[]>();

  /** The sensors from a shop that are awake, and cover or glimpse her. */
  const watching = ({ place, period }: Whereabouts) =>
    obtain(inSight, place, () =>
      watchers.filter((sensor) => covers(plan, sensor, place) || glimpsesOf(plan, sensor, place).length > 0),
    ).filter((sensor) => isAwake(sensor, minuteIn(period)));

  const sureOf = (move: Move, period: number) =>
    sureReports(
      plan,
      seen(move, period).filter(({ sensor }) => !ignored.has(sensor)),
      moveIndex.doorOpenedBy(move) !== null,
    );

  const noiseAt = (here: Whereabouts): Noise[] =>
    watching(here).flatMap((sensor): Noise[] => {
      const reports = [comesOn(sensor)];
      if (!covers(plan, sensor, here.place))
        return [{ role: 'quiet', move: actionAt(here.place, { kind: 'linger' }), reports }];
      if (!repeatsOnStirs(sensor)) return [];
      return [{ role: setting.stirs ? 'echo' : 'quiet', move: actionAt(here.place, { kind: 'stir' }), reports }];
    });

  function resting(here: Whereabouts): Node {
    const arcs = (): Arc[] => [
      ...levels(here, SETTLED),
      ...movesFrom(here).flatMap(([move, next]) => moveArcs(move, here, next)),
      ...noiseAt(here).map((noise) => ({ ...noise, to: node })),
      ...alertArcs(here, node),
    ];
    const node: Node = { key: `at ${here.period} ${here.place}`, label: here.place, isAtRest: true, arcs };
    return node;
  }

  function moveArcs(move: Move, here: Whereabouts, next: Whereabouts): Arc[] {
    if (move.action?.kind === 'strike') {
      // A sensor may report with no cause as its hours begin.
      const startled = wakingSensors(setting, here.period, next.period).filter((sensor) =>
        watchers.includes(sensor as AreaSensor),
      );
      const noise = startled.map((sensor): Noise => ({ role: 'quiet', reports: [comesOn(sensor)] }));
      return [{ to: owing(next, [], noise, true), role: 'move', move, given: strikeEvents(move) }];
    }
    const sure = sureOf(move, here.period);
    if (sure.length > MAX_REPORTS_OF_A_MOVE) {
      throw new InputError(
        `${sure.length} sensors report on one move into ${namesOf(plan).place(move.to)}, and the limit is ${MAX_REPORTS_OF_A_MOVE}.`,
      );
    }
    const repeats = plan.goal.noCounting ? miscounts(sure) : [];
    const noise = [...doorNoise(move, here.period), ...repeats];
    if (sure.length === 0) return [{ to: resting(next), role: 'move', move }];
    // Noise from where she arrives may overtake even the first of the move's reports.
    if (noiseAt(next).some((one) => !isOwed(sure, one)))
      return [{ to: owing(next, sure, noise, repeats.length > 0), role: 'move', move }];
    return sure.map((reports, first) => ({
      to: owing(next, sure.toSpliced(first, 1), noise, repeats.length > 0),
      role: 'move',
      move,
      reports,
    }));
  }

  /** A door that may stand open can be opened before the other reports of a pass, after them, or in their midst. */
  function doorNoise(move: Move, period: number): Noise[] {
    if (move.door === null || moveIndex.doorOpenedBy(move) !== null) return [];
    const opening = moveIndex.movesAt(move.door).find(({ to, action }) => action && to === move.to);
    const sure = opening ? sureOf(opening, period) : [];
    return sure.map((reports, first) => ({ role: 'move', move: opening, reports, owes: sure.toSpliced(first, 1) }));
  }

  /** Where nothing may rest on counting, a crossing that has no direction may be reported any number of times. */
  function miscounts(sure: Report[][]): Noise[] {
    return sure
      .map((reports) => reports.filter(({ sensor }) => hasNoDirection(itemWithId(plan.sensors, sensor))))
      .flatMap((reports): Noise[] => (reports.length > 0 ? [{ role: 'quiet', reports }] : []));
  }

  /** With `outlasts`, the move's own noise may go on after its last sure report. */
  function owing(here: Whereabouts, owed: Report[][], noise: Noise[], outlasts: boolean): Node {
    if (owed.length === 0 && (!outlasts || noise.length === 0)) return resting(here);
    const arcs = (): Arc[] => [
      ...(owed.length === 0 ? [{ to: resting(here), role: 'quiet' } as const] : []),
      ...owed.map(
        (reports, at): Arc => ({ to: owing(here, owed.toSpliced(at, 1), noise, outlasts), role: 'quiet', reports }),
      ),
      // Noise from a sensor that has yet to report would add no new order.
      ...[...noise, ...noiseAt(here)]
        .filter((one) => !isOwed(owed, one))
        .map(({ owes = [], ...one }) => ({
          ...one,
          to: owes.length > 0 ? owing(here, [...owed, ...owes], noise, outlasts) : node,
        })),
    ];
    const key = `owing ${outlasts} ${keyOf(owed)} ${keyOf(noise.map(({ reports }) => reports))} ${here.period} ${here.place}`;
    const node: Node = { key, label: `arriving in ${here.place}`, arcs };
    return node;
  }

  /** Reads the levels, one sensor after another, on the way to `then`. The level of one that glimpses her may be either. */
  function levels(here: Whereabouts, then: Node): Arc[] {
    const shown = watching(here).filter(showsLevel);
    const readings = shown.map((sensor) => ({ sensor: sensor.id, isSure: covers(plan, sensor, here.place) }));
    const reading = (at: number): Node =>
      at === readings.length
        ? then
        : {
            key: `reading ${JSON.stringify(readings.slice(at))} ${then.key}`,
            label: `settling in ${here.place}`,
            arcs: () => read(at),
          };
    function read(at: number): Arc[] {
      const { sensor, isSure } = readings[at]!;
      const unread: Arc = { role: 'quiet', to: reading(at + 1) };
      return [{ ...unread, reports: [{ sensor, kind: 'level' }] }, ...(isSure ? [] : [unread])];
    }
    return readings.length === 0 ? [{ role: 'quiet', to: then }] : read(0);
  }

  function alertArcs(here: Whereabouts, node: Node): Arc[] {
    const move = actionAt(here.place, { kind: 'pause' });
    const has = (when: string) => alerts.some((alert) => alert.when === when);
    // The mark follows its levels, which could otherwise be taken for those at the end of the walk.
    const settled: Node = {
      key: `paused ${node.key}`,
      label: `settled in ${here.place}`,
      arcs: () => [{ to: node, role: 'settled-mark', move, given: [{ by: 'clock', says: 'a settled moment' }] }],
    };
    const bare: Arc[] = [
      { to: node, role: 'bare-mark', move, given: [{ by: 'clock', says: 'a moment' }] },
      { to: OVER, role: 'bare-end' },
    ];
    return [...(has('happens') ? levels(here, settled) : []), ...(has('still') ? bare : [])];
  }

  return explore('vaguest', resting(setting.start));
}
