import { ChevronDown, ChevronRight, Flag, Plus, TriangleAlert } from 'lucide-react';
import { type MouseEvent, memo, useState } from 'react';
import { groupBy } from '../../../collections/lists.ts';
import { kindsFor, mainKindFor } from '../../../plan/candidates.ts';
import { drawingFaults } from '../../../plan/drawing-faults.ts';
import { namesOf, USE_NAMES } from '../../../plan/names.ts';
import type { ItemRef, Plan } from '../../../plan/plan.ts';
import { SENSOR_KINDS } from '../../../plan/sensor-kinds.ts';
import { reveal, toggleSelected, useEditor } from '../../../store/editor-store.ts';
import { useDrawnPlan } from '../../../store/plan-store.ts';
import { countOf, listOf } from '../../../text/words.ts';
import { Button } from '../../../ui/Button.tsx';
import { MenuButton } from '../../../ui/Menu.tsx';
import { Paged } from '../../../ui/Paged.tsx';
import { AddDoor, AddRoom, AddSensor, AddZone } from './AddDialogs.tsx';
import { candidateCommands, TOOLS } from './tool-list.ts';
import './outline.css';

const DIALOGS = { room: AddRoom, zone: AddZone, door: AddDoor, sensor: AddSensor };

interface Row extends ItemRef {
  name: string;
  detail: string;
}

function sectionsOf(plan: Plan): { title: string; rows: Row[] }[] {
  const names = namesOf(plan);
  const placeRow = (kind: ItemRef['kind'], id: string, detail: string): Row => ({
    kind,
    id,
    name: names.place(id),
    detail,
  });
  const zonesIn = groupBy(plan.zones, ({ room }) => room);
  const floors = plan.floors.map((floor) => ({
    title: plan.floors.length > 1 ? names.floor(floor.id) : 'Rooms',
    rows: plan.rooms
      .filter((room) => room.floor === floor.id)
      .flatMap(({ id, outdoor }) => [
        placeRow('room', id, outdoor ? 'outdoors' : ''),
        ...(zonesIn.get(id) ?? []).map((zone) => placeRow('zone', zone.id, 'zone')),
      ]),
  }));
  const doors = plan.doors.map(
    ({ id, oneWay }): Row => ({ kind: 'door', id, name: names.door(id), detail: oneWay ? 'one-way' : '' }),
  );
  const sensors = plan.sensors.map(({ id, kind, use }): Row => {
    const detail = use !== 'optional' ? USE_NAMES[use] : (SENSOR_KINDS[kind].detail ?? '');
    return { kind: 'sensor', id, name: names.sensor(id), detail: detail.toLowerCase() };
  });
  return [...floors, { title: 'Doors', rows: doors }, { title: 'Sensors', rows: sensors }].filter(
    ({ rows }) => rows.length > 0,
  );
}

/** The drawing as a list, through which all of it can be added and edited by keyboard and screen reader. */
export const Outline = memo(function Outline() {
  const plan = useDrawnPlan();
  const [isOpen, setOpen] = useState(false);
  const [adding, setAdding] = useState<ItemRef['kind'] | null>(null);
  const Dialog = adding && DIALOGS[adding];
  const counts = [
    countOf(plan.rooms.length, 'room'),
    countOf(plan.doors.length, 'door'),
    countOf(plan.sensors.length, 'sensor'),
  ];
  const enabled = plan.rooms.length > 0;
  const commands = [
    { label: 'Room…', icon: TOOLS.room.icon, run: () => setAdding('room') },
    { label: 'Zone…', icon: TOOLS.zone.icon, enabled, run: () => setAdding('zone') },
    { label: 'Door or stairs…', icon: TOOLS.door.icon, enabled, run: () => setAdding('door') },
    { label: 'Sensor…', icon: TOOLS[mainKindFor(plan)].icon, enabled, run: () => setAdding('sensor') },
  ];
  return (
    <section className="outline" aria-label="Rooms, doors and sensors">
      <h2>
        <Button
          variant="quiet"
          icon={isOpen ? ChevronDown : ChevronRight}
          aria-expanded={isOpen}
          onPress={() => setOpen(!isOpen)}
        >
          <span>Rooms, doors and sensors</span>
          <span className="muted" title={listOf(counts)} aria-hidden>
            {plan.rooms.length} · {plan.doors.length} · {plan.sensors.length}
          </span>
        </Button>
      </h2>
      {isOpen && (
        <>
          <MenuButton
            label="Add to the plan"
            groups={[{ commands }, { title: 'Candidates everywhere', commands: candidateCommands(kindsFor(plan)) }]}
          >
            <Button icon={Plus}>Add to the plan</Button>
          </MenuButton>
          <Lists plan={plan} />
        </>
      )}
      {Dialog && <Dialog onClose={() => setAdding(null)} />}
    </section>
  );
});

function Lists({ plan }: { plan: Plan }) {
  const faulty = new Set(drawingFaults(plan).map(({ item }) => `${item.kind} ${item.id}`));
  return sectionsOf(plan).map(({ title, rows }) => (
    <div key={`${rows[0]!.kind} ${title}`}>
      <h3>{title}</h3>
      <Paged items={rows}>
        {(page) => (
          <ul className="plain-list" aria-label={title}>
            {page.map((row) => {
              const key = `${row.kind} ${row.id}`;
              const isStart = row.id === plan.start && (row.kind === 'room' || row.kind === 'zone');
              return <Item key={key} {...row} isStart={isStart} isFaulty={faulty.has(key)} />;
            })}
          </ul>
        )}
      </Paged>
    </div>
  ));
}

const Item = memo(function Item({
  kind,
  id,
  name,
  detail,
  isStart,
  isFaulty,
}: Row & { isStart: boolean; isFaulty: boolean }) {
  const isSelected = useEditor(({ selection }) => selection.some((item) => item.kind === kind && item.id === id));
  const choose = ({ shiftKey, ctrlKey, metaKey }: MouseEvent) =>
    (shiftKey || ctrlKey || metaKey ? toggleSelected : reveal)({ kind, id });
  return (
    <li>
      <button type="button" className="outline-item" data-kind={kind} aria-pressed={isSelected} onClick={choose}>
        <span>{name}</span>
        {detail && <span className="muted small">{detail}</span>}
        {isStart && <Flag size={14} role="img" aria-label="the start" />}
        {isFaulty && <TriangleAlert size={14} className="outline-fault" role="img" aria-label="needs mending" />}
      </button>
    </li>
  );
});
