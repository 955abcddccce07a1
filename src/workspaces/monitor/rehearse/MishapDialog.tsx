import { fromAbsolute } from '@internationalized/date';
import { useState } from 'react';
import { range } from '../../../collections/lists.ts';
import type { Mishap } from '../../../monitor/rehearsal/mishaps.ts';
import type { Rehearsal } from '../../../monitor/rehearsal/rehearse.ts';
import { formatMoment, MINUTE } from '../../../monitor/wall-clock.ts';
import { FIRST_MINUTE } from '../../../plan/actions.ts';
import { namesOf } from '../../../plan/names.ts';
import type { Plan } from '../../../plan/plan.ts';
import { clamp } from '../../../text/numbers.ts';
import { minuteOf, timeAt } from '../../../text/times.ts';
import { Button } from '../../../ui/Button.tsx';
import { Modal } from '../../../ui/Modal.tsx';
import { focusUnreadField } from '../../../ui/ParsedField.tsx';
import { optionsFor, Select } from '../../../ui/Select.tsx';
import { MinutesField, TimeField } from '../../../ui/TimeField.tsx';

export interface Setting {
  plan: Plan;
  selection: string[];
  week: Rehearsal;
  /** The scrubber's. */
  time: number;
}

const KINDS = [
  {
    value: 'visitor',
    label: 'A visitor',
    minutes: 90,
    detail: 'Someone comes in, makes tea, sits down and uses the toilet.',
  },
  {
    value: 'hurry',
    label: 'A hurried resident',
    minutes: 360,
    detail: 'Doubles back, and gives no sensor the time to clear.',
  },
  {
    value: 'missed-report',
    label: 'A missed report',
    minutes: 0,
    detail: 'The next time that the sensor comes on, the hub never hears of it.',
  },
  {
    value: 'flat-battery',
    label: 'A flat battery',
    minutes: 1440,
    detail: 'The sensor falls silent, and the hub goes on showing its last state.',
  },
] as const;

const needsSensor = (kind: Mishap['kind']) => kind === 'missed-report' || kind === 'flat-battery';

export function MishapDialog(props: Setting & { onAdd(mishap: Mishap): void; onClose(): void }) {
  const { plan, selection, week, time, onAdd, onClose } = props;
  const [dawn, now] = [fromAbsolute(week.from, week.timeZone), fromAbsolute(time, week.timeZone)];
  const days = range(7).map((day) => dawn.add({ days: day }).toDate());
  const [kind, setKind] = useState<(typeof KINDS)[number]>(KINDS[0]);
  const [sensor, setSensor] = useState(selection[0] ?? '');
  const [day, setDay] = useState(String(days.findLastIndex((start) => start.getTime() <= time)));
  const [clock, setClock] = useState(timeAt(60 * now.hour + now.minute));
  const [minutes, setMinutes] = useState<number>(kind.minutes);
  const minute = minuteOf(clock);
  // The week's days run from 04:00, so the small hours belong to the night after.
  const start = dawn
    .add({ days: Number(day) + Number(minute < FIRST_MINUTE) })
    .set({ hour: Math.floor(minute / 60), minute: minute % 60 });
  const from = clamp(start.toDate().getTime(), week.from, week.to);

  function choose(value: Mishap['kind']) {
    const next = KINDS.find((one) => one.value === value) ?? kind;
    setKind(next);
    setMinutes(next.minutes);
  }

  function add(button: Element) {
    if (focusUnreadField(button.closest<HTMLElement>('[role=dialog]')!)) return;
    const stretch = { from, to: Math.min(from + minutes * MINUTE, week.to) };
    const { value } = kind;
    onAdd(needsSensor(value) ? { ...stretch, kind: value, sensor } : { ...stretch, kind: value });
  }

  return (
    <Modal title="Add a mishap" onClose={onClose}>
      <Select
        label="What happens"
        value={kind.value}
        options={KINDS.filter(({ value }) => selection.length > 0 || !needsSensor(value))}
        onChange={choose}
      />
      <p className="muted">{kind.detail}</p>
      {needsSensor(kind.value) && (
        <Select
          label="Sensor"
          value={sensor}
          options={optionsFor(selection, namesOf(plan).sensor)}
          onChange={setSensor}
        />
      )}
      <div className="rehearse-when">
        <Select
          label="Day"
          value={day}
          options={days.map((start, at) => ({
            value: String(at),
            label: start.toLocaleDateString('en-GB', { timeZone: week.timeZone, weekday: 'long' }),
          }))}
          onChange={setDay}
        />
        <TimeField label="From" value={clock} onChange={setClock} />
        {kind.minutes > 0 && <MinutesField label="For" value={minutes} onChange={setMinutes} />}
      </div>
      <p className="muted small">It begins on {formatMoment(from, week.timeZone)}.</p>
      <div className="modal-actions">
        <Button onPress={onClose}>Cancel</Button>
        <Button variant="primary" onPress={({ target }) => add(target)}>
          Add
        </Button>
      </div>
    </Modal>
  );
}
