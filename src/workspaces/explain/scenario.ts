import type { Knowledge, Level, PlaceQuestion } from '../../analysis/explain/certainty.ts';
import { privatePlaces } from '../../analysis/explain/overview.ts';
import type { Standings } from '../../analysis/standings.ts';
import { isSameSet } from '../../collections/lists.ts';
import { chosenAlone, type Marks, type Shade } from '../../drawing/marks.ts';
import { freeId } from '../../plan/ids.ts';
import { type PlaceId, type Plan, type Sensor, watchesArea } from '../../plan/plan.ts';
import { withOnlySensors } from '../../plan/selection.ts';
import { AREA_KINDS, isFromShop, SENSOR_KINDS } from '../../plan/sensor-kinds.ts';
import type { Wish } from '../../plan/wishes.ts';
import type { Choice } from './explain-store.ts';

/** A plan with the sensors that are being talked about, which need not be its answer. */
export interface Scenario {
  plan: Plan;
  selection: string[];
}

/** The home as it would be with a sensor in every room as well: the most telling sort, of those that the plan is made for. */
export function watchedEverywhere({ plan, selection }: Scenario): Scenario {
  const isReal = plan.sensors.some(isFromShop);
  const kind = AREA_KINDS.find((kind) => (isReal ? SENSOR_KINDS[kind].shop?.showsLevel : !isFromShop({ kind })))!;
  const chosen = withOnlySensors(plan, selection).sensors;
  const isWatched = (room: PlaceId) =>
    chosen.some((it) => it.kind === kind && watchesArea(it) && !it.hours && isSameSet(it.covers, [room]));
  const added = plan.rooms
    .filter(({ id }) => !isWatched(id))
    .map(({ id }): Sensor => {
      const sensor = { id: freeId(`${id} watched`, chosen), name: '', price: 1, use: 'optional' } as const;
      return { ...sensor, kind, covers: [id], ignoresPets: true };
    });
  const sensors = [...chosen, ...added];
  return { plan: { ...plan, sensors }, selection: sensors.map(({ id }) => id) };
}

/** Shows the chosen sensors alone, and shades nothing: a carer has no need to see the other candidates. */
export function sensorMarks({ plan, selection }: Scenario): Marks {
  return { places: new Map(), sensors: chosenAlone(plan, selection) };
}

/** Stripes the places that are promised private, and no others. */
export function promisedMarks(scenario: Scenario, standings: Standings): Marks {
  const places = privatePlaces(scenario.plan, standings).map(({ place }): [PlaceId, Shade] => [place, 'private']);
  return { ...sensorMarks(scenario), places: new Map(places) };
}

const SHADES: Partial<Record<Level, Shade>> = { always: 'known', sometimes: 'partly', never: 'private' };

/** Shades each place by what the sensors can tell of it, which is no promise. */
export function knowledgeMarks(scenario: Scenario, knowledge: Knowledge | undefined, question: PlaceQuestion): Marks {
  const places = new Map<PlaceId, Shade>();
  for (const known of knowledge?.places ?? []) {
    const shade = SHADES[known[question].level];
    if (shade) places.set(known.place, shade);
  }
  return { ...sensorMarks(scenario), places };
}

export function withChoice(plan: Plan, { wishes, picked }: Choice): Plan {
  const switched = <Kind extends Wish>(all: Kind[]) => all.map((it) => ({ ...it, enabled: wishes.includes(it.id) }));
  const alerts = plan.alerts && { alerts: switched(plan.alerts) };
  return { ...plan, requirements: switched(plan.requirements), ...alerts, picked: picked ?? plan.picked };
}
