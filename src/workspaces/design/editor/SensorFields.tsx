import { found } from '../../../plan/edits/draft.ts';
import { moveBeam, setCovers } from '../../../plan/edits/sensors.ts';
import { namesOf } from '../../../plan/names.ts';
import type { Plan, Sensor } from '../../../plan/plan.ts';
import { edit } from '../../../store/plan-store.ts';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { MultiSelect } from '../../../ui/MultiSelect.tsx';
import { Select } from '../../../ui/Select.tsx';
import { doorOptions } from './options.ts';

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
