// What a timeline shows of a log and its replay, as plain data.

import { groupBy } from '../collections/lists.ts';
import { namesOf } from '../plan/names.ts';
import type { Plan } from '../plan/plan.ts';
import { describeWish, wishesOf } from '../plan/wishes.ts';
import type { Program } from './program.ts';
import type { Replay, Row } from './replay.ts';
import type { Stretch } from './wall-clock.ts';

/** Each look has a shape or a pattern of its own, as well as a colour. */
export type Look = 'plain' | 'yes' | 'unsure' | 'wrong';

export interface Span extends Stretch {
  look: Look;
  label: string;
}

export interface Mark {
  time: number;
  look: Look;
  label: string;
}

export interface Lane {
  id: string;
  name: string;
  /** A remark under the name. */
  note?: string;
  /** What is so between the spans, such as "off". */
  otherwise?: string;
  /** Both are in time order, and no two spans overlap. */
  spans: Span[];
  marks: Mark[];
}

export interface LaneGroup {
  title: string;
  lanes: Lane[];
}

type Styles<State extends string> = Partial<Record<State, Pick<Span, 'look' | 'label'>>>;

/** Each state lasts until the next, and the last until `end`. Those with no style are left out. */
function spansOf<Item extends { time: number }, State extends string>(
  items: readonly Item[],
  stateOf: (item: Item) => State,
  styles: Styles<State>,
  end: number,
): Span[] {
  const changes = items.filter((item, at) => at === 0 || stateOf(item) !== stateOf(items[at - 1]!));
  return changes.flatMap((item, at) => {
    const style = styles[stateOf(item)];
    return style ? { from: item.time, to: changes[at + 1]?.time ?? end, ...style } : [];
  });
}

const SENSOR_STYLES: Styles<Row['state']> = {
  on: { look: 'plain', label: 'on' },
  unknown: { look: 'unsure', label: 'unavailable' },
};

/** A lane for each of these sensors. The rows are in time order. */
export function sensorLanes(plan: Plan, sensors: readonly string[], rows: readonly Row[], end: number): LaneGroup {
  const rowsOf = groupBy(rows, ({ sensor }) => sensor);
  const lanes = sensors.map((id) => ({
    id,
    name: namesOf(plan).sensor(id),
    otherwise: 'off',
    spans: spansOf(rowsOf.get(id) ?? [], ({ state }) => state, SENSOR_STYLES, end),
    marks: [],
  }));
  return { title: 'Sensors', lanes };
}

const ANSWER_STYLES: Styles<Replay['changes'][number]['answer']> = {
  yes: { look: 'yes', label: 'yes' },
  unsure: { look: 'unsure', label: 'unsure' },
};

export function answerLanes(plan: Plan, { routines }: Program, { changes }: Replay, end: number): LaneGroup {
  const changesOf = groupBy(changes, ({ routine }) => routine);
  const lanes = routines.map(({ id, isForCarer }) => ({
    id,
    name: namesOf(plan).routine(id),
    note: isForCarer ? undefined : 'never shown to the carer',
    otherwise: 'no',
    spans: spansOf(changesOf.get(id) ?? [], ({ answer }) => answer, ANSWER_STYLES, end),
    marks: [],
  }));
  return { title: 'Answers', lanes };
}

export function alertLanes(plan: Plan, program: Program, { alerts }: Replay): LaneGroup {
  const raisedOf = groupBy(alerts, ({ alert }) => alert);
  const lanes = wishesOf(plan)
    .filter((wish) => program.alerts.some(({ id }) => id === wish.id))
    .map((wish) => ({
      id: wish.id,
      name: describeWish(plan, wish),
      spans: [],
      marks: (raisedOf.get(wish.id) ?? []).map(
        ({ time, isUnsure }): Mark =>
          isUnsure ? { time, look: 'unsure', label: 'raised, unsure' } : { time, look: 'wrong', label: 'raised' },
      ),
    }));
  return { title: 'Alerts', lanes };
}
