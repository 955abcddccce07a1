import { Ellipsis, Trash2, X } from 'lucide-react';
import { type KeyboardEvent, memo, useEffect, useRef } from 'react';
import { deviceOf } from '../../../plan/catalogue.ts';
import { drawingFaults } from '../../../plan/drawing-faults.ts';
import { rename } from '../../../plan/edits/draft.ts';
import { fieldFaults } from '../../../plan/field-faults.ts';
import { shapeOf } from '../../../plan/geometry/places.ts';
import { byId } from '../../../plan/ids.ts';
import { describeItems, listFor, sameItem, sensorsAmong } from '../../../plan/items.ts';
import { DOOR_KIND_NAMES } from '../../../plan/names.ts';
import { type ItemRef, type Plan, watchesArea, watchesDoor } from '../../../plan/plan.ts';
import { SENSOR_KINDS } from '../../../plan/sensor-kinds.ts';
import { select, useEditor } from '../../../store/editor-store.ts';
import { editOrThrow, usePlanStore } from '../../../store/plan-store.ts';
import { capitalised } from '../../../text/words.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { Callout } from '../../../ui/Callout.tsx';
import { useHeld } from '../../../ui/hooks.ts';
import { IconMenu } from '../../../ui/Menu.tsx';
import { TextField } from '../../../ui/ParsedField.tsx';
import { DeviceField, PriceField, StatusField } from '../PurchaseFields.tsx';
import { deleteSelection, selectionMenu } from './commands.ts';
import { DoorFields } from './DoorFields.tsx';
import { SensorDetailFields, SensorFields } from './SensorFields.tsx';
import { ShapeFields } from './ShapeFields.tsx';
import './inspector.css';

/** The fields of the selection. It stands beside the plan, and so covers none of it. A drag leaves it as it was. */
export const Inspector = memo(function Inspector() {
  const selection = useHeld(useEditor((state) => (state.isDragging ? undefined : state.selection)));
  return selection?.length ? <Panel selection={selection} /> : null;
});

const focusCanvas = () =>
  document.querySelector<HTMLElement>('.plan-editor > .surface')?.focus({ preventScroll: true });

function titleOf(plan: Plan, selection: readonly ItemRef[]): string {
  const { kind, id } = selection[0]!;
  const [door, sensor] = [byId(plan.doors).get(id), byId(plan.sensors).get(id)];
  if (selection.length > 1) return describeItems(plan, selection);
  if (kind === 'door' && door) return DOOR_KIND_NAMES[door.kind];
  if (kind !== 'sensor' || !sensor) return capitalised(kind);
  return capitalised(deviceOf(plan, sensor)?.suffix ?? SENSOR_KINDS[sensor.kind].label);
}

function Panel({ selection }: { selection: readonly ItemRef[] }) {
  const plan = usePlanStore((state) => state.settled);
  const revealed = useEditor((state) => state.revealed);
  const panel = useRef<HTMLElement>(null);
  const origin = useRef<HTMLElement | null>(null);
  const first = selection[0]!;

  // Someone who chose an item from the list by keyboard is taken to its fields, and back by Escape.
  useEffect(() => {
    const from = document.activeElement;
    origin.current =
      revealed && from instanceof HTMLElement && from.matches('.outline-item:focus-visible') ? from : null;
    if (origin.current) panel.current?.focus();
    // On a phone the lists are far below the inspector.
    else if (revealed && panel.current!.getBoundingClientRect().top < 0) panel.current!.scrollIntoView();
  }, [revealed]);

  function closing(action: () => void) {
    if (origin.current?.isConnected) origin.current.focus();
    else focusCanvas();
    action();
  }
  function onKeyDown(event: KeyboardEvent) {
    if (event.key !== 'Escape' || !panel.current?.contains(event.target as Node)) return;
    event.preventDefault();
    closing(() => select([]));
  }

  const sensors = sensorsAmong(plan, selection);
  return (
    <section
      ref={panel}
      className="inspector inspector-docked stack"
      aria-label="Inspector"
      tabIndex={-1}
      onKeyDown={onKeyDown}
    >
      <div className="inspector-head">
        <h2>{titleOf(plan, selection)}</h2>
        <IconMenu
          icon={Ellipsis}
          label="Actions"
          groups={selectionMenu(plan, selection)}
          placement="bottom end"
          opener="More actions"
        />
        <IconButton icon={Trash2} label="Delete" onPress={() => closing(() => deleteSelection(selection))} />
        <IconButton icon={X} label="Close the inspector" onPress={() => closing(() => select([]))} />
      </div>
      {selection.length === 1 && <ItemFields key={`${first.kind} ${first.id}`} plan={plan} item={first} />}
      {sensors.length > 1 && (sensors.every(watchesArea) || sensors.every(watchesDoor)) && (
        <DeviceField label="Device" sensors={sensors} />
      )}
      {sensors.length > 0 && (
        <div className="field-pair purchase">
          <PriceField label="Price" sensors={sensors} />
          <StatusField label="Status" sensors={sensors} />
        </div>
      )}
      {selection.length === 1 && sensors[0] && <SensorDetailFields key={first.id} plan={plan} sensor={sensors[0]} />}
    </section>
  );
}

function ItemFields({ plan, item }: { plan: Plan; item: ItemRef }) {
  const { kind, id } = item;
  const name = byId(listFor(plan, kind)).get(id)?.name ?? '';
  const shape = kind === 'room' || kind === 'zone' ? shapeOf(plan, id) : undefined;
  const door = kind === 'door' ? byId(plan.doors).get(id) : undefined;
  const sensor = kind === 'sensor' ? byId(plan.sensors).get(id) : undefined;
  const faults = [
    ...drawingFaults(plan).filter((fault) => sameItem(fault.item, item)),
    ...fieldFaults(plan).filter(({ items }) => items.some((one) => sameItem(one, item))),
  ];
  return (
    <>
      {faults.map(({ message }) => (
        <Callout key={message}>{message}</Callout>
      ))}
      <TextField
        label="Name"
        text={name}
        placeholder={describeItems(plan, [item])}
        onCommit={(text) => editOrThrow((draft) => rename(draft, item, text))}
      />
      {shape && <ShapeFields plan={plan} shape={shape} />}
      {door && <DoorFields plan={plan} door={door} />}
      {sensor && <SensorFields plan={plan} sensor={sensor} />}
    </>
  );
}
