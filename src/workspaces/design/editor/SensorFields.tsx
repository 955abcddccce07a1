import { found } from '../../../plan/edits/draft.ts';
import { moveBeam, setCovers } from '../../../plan/edits/sensors.ts';
import { formatMoney, parsePrice } from '../../../plan/money.ts';
import { namesOf, USE_NAMES } from '../../../plan/names.ts';
import type { Plan, Sensor } from '../../../plan/plan.ts';
import { edit } from '../../../store/plan-store.ts';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { MultiSelect } from '../../../ui/MultiSelect.tsx';
import { ParsedField } from '../../../ui/ParsedField.tsx';
import { type Option, optionsFrom, Select } from '../../../ui/Select.tsx';

export const placeOptions = (plan: Plan, places: readonly { id: string }[]): Option<string>[] =>
  places.map(({ id }) => ({ value: id, label: namesOf(plan).place(id) }));

export const doorOptions = (plan: Plan): Option<string>[] =>
  plan.doors.map(({ id }) => ({ value: id, label: namesOf(plan).door(id) }));

/** What one sensor watches. */
export function SensorFields({ plan, sensor }: { plan: Plan; sensor: Sensor }) {
  const { id } = sensor;
  if (sensor.kind !== 'occupancy') {
    const setDirectional = (is: boolean) =>
      edit((draft) => Object.assign(found(draft.sensors, id), { kind: is ? 'directional-beam' : 'beam' }));
    return (
      <>
        <Select
          label="Door"
          value={sensor.door}
          options={doorOptions(plan)}
          onChange={(door) => edit((draft) => moveBeam(draft, id, door))}
        />
        <Checkbox checked={sensor.kind === 'directional-beam'} onChange={setDirectional}>
          Reports which way
        </Checkbox>
      </>
    );
  }
  return (
    <MultiSelect
      label="Covers"
      noun="room"
      ids={[...plan.rooms, ...plan.zones].map((place) => place.id)}
      nameOf={namesOf(plan).place}
      chosen={sensor.covers}
      onChange={(places) => edit((draft) => setCovers(draft, id, places))}
    />
  );
}

/** The price and the standing of one sensor, or of several at once. */
export function PurchaseFields({ plan, sensors }: { plan: Plan; sensors: Sensor[] }) {
  const { price, use } = sensors[0]!;
  const change = (to: Partial<Pick<Sensor, 'price' | 'use'>>) =>
    edit((draft) => {
      for (const { id } of sensors) Object.assign(found(draft.sensors, id), to);
    });
  return (
    <>
      <ParsedField
        key={sensors.map(({ id }) => id).join()}
        label="Price"
        inputMode="decimal"
        placeholder="Mixed"
        text={sensors.every((sensor) => sensor.price === price) ? formatMoney(price, plan.currency) : ''}
        parse={parsePrice}
        onCommit={(value) => change({ price: value })}
      />
      <Select<Sensor['use'] | 'mixed'>
        label="Status"
        placeholder="Mixed"
        value={sensors.every((sensor) => sensor.use === use) ? use : 'mixed'}
        options={optionsFrom(USE_NAMES)}
        onChange={(value) => value !== 'mixed' && change({ use: value })}
      />
    </>
  );
}
