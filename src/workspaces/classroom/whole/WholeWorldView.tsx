import { useMemo, useState } from 'react';
import { type Observer, seenBy, withNoise } from '../../../analysis/classroom/observers.ts';
import { fixedWorldGraph } from '../../../analysis/classroom/world.ts';
import { isUpsetByPets } from '../../../plan/pets.ts';
import type { Plan } from '../../../plan/plan.ts';
import { sensorsOf } from '../../../plan/selection.ts';
import { isWholeDay, minuteOf } from '../../../text/times.ts';
import { listOf } from '../../../text/words.ts';
import { Segmented } from '../../../ui/Segmented.tsx';
import { optionsFrom, Select } from '../../../ui/Select.tsx';
import { WorldView } from '../automata/WorldView.tsx';
import type { Bench } from '../bench.ts';

const INTROS: Record<Observer, string> = {
  sharpest: `Secrets are proved against this observer, whose sensors are as good as the paper’s: + on entering a
    sensor’s area, − on leaving it. It also sees a door opened with no pass, which is not drawn.`,
  vaguest: `Must-knows are proved against this observer, who is sure only that a sensor comes on. One move’s reports
    come singly, in any order, and a loop is a report that may come at any time. A presence sensor also shows where she
    has settled.`,
};

/** One copy of the home, as one observer sees it in one part of the day. */
export function WholeWorldView({ bench }: { bench: Bench }) {
  const { outline: moves, sensors } = bench;
  const plan = bench.source as Plan;
  const [observer, setObserver] = useState<Observer>('vaguest');
  const [wanted, setTime] = useState('');
  const changes = [
    ...new Set(plan.sensors.flatMap(({ hours }) => (hours && !isWholeDay(hours) ? [hours.from, hours.to] : []))),
  ].sort();
  const time = changes.includes(wanted) ? wanted : (changes[0] ?? '12:00');
  const outline = useMemo(() => seenBy(plan, moves, observer, minuteOf(time)), [plan, moves, observer, time]);
  const graph = useMemo(() => {
    const plain = fixedWorldGraph(outline, sensors);
    return observer === 'vaguest' ? withNoise(plain, plan, sensors, minuteOf(time)) : plain;
  }, [plan, outline, sensors, observer, time]);
  const upset = sensorsOf(plan, observer === 'vaguest' ? sensors : []).filter((sensor) => isUpsetByPets(plan, sensor));
  const names = listOf(upset.map(({ id }) => outline.sensors.get(id)!));
  const pets = upset.length > 0 ? ` A pet can set off ${names} at any time, which so proves nothing.` : '';
  return (
    <WorldView
      bench={{ ...bench, outline }}
      graph={graph}
      intro={INTROS[observer] + pets}
      controls={
        <>
          <ObserverChoice value={observer} onChange={setObserver} />
          {changes.length > 0 && (
            <Select
              label="Time of day"
              hideLabel
              value={time}
              options={changes.map((value, at) => ({
                value,
                label: `${value} to ${changes[(at + 1) % changes.length]}`,
              }))}
              onChange={setTime}
            />
          )}
        </>
      }
    />
  );
}

export const ObserverChoice = (props: { value: Observer; onChange(observer: Observer): void }) => (
  <Segmented label="Observer" options={optionsFrom({ sharpest: 'Sharpest', vaguest: 'Vaguest' })} {...props} />
);
