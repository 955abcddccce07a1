import { existing } from '../../../plan/edits/draft.ts';
import { moveDoorSensor, setCovers } from '../../../plan/edits/sensors.ts';
import { namesOf } from '../../../plan/names.ts';
import type { Plan, Sensor } from '../../../plan/plan.ts';
import { watchesDoor } from '../../../plan/plan.ts';
import { edit } from '../../../store/plan-store.ts';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { MultiSelect } from '../../../ui/MultiSelect.tsx';
import { Select } from '../../../ui/Select.tsx';
import { doorOptions } from './fields.tsx';

/** What one sensor watches. */
export function SensorFields({ plan, sensor }: { plan: Plan; sensor: Sensor }) {
  const { id } = sensor;
  if (watchesDoor(sensor)) {
    const setDirectional = (is: boolean) =>
      edit((draft) => Object.assign(existing(draft.sensors, id), { kind: is ? 'directional-beam' : 'beam' }));
    return (
      <>
        <Select
          label="Door"
          value={sensor.door}
          options={doorOptions(plan)}
          onChange={(door) => edit((draft) => moveDoorSensor(draft, id, door))}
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
