// A short walk that sets off every fitted sensor, and what its log says of the installation.

import { groupBy } from '../collections/lists.ts';
import { exitsOf, type Move } from '../plan/moves.ts';
import { namesOf } from '../plan/names.ts';
import { OUTSIDE, type PlaceId, type Plan, type Sensor, watchesArea } from '../plan/plan.ts';
import { sensorsOf } from '../plan/selection.ts';
import { covers } from '../sensing/observers.ts';
import { listOf } from '../text/words.ts';
import type { Row } from './replay.ts';

export interface Leg {
  /** Empty in the first leg, which is spent at the start. */
  moves: Move[];
  /** The sensors that its last move is the first to set off. */
  sensors: string[];
}

export interface Trial {
  start: PlaceId;
  legs: Leg[];
  /** The sensors that the route cannot reach, as behind a one-way door. */
  unreached: string[];
}

/** From the plan's start, always on to the nearest sensor that has not been set off. */
export function trialOf(plan: Plan, selection: readonly string[]): Trial {
  const exits = exitsOf(plan);
  const start = plan.start ?? OUTSIDE;
  const left = new Set(sensorsOf(plan, selection));
  const setOffBy = (to: PlaceId, door: string | null): Sensor[] =>
    [...left].filter((sensor) => (watchesArea(sensor) ? covers(plan, sensor, to) : sensor.door === door));

  function wayOn(from: PlaceId): Move[] | undefined {
    const ways = new Map<PlaceId, Move[]>([[from, []]]);
    for (const [place, way] of ways) {
      for (const move of exits.get(place) ?? []) {
        if (setOffBy(move.to, move.door).length > 0) return [...way, move];
        if (!ways.has(move.to)) ways.set(move.to, [...way, move]);
      }
    }
  }

  const legs: Leg[] = [];
  for (let moves: Move[] | undefined = []; moves; ) {
    const { to, door }: Pick<Move, 'to' | 'door'> = moves.at(-1) ?? { to: start, door: null };
    const sensors = setOffBy(to, door);
    for (const sensor of sensors) left.delete(sensor);
    legs.push({ moves, sensors: sensors.map(({ id }) => id) });
    moves = wayOn(to);
  }
  return { start, legs, unreached: [...left].map(({ id }) => id) };
}

/** What is wrong with each sensor, in a sentence, or null. `rows` are the log's of one walk of the route. */
export function faultsInTrial(
  plan: Plan,
  { legs, unreached }: Trial,
  rows: readonly Row[],
): Map<string, string | null> {
  const nameOf = namesOf(plan).sensor;
  const rowsOf = groupBy(rows, ({ sensor }) => sensor);
  const firstOn = (id: string) => rowsOf.get(id)?.find(({ state }) => state === 'on')?.time ?? Number.NaN;
  const legOf = (id: string) => legs.findIndex(({ sensors }) => sensors.includes(id));
  // One that sees beyond its own places may rightly come on early.
  const ordered = sensorsOf(
    plan,
    legs.flatMap(({ sensors }) => sensors),
  ).filter((sensor) => !watchesArea(sensor) || !sensor.glimpses?.length);

  function faultOf(id: string): string | null {
    const own = rowsOf.get(id);
    if (!own) return 'It is not in the log. Check its entity id, and that it was among those downloaded.';
    if (Number.isNaN(firstOn(id))) return 'It never came on. Check its battery, and where it points.';
    if (!own.some(({ time, state }) => state === 'off' && time > firstOn(id)))
      return 'It came on, and had not cleared when the log ended.';
    const overtaken = ordered.filter((other) => legOf(other.id) < legOf(id) && firstOn(other.id) > firstOn(id));
    if (overtaken.length === 0 || !ordered.some((sensor) => sensor.id === id)) return null;
    const others = listOf(overtaken.map((other) => nameOf(other.id)));
    return `It came on before ${others}. Their entity ids may be swapped, or it may see further than the plan says.`;
  }
  return new Map([...legs.flatMap(({ sensors }) => sensors), ...unreached].map((id) => [id, faultOf(id)]));
}
