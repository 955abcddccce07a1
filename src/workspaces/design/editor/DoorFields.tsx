import { Wrench } from 'lucide-react';
import { unlessBalcony } from '../../../canvas/tools/door-tools.ts';
import { moveDoor, setDoorWidth, setOneWay } from '../../../plan/edits/doors.ts';
import { existing } from '../../../plan/edits/draft.ts';
import { type Mend, mendDoor, mendsFor } from '../../../plan/edits/mend.ts';
import { addDoorSensor } from '../../../plan/edits/sensors.ts';
import { doorwaysOf, leadsOutside } from '../../../plan/geometry/doorways.ts';
import { namesOf } from '../../../plan/names.ts';
import { type Door, OUTSIDE, type Plan, type Point } from '../../../plan/plan.ts';
import { reveal, useEditor } from '../../../store/editor-store.ts';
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
  function addOwnBeam() {
    const beam = editFor((draft) => addDoorSensor(draft, 'beam', id));
    if (beam) reveal({ kind: 'sensor', id: beam });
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
          onChange={(value) => edit((draft) => Object.assign(existing(draft.doors, id), { kind: value }))}
        />
      )}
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
      <Button onPress={addOwnBeam}>Add a beam</Button>
      <Disclosure title="Position">
        <div className="field-pair">
          <LengthField label="Left" metres={at.x} onCommit={(x) => moveTo({ ...at, x })} />
          <LengthField label="Top" metres={at.y} onCommit={(y) => moveTo({ ...at, y })} />
        </div>
      </Disclosure>
    </>
  );
}
