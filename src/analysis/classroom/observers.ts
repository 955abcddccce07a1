import { valueAt } from '../../collections/caches.ts';
import { FIRST_MINUTE } from '../../plan/actions.ts';
import { itemWithId } from '../../plan/ids.ts';
import { indexMoves } from '../../plan/move-index.ts';
import { placesOf } from '../../plan/moves.ts';
import { namesOf } from '../../plan/names.ts';
import { isUpsetByPets } from '../../plan/pets.ts';
import { type Plan, type Sensor, watchesArea } from '../../plan/plan.ts';
import { isFromShop, type Report, repeatsOnStirs } from '../../plan/sensor-kinds.ts';
import { covers, eventOf, glimpsesOf, isAwake, sharpestReports, sureReports } from '../../sensing/observers.ts';
import { settingOf } from '../../sensing/setting.ts';
import { sharpestBranch } from '../../sensing/sharpest.ts';
import type { Audience } from '../../sensing/world.ts';
import { timeAt } from '../../text/times.ts';
import { listOf } from '../../text/words.ts';
import { EPSILON, type Graph } from './graph.ts';
import { type Outline, type OutlineEdge, signatureOf } from './outline.ts';
import { runOfSignature } from './runs.ts';
import { reportGraph } from './world.ts';

export const AUDIENCE_NAMES: Record<Audience, string> = {
  sharpest: 'Sharpest observer',
  vaguest: 'Vaguest observer',
  carer: 'Carer',
};

export type Observer = Exclude<Audience, 'carer'>;

const SIGNS: Partial<Record<Report['kind'], string>> = {
  enter: '+',
  leave: '−',
  forth: '→',
  back: '←',
  'enter-glimpse': '+',
  'leave-glimpse': '−',
  stir: ' stirs',
  opened: ' opened',
  'opened-in-passing': ' opened in passing',
  'in-view': ' sees her',
  'in-glimpse': ' sees her',
  level: ' stays on',
};

/** A report as short as can be, such as "Study+". */
export function reportName(plan: Plan, { sensor, kind, place }: Report): string {
  const names = namesOf(plan);
  return names.sensor(sensor) + (place === undefined ? '' : ` (${names.place(place)})`) + (SIGNS[kind] ?? '');
}

/** The sensors that tell an observer anything at this minute of the day. */
const heededBy = (plan: Plan, observer: Observer, minute: number): Sensor[] =>
  plan.sensors.filter((sensor) => isAwake(sensor, minute) && (observer === 'sharpest' || !isUpsetByPets(plan, sensor)));

/** A plan's outline, with each edge bearing what one observer is sure to get of that move. */
export function seenBy(plan: Plan, outline: Outline, observer: Observer, minute: number): Outline {
  const moveIndex = indexMoves(plan);
  const seen = sharpestReports(plan, moveIndex, heededBy(plan, observer, minute));
  const edges = [...outline.edges.values()].map((edge): [string, OutlineEdge] => {
    const all = seen.get(edge.id) ?? [];
    const reports =
      observer === 'sharpest' ? all : sureReports(plan, all, moveIndex.doorOpenedBy(edge) !== null).flat();
    const events = reports.map((report) => ({
      id: eventOf(report),
      sensor: report.sensor,
      name: reportName(plan, report),
      isGiven: false,
      comesAlone: observer === 'vaguest' && isFromShop(itemWithId(plan.sensors, report.sensor)),
    }));
    return [edge.id, { ...edge, events }];
  });
  return { ...outline, edges: new Map(edges) };
}

/** The vaguest observer's world graph gains a loop wherever a chosen sensor may report though she goes nowhere. */
export function withNoise(graph: Graph, plan: Plan, sensors: readonly string[], minute: number): Graph {
  const noisy = heededBy(plan, 'vaguest', minute)
    .filter(watchesArea)
    .filter(({ id }) => sensors.includes(id));
  const loops = graph.nodes.flatMap(({ places: [place = ''] }, node) =>
    noisy
      .filter((sensor) =>
        covers(plan, sensor, place) ? repeatsOnStirs(sensor) : glimpsesOf(plan, sensor, place).length > 0,
      )
      .map(({ id }) => ({ from: node, to: node, label: `{${namesOf(plan).sensor(id)}}`, moves: [] })),
  );
  return { ...graph, arcs: [...graph.arcs, ...loops] };
}

/** The sharpest observer's world, with a copy of the home for each period, and the clock's strikes between them. */
export function clockedGraph(plan: Plan, sensors: readonly string[]): Graph {
  const setting = settingOf(
    plan,
    plan.routines.map(({ condition }) => condition),
  );
  const { first, edges } = sharpestBranch(setting);
  const whereabouts = new Map([[first, setting.start]]);
  for (const { from, to, move } of edges)
    whereabouts.set(to, setting.movesFrom(valueAt(whereabouts, from)).find(([other]) => other === move)![1]);
  const vertices = [...whereabouts.keys()];
  return {
    title: 'World graph with a clock',
    start: 0,
    nodes: [...whereabouts.values()].map(({ place, period }) => ({
      label: `${namesOf(plan).place(place)}, from ${timeAt(setting.minuteIn(period))}`,
      accepting: false,
      places: [place],
      cell: { row: placesOf(plan).indexOf(place), column: period },
    })),
    arcs: edges.map(({ from, to, move, given = [], reports = [] }) => {
      const heard = reports.filter(({ sensor }) => sensors.includes(sensor));
      const events = [...given.map(({ says }) => says), ...heard.map((report) => reportName(plan, report))];
      return {
        from: vertices.indexOf(from),
        to: vertices.indexOf(to),
        label: events.length > 0 ? `{${events.join(', ')}}` : EPSILON,
        moves: [move!.id],
      };
    }),
  };
}

/** One home as each observer sees it, and what each makes of a walk. No move may set off two sensors from a shop. */
export const bothObservers = (plan: Plan, moves: Outline, sensors: readonly string[]) =>
  (['sharpest', 'vaguest'] as const).map((observer) => {
    const outline = seenBy(plan, moves, observer, FIRST_MINUTE);
    const plain = { ...reportGraph(outline, sensors), title: AUDIENCE_NAMES[observer] };
    const graph = observer === 'vaguest' ? withNoise(plain, plan, sensors, FIRST_MINUTE) : plain;
    const runIn = (walk: readonly string[]) => (shown: Graph) =>
      runOfSignature(shown, signatureOf(outline, walk, sensors));
    function describe(walk: readonly string[]): string {
      const places = [...runIn(walk)(graph).states].sort().map((node) => graph.nodes[node]!.label);
      const reports = signatureOf(outline, walk, sensors).join(' ') || 'nothing';
      return `Gets ${reports}, so she is in ${listOf(places, 'or')}.`;
    }
    return { graph, runIn, describe };
  });
