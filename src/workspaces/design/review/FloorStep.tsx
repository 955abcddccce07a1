// The fields of the guesses that a picture leaves about its whole floor.

import { Ruler } from 'lucide-react';
import { type FocusEvent, type KeyboardEvent, useRef, useState } from 'react';
import { nameRoom, USUAL_NAMES } from '../../../files/picture/naming.ts';
import { yardstickAmong } from '../../../files/picture/yardstick.ts';
import { rescaleFloor } from '../../../plan/edits/backgrounds.ts';
import type { FloorTopic } from '../../../plan/edits/doubts.ts';
import { leadsOutside } from '../../../plan/geometry/doorways.ts';
import { roomsOn } from '../../../plan/geometry/places.ts';
import { innermostPoint } from '../../../plan/geometry/polygons.ts';
import { namesOf } from '../../../plan/names.ts';
import type { Doubt, Room } from '../../../plan/plan.ts';
import { setTool } from '../../../store/editor-store.ts';
import { currentPlan, edit, editOrThrow, usePlanStore } from '../../../store/plan-store.ts';
import { listOf } from '../../../text/words.ts';
import { Button } from '../../../ui/Button.tsx';
import { TextField } from '../../../ui/ParsedField.tsx';
import { LengthField } from '../editor/fields.tsx';
import { MendingTools, takeUp, waysToAdd } from './MendingTools.tsx';
import { lookAt } from './review-store.ts';

interface StepProps {
  doubt: Doubt;
  onSettled(): void;
}

export default function FloorStep(props: StepProps & { topic: FloorTopic }) {
  const Step = { rooms: Rooms, names: Names, scale: Scale, doors: Doors }[props.topic];
  return (
    <div className="floor-step stack">
      <Step {...props} />
    </div>
  );
}

/** Lights a room on the plan, and keeps the doubt's card as the current one. */
const lookAtRoom = (doubt: Doubt, { id, polygon }: Room) =>
  lookAt({ ...doubt, at: innermostPoint(polygon).at, item: { kind: 'room', id } });

const Rooms = ({ doubt }: StepProps) => <MendingTools floor={doubt.floor} tools={['enclosed', 'split', 'merge']} />;

function Doors({ doubt }: StepProps) {
  const plan = usePlanStore((state) => state.settled);
  const waysOut = plan.doors.filter(leadsOutside).map(({ id }) => namesOf(plan).door(id));
  return (
    <>
      <p className="muted small">
        {waysOut.length > 0 ? `Ways out: ${listOf(waysOut)}.` : 'The home has no way out yet.'}
      </p>
      <MendingTools floor={doubt.floor} tools={waysToAdd(plan)} />
    </>
  );
}

/** A field for each room. Enter, or a name from the list, goes on to the next, and after the last to Accept. */
function Names({ doubt }: StepProps) {
  const rooms = usePlanStore(({ settled }) => roomsOn(settled, doubt.floor));
  const list = useRef<HTMLOListElement>(null);
  const [turn, setTurn] = useState(0);

  function turnTo(index: number) {
    setTurn(index);
    setTool('select');
    lookAtRoom(doubt, rooms[index]!);
  }
  function moveOnFrom(index: number) {
    const accept = list.current!.closest('article')!.querySelector<HTMLElement>('.doubt-actions button');
    (list.current!.querySelectorAll('input')[index + 1] ?? accept)?.focus();
  }
  function onFocus({ target }: FocusEvent<HTMLElement>, index: number) {
    if (target instanceof HTMLInputElement) target.select();
    turnTo(index);
  }
  function pick(name: string, pointer: string) {
    if (!edit((plan) => nameRoom(plan, rooms[turn]!.id, name))) return;
    // A field that took the focus would bring up the screen's keyboard, over the list and the plan.
    if (pointer === 'touch' && turn + 1 < rooms.length) turnTo(turn + 1);
    else moveOnFrom(turn);
  }
  function onKeyDown(event: KeyboardEvent<HTMLElement>, index: number) {
    if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement) || !event.target.value.trim()) return;
    event.preventDefault();
    // Once the field has taken what was typed, or leaving it would do so again.
    queueMicrotask(() => moveOnFrom(index));
  }
  const room = rooms[turn];
  return (
    <>
      <ol ref={list} className="room-names">
        {rooms.map(({ id, name }, index) => (
          <li
            key={id}
            aria-current={index === turn}
            onFocus={(event) => onFocus(event, index)}
            onKeyDown={(event) => onKeyDown(event, index)}
          >
            <TextField
              label={`Name of room ${index + 1}`}
              hideLabel
              text={name}
              onCommit={(typed) => editOrThrow((plan) => nameRoom(plan, id, typed))}
            />
          </li>
        ))}
      </ol>
      {room && (
        <fieldset className="usual-names">
          <legend className="muted small">
            Type and press Enter, or pick for {namesOf(currentPlan()).place(room.id)}:
          </legend>
          {USUAL_NAMES.map((name) => (
            <Button key={name} onPress={({ pointerType }) => pick(name, pointerType)}>
              {name}
            </Button>
          ))}
        </fieldset>
      )}
    </>
  );
}

function Scale({ doubt, onSettled }: StepProps) {
  const plan = usePlanStore((state) => state.settled);
  const yardstick = yardstickAmong(roomsOn(plan, doubt.floor));
  if (!yardstick) return null;
  const { room, length, line, direction } = yardstick;

  function rescale(metres: number) {
    editOrThrow((draft) => rescaleFloor(draft, doubt.floor, line, metres));
    onSettled();
  }
  return (
    <>
      <fieldset onFocus={() => lookAtRoom(doubt, room)}>
        <LengthField
          label={`${namesOf(plan).place(room.id)}, ${direction}`}
          metres={length}
          longest={40}
          onCommit={rescale}
        />
      </fieldset>
      <Button variant="link" icon={Ruler} onPress={() => takeUp('measure', doubt.floor)}>
        Measure something else
      </Button>
    </>
  );
}
