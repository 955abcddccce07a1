import { Wrench } from 'lucide-react';
import { unlessBalcony } from '../../../canvas/tools/door-tools.ts';
import { habitOf } from '../../../plan/actions.ts';
import { isIdeal, kindsFor } from '../../../plan/candidates.ts';
import { moveDoor, setDoorKind, setDoorWidth, setOneWay } from '../../../plan/edits/doors.ts';
import { existing } from '../../../plan/edits/draft.ts';
import { type Mend, mendDoor, mendsFor } from '../../../plan/edits/mend.ts';
import { addDoorSensor } from '../../../plan/edits/sensors.ts';
import { doorwaysOf, leadsOutside } from '../../../plan/geometry/doorways.ts';
import { namesOf } from '../../../plan/names.ts';
import { type Door, type DoorHabit, OUTSIDE, type Plan, type Point, watchesDoor } from '../../../plan/plan.ts';
import { DOOR_KINDS, type DoorKind, fitsOn, SENSOR_KINDS } from '../../../plan/sensor-kinds.ts';
import { reveal, tellOfEdit, useEditor } from '../../../store/editor-store.ts';
import { edit, editFor, editOrThrow } from '../../../store/plan-store.ts';
import { Button } from '../../../ui/Button.tsx';
import { Disclosure } from '../../../ui/Disclosure.tsx';
import { Segmented } from '../../../ui/Segmented.tsx';
import { Select } from '../../../ui/Select.tsx';
import { LengthField, WALL_KINDS } from './fields.tsx';
import { StartCheckbox } from './ShapeFields.tsx';

/** In metres. */
const WIDEST_USUAL_DOOR = 6;

export function DoorFields({ plan, door }: { plan: Plan; door: Door }) {
  const { id, kind, from, to } = door;
  const shown = useEditor((state) => state.floor);
  const { place } = namesOf(plan);
  const doorways = doorwaysOf(plan, door);
  const { at, floor } = doorways.find((doorway) => doorway.floor === shown) ?? doorways[0]!;
  const moveTo = (point: Point) => editOrThrow((draft) => moveDoor(draft, id, floor, point));
  // The two places keep their order in the list, whichever of them is `from`.
  const [one, other] = [from, to].sort() as [string, string];
  const ways = [
    { value: 'both', label: 'Both ways' },
    { value: 'one', label: `Only ${place(one)} → ${place(other)}` },
    { value: 'other', label: `Only ${place(other)} → ${place(one)}` },
  ];
  const setWay = (way: string) =>
    edit((draft) => setOneWay(draft, id, way === 'both' ? null : way === 'one' ? one : other));

  function mend(how: Mend) {
    const becomesExit = leadsOutside(how) && !leadsOutside(door);
    unlessBalcony(floor, becomesExit ? OUTSIDE : '', () => edit((draft) => mendDoor(draft, id, how)));
  }
  const sensorKind = DOOR_KINDS.find((one) => kindsFor(plan).includes(one) && fitsOn(one, door));
  const own = plan.sensors.filter(watchesDoor).find((sensor) => sensor.door === id && sensor.kind === sensorKind);
  function addSensor(ofKind: DoorKind) {
    const sensor = editFor((draft) => addDoorSensor(draft, ofKind, id));
    if (sensor) reveal({ kind: 'sensor', id: sensor });
  }

  return (
    <>
      {doorways.some(({ broken }) => broken) &&
        mendsFor(plan, door).map((how) => (
          <Button key={`${how.from} ${how.to}`} icon={Wrench} onPress={() => mend(how)}>
            {how.from === from && how.to === to
              ? 'Put it back in place'
              : `Join ${place(how.from)} and ${place(how.to)}`}
          </Button>
        ))}
      {kind !== 'stairs' && (
        <Segmented
          label="Kind"
          value={kind}
          options={WALL_KINDS}
          onChange={(value) => tellOfEdit(editFor((draft) => setDoorKind(draft, id, value)))}
        />
      )}
      {(door.habit || !isIdeal(plan)) && <HabitField plan={plan} door={door} />}
      <Select
        label="Passable"
        value={!door.oneWay ? 'both' : from === one ? 'one' : 'other'}
        options={ways}
        onChange={setWay}
      />
      <LengthField
        label="Width"
        metres={door.width}
        longest={WIDEST_USUAL_DOOR}
        onCommit={(width) => editOrThrow((draft) => setDoorWidth(draft, id, width))}
      />
      {leadsOutside(door) && (
        <StartCheckbox plan={plan} place={OUTSIDE}>
          Routines start Outside
        </StartCheckbox>
      )}
      {own && <Button onPress={() => reveal({ kind: 'sensor', id: own.id })}>Go to its sensor</Button>}
      {sensorKind && !own && <Button onPress={() => addSensor(sensorKind)}>Add {SENSOR_KINDS[sensorKind].noun}</Button>}
      <Disclosure title="Position">
        <div className="field-pair">
          <LengthField label="Left" metres={at.x} onCommit={(x) => moveTo({ ...at, x })} />
          <LengthField label="Top" metres={at.y} onCommit={(y) => moveTo({ ...at, y })} />
        </div>
      </Disclosure>
    </>
  );
}

const HABITS: { value: DoorHabit; label: string; meaning: string }[] = [
  {
    value: 'kept-shut',
    label: 'Keeps it shut',
    meaning: 'It is opened for every pass, and sometimes just for the post or the cat.',
  },
  {
    value: 'only-to-pass',
    label: 'Opens it only to go through',
    meaning: 'It is kept shut, and never opened for anything else.',
  },
  { value: 'may-stand-open', label: 'May leave it open', meaning: 'So a sensor on it can miss a pass.' },
];

function HabitField({ plan, door }: { plan: Plan; door: Door }) {
  const habit = HABITS.find(({ value }) => value === habitOf(plan, door));
  const choose = (value: DoorHabit) => edit((draft) => Object.assign(existing(draft.doors, door.id), { habit: value }));
  return (
    habit && (
      <>
        <Select label="The household" value={habit.value} options={HABITS} onChange={choose} />
        <p className="muted small">{habit.meaning}</p>
      </>
    )
  );
}
