import { useState } from 'react';
import { unlessBalcony } from '../../../canvas/tools/door-tools.ts';
import { kindsFor, mainKindFor } from '../../../plan/candidates.ts';
import { joinPlaces } from '../../../plan/edits/doors.ts';
import { addRoom, addZone, outlineBeside, type Side } from '../../../plan/edits/rooms.ts';
import { addAreaSensor, addDoorSensor, withCandidates } from '../../../plan/edits/sensors.ts';
import { cornersOf } from '../../../plan/geometry/boxes.ts';
import { floorOf, levelOf, roomsOn } from '../../../plan/geometry/places.ts';
import { wallsOf } from '../../../plan/geometry/walls.ts';
import { byId } from '../../../plan/ids.ts';
import { namesOf } from '../../../plan/names.ts';
import type { ItemRef, Plan, Room } from '../../../plan/plan.ts';
import { isAreaKind, SENSOR_KINDS, type SensorKind } from '../../../plan/sensor-kinds.ts';
import { reveal, useEditor } from '../../../store/editor-store.ts';
import { editOrThrow, usePlan } from '../../../store/plan-store.ts';
import { InputError } from '../../../text/input-error.ts';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { TextField } from '../../../ui/ParsedField.tsx';
import { Segmented } from '../../../ui/Segmented.tsx';
import { optionsFor, optionsFrom, Select } from '../../../ui/Select.tsx';
import { FormDialog } from './FormDialog.tsx';
import { doorOptions, LengthField, placeOptions, WALL_KINDS } from './fields.tsx';

interface AddProps {
  onClose(): void;
}

const SIDES: Record<Side, string> = {
  right: 'To its right',
  below: 'Below it',
  left: 'To its left',
  above: 'Above it',
};

/** Adds an item with its usual candidates, and selects it. A refusal is thrown, for the dialog to show. */
function add(kind: ItemRef['kind'], recipe: (draft: Plan) => string): void {
  reveal({ kind, id: editOrThrow((draft) => withCandidates(draft, recipe(draft))) });
}

/** A choice among rooms that begins at the selected one, or else the newest. */
function useRoomChoice(rooms: readonly Room[]) {
  const selected = useEditor(({ selection }) => selection.find(({ kind }) => kind === 'room')?.id);
  const [id, setId] = useState(selected ?? '');
  return [byId(rooms).get(id) ?? rooms.at(-1), setId] as const;
}

export function AddRoom({ onClose }: AddProps) {
  const plan = usePlan();
  const floor = useEditor((state) => state.floor);
  const rooms = roomsOn(plan, floor);
  const [beside, setBeside] = useRoomChoice(rooms);
  const [form, setForm] = useState({ name: '', width: 4, depth: 3, side: 'right' as Side, outdoor: false });
  const change = (part: Partial<typeof form>) => setForm({ ...form, ...part });
  function submit() {
    const { width, depth, side } = form;
    if (width <= 0 || depth <= 0) throw new InputError('A size must be more than nothing.');
    const outline = beside
      ? outlineBeside(beside.polygon, side, width, depth)
      : cornersOf({ minX: 0, minY: 0, maxX: width, maxY: depth });
    add('room', (draft) => addRoom(draft, floor, outline, form));
  }
  return (
    <FormDialog title="Add a room" action="Add room" onSubmit={submit} onClose={onClose}>
      <TextField label="Name" autoFocus text={form.name} onCommit={(name) => change({ name })} />
      <div className="field-pair">
        <LengthField label="Width" metres={form.width} onCommit={(width) => change({ width })} />
        <LengthField label="Depth" metres={form.depth} onCommit={(depth) => change({ depth })} />
      </div>
      {beside && (
        <div className="field-pair">
          <Select label="Next to" value={beside.id} options={placeOptions(plan, rooms)} onChange={setBeside} />
          <Select label="Side" value={form.side} options={optionsFrom(SIDES)} onChange={(side) => change({ side })} />
        </div>
      )}
      <Checkbox checked={form.outdoor} onChange={(outdoor) => change({ outdoor })}>
        Outdoors
      </Checkbox>
    </FormDialog>
  );
}

export function AddZone({ onClose }: AddProps) {
  const plan = usePlan();
  const [room, setRoom] = useRoomChoice(plan.rooms);
  const [name, setName] = useState('');
  if (!room) return null;
  return (
    <FormDialog
      title="Add a zone"
      action="Add zone"
      onSubmit={() => add('zone', (draft) => addZone(draft, room.id, undefined, name))}
      onClose={onClose}
    >
      <TextField label="Name" autoFocus placeholder="Such as Bed" text={name} onCommit={setName} />
      <Select label="In" value={room.id} options={placeOptions(plan, plan.rooms)} onChange={setRoom} />
    </FormDialog>
  );
}

export function AddDoor({ onClose }: AddProps) {
  const plan = usePlan();
  const [from, setFrom] = useRoomChoice(plan.rooms);
  const [wanted, setTo] = useState('');
  const [kind, setKind] = useState<'door' | 'opening'>('door');
  if (!from) return null;
  const { place } = namesOf(plan);
  const beside = [...new Set(wallsOf(plan, from).map(({ beyond }) => beyond))];
  const across = plan.rooms.filter(({ floor }) => Math.abs(levelOf(plan, floor) - levelOf(plan, from.floor)) === 1);
  const options = [...optionsFor(beside, place), ...optionsFor(across, (id) => `${place(id)}, by stairs`)];
  const to = (options.find(({ value }) => value === wanted) ?? options[0])?.value ?? '';
  const submit = () =>
    unlessBalcony(from.floor, to, () => add('door', (draft) => joinPlaces(draft, from.id, to, kind)));
  return (
    <FormDialog title="Add a door or stairs" action="Add" onSubmit={submit} onClose={onClose}>
      <Select label="From" value={from.id} options={placeOptions(plan, plan.rooms)} onChange={setFrom} />
      <Select label="To" value={to} options={options} onChange={setTo} />
      {(floorOf(plan, to) ?? from.floor) === from.floor && (
        <Segmented<typeof kind> label="Kind" value={kind} options={WALL_KINDS} onChange={setKind} />
      )}
    </FormDialog>
  );
}

export function AddSensor({ onClose }: AddProps) {
  const plan = usePlan();
  const [kind, setKind] = useState<SensorKind>(mainKindFor(plan));
  const [wanted, setTarget] = useState(useEditor.getState().selection[0]?.id);
  const options = isAreaKind(kind) ? placeOptions(plan, [...plan.rooms, ...plan.zones]) : doorOptions(plan, kind);
  const target = (options.find(({ value }) => value === wanted) ?? options[0])?.value;
  function submit() {
    if (target === undefined) throw new InputError('This sensor goes on a door. Add a door first.');
    add('sensor', (draft) =>
      isAreaKind(kind) ? addAreaSensor(draft, kind, [target]) : addDoorSensor(draft, kind, target),
    );
  }
  return (
    <FormDialog title="Add a sensor" action="Add sensor" onSubmit={submit} onClose={onClose}>
      <Select<typeof kind>
        label="Kind"
        value={kind}
        options={kindsFor(plan).map((value) => ({ value, label: SENSOR_KINDS[value].label }))}
        onChange={setKind}
      />
      <Select
        label={isAreaKind(kind) ? 'Covers' : 'Door'}
        value={target ?? ''}
        options={options}
        onChange={setTarget}
      />
    </FormDialog>
  );
}
