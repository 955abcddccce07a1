import { groupBy } from '../../collections/lists.ts';
import { itemWithId } from '../../plan/ids.ts';
import { namesOf, residentOf } from '../../plan/names.ts';
import { isUpsetByPets } from '../../plan/pets.ts';
import { keepsHours, type PlaceId, type Plan } from '../../plan/plan.ts';
import { startOf } from '../../plan/start.ts';
import { Pacer } from '../../solver/pacer.ts';
import type { RunOptions } from '../../solver/prepared.ts';
import type { Raised } from '../alarms.ts';
import { alertLanes, answerLanes, type Lane, type LaneGroup, type Mark, type Span, sensorLanes } from '../lanes.ts';
import { type Program, programOf } from '../program.ts';
import { type Replay, type Row, replayRows } from '../replay.ts';
import type { Stretch } from '../wall-clock.ts';
import { describeMishap, type Harm, harmOf, type Mishap } from './mishaps.ts';
import { type Script, type Simulation, simulate } from './simulate.ts';
import { type Score, scoreOf } from './truth.ts';

/** A simulated life, what the monitor made of it, and how right that was. */
export interface Run {
  life: Simulation;
  replay: Replay;
  score: Score;
}

export async function runScript(
  plan: Plan,
  selection: readonly string[],
  program: Program,
  script: Script,
): Promise<Run> {
  const life = simulate(plan, selection, program, script);
  const replay = await replayRows(program, life.rows, { span: [life.from, life.to - 1] });
  return { life, replay, score: scoreOf(plan, program, life, replay) };
}

/** A replay stops at a log's last row. So where an alert comes later, one more row repeats that state at the end. */
export function logOf({ life: { rows, to }, replay }: Run): Row[] {
  const last = rows.at(-1);
  return last && replay.alerts.some(({ time }) => time > last.time) ? [...rows, { ...last, time: to - 1 }] : rows;
}

export interface Visit extends Stretch {
  place: PlaceId;
}

/** All that the page shows of a rehearsal. */
export interface Rehearsal extends Stretch {
  timeZone: string;
  visits: Visit[];
  groups: LaneGroup[];
  alerts: Raised[];
  score: Score;
  /** For each of the script's mishaps, tried by itself. */
  harms: Harm[];
  log: Row[];
}

export async function rehearse(
  plan: Plan,
  selection: string[],
  script: Script,
  { signal }: RunOptions,
): Promise<Rehearsal> {
  const program = programOf(plan, selection);
  const pacer = new Pacer(signal);
  const runWith = async (mishaps: readonly Mishap[]) => {
    await pacer.checkpoint();
    return runScript(plan, selection, program, { ...script, mishaps });
  };
  const { mishaps = [] } = script;
  const usual = await runWith([]);
  const harms: Harm[] = [];
  for (const mishap of mishaps) {
    const { life, score } = await runWith([mishap]);
    harms.push(harmOf(life.mishaps[0]!, score, usual.score));
  }
  const run = mishaps.length > 0 ? await runWith(mishaps) : usual;
  const { life, replay, score } = run;
  const visits = visitsIn(life, startOf(plan));
  const groups = [
    placeLanes(plan, visits),
    { title: 'Mishaps', lanes: life.mishaps.map((mishap, at) => mishapLane(plan, mishap, at)) },
    withRemarks(plan, sensorLanes(plan, selection, life.rows, life.to)),
    withSlips(answerLanes(plan, program, replay, life.to), score),
    withMissed(alertLanes(plan, program, replay), score),
  ];
  const { from, to } = life;
  return { from, to, timeZone: program.timeZone, visits, groups, alerts: replay.alerts, score, harms, log: logOf(run) };
}

function visitsIn({ from, to, steps }: Simulation, start: PlaceId): Visit[] {
  const arrivals = [
    { from, place: start },
    ...steps.flatMap(({ time, move }) => (move.action ? [] : { from: time, place: move.to })),
  ];
  return arrivals.map((arrival, at) => ({ ...arrival, to: arrivals[at + 1]?.from ?? to }));
}

function placeLanes(plan: Plan, visits: Visit[]): LaneGroup {
  const visitsTo = groupBy(visits, ({ place }) => place);
  const lanes = [...visitsTo].map(
    ([id, own]): Lane => ({
      id,
      name: namesOf(plan).place(id),
      spans: own.map(({ from, to }) => ({ from, to, look: 'plain', label: 'here' })),
      marks: [],
    }),
  );
  return { title: `Where ${residentOf(plan)} was`, lanes };
}

const mishapLane = (plan: Plan, mishap: Mishap, at: number): Lane => ({
  id: String(at),
  name: describeMishap(plan, mishap),
  spans: [{ from: mishap.from, to: mishap.to, look: 'plain', label: 'on' }],
  marks: [],
});

const withLanes = (group: LaneGroup, changed: (lane: Lane) => Lane[]): LaneGroup => ({
  ...group,
  lanes: group.lanes.flatMap(changed),
});

const withRemarks = (plan: Plan, sensors: LaneGroup) =>
  withLanes(sensors, (lane) => {
    const sensor = itemWithId(plan.sensors, lane.id);
    if (isUpsetByPets(plan, sensor)) return [{ ...lane, note: 'a pet sets it off, so it is not read' }];
    if (!keepsHours(sensor)) return [lane];
    return [{ ...lane, note: `read only from ${sensor.hours.from} to ${sensor.hours.to}` }];
  });

/** Under each answer that was ever wrong goes a lane that shows when. */
const withSlips = (answers: LaneGroup, { slips }: Score) =>
  withLanes(answers, (lane) => {
    const spans = slips.flatMap(({ routine, kind, from, to }): Span[] =>
      routine === lane.id && kind === 'wrong' ? [{ from, to, look: 'wrong', label: 'wrong' }] : [],
    );
    return spans.length > 0
      ? [lane, { id: `${lane.id} wrong`, name: '↳ when that was wrong', spans, marks: [] }]
      : [lane];
  });

const withMissed = (alerts: LaneGroup, { missed }: Score) =>
  withLanes(alerts, (lane) => {
    const marks = missed.flatMap(({ time, alert }): Mark[] =>
      alert === lane.id ? [{ time, look: 'plain', label: 'missed' }] : [],
    );
    return [{ ...lane, marks: [...lane.marks, ...marks].sort((a, b) => a.time - b.time) }];
  });
