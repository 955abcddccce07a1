// The fields of the three guesses that a picture leaves about its whole floor.

import { Combine, PaintBucket, Ruler, Scissors } from 'lucide-react';
import { type FocusEvent, type KeyboardEvent, useRef, useState } from 'react';
import { lowest } from '../../../collections/lists.ts';
import { nameRoom } from '../../../files/picture/draft.ts';
import { rescaleFloor } from '../../../plan/edits/backgrounds.ts';
import { heightOf, widthOf } from '../../../plan/geometry/boxes.ts';
import { roomsOn } from '../../../plan/geometry/places.ts';
import { areaOf, boundsOf, innermostPoint } from '../../../plan/geometry/polygons.ts';
import { segmentAround } from '../../../plan/geometry/segments.ts';
import { namesOf } from '../../../plan/names.ts';
import type { Doubt, Room } from '../../../plan/plan.ts';
import { setTool, showFloor, type ToolName, useEditor } from '../../../store/editor-store.ts';
import { currentPlan, edit, editOrThrow, usePlanStore } from '../../../store/plan-store.ts';
import { Button } from '../../../ui/Button.tsx';
import { TextField } from '../../../ui/ParsedField.tsx';
import { LengthField } from '../editor/fields.tsx';
import { lookAt } from './review-store.ts';

interface StepProps {
  doubt: Doubt;
  onSettled(): void;
}

export default function FloorStep(props: StepProps) {
  const Step = props.doubt.topic === 'names' ? Names : props.doubt.topic === 'scale' ? Scale : Rooms;
  return (
    <div className="floor-step stack">
      <Step {...props} />
    </div>
  );
}

/** Lights a room on the plan, and keeps the doubt's card as the current one. */
const lookAtRoom = (doubt: Doubt, { id, polygon }: Room) =>
  lookAt({ ...doubt, at: innermostPoint(polygon).at, item: { kind: 'room', id } });

function takeUp(tool: ToolName, { floor }: Doubt): void {
  showFloor(floor);
  setTool(tool);
}

const MENDING_TOOLS = [
  ['enclosed', 'Add', PaintBucket],
  ['split', 'Split', Scissors],
  ['merge', 'Merge', Combine],
] as const;

function Rooms({ doubt }: StepProps) {
  const inHand = useEditor((state) => state.tool);
  return (
    <div className="mending-tools">
      {MENDING_TOOLS.map(([tool, label, icon]) => (
        <Button
          key={tool}
          icon={icon}
          aria-pressed={inHand === tool}
          onPress={() => takeUp(inHand === tool ? 'select' : tool, doubt)}
        >
          {label}
        </Button>
      ))}
    </div>
  );
}

const USUAL_NAMES = [
  'Living room',
  'Kitchen',
  'Bedroom',
  'Bathroom',
  'Hall',
  'Toilet',
  'Dining room',
  'Study',
  'Balcony',
];

/** A field for each room. Enter, or a name from the list, goes on to the next, and after the last to Accept. */
function Names({ doubt }: StepProps) {
  const rooms = usePlanStore(({ settled }) => roomsOn(settled, doubt.floor));
  const list = useRef<HTMLOListElement>(null);
  const [turn, setTurn] = useState(0);

  function moveOnFrom(index: number) {
    const accept = list.current!.closest('article')!.querySelector<HTMLElement>('.doubt-actions button');
    (list.current!.querySelectorAll('input')[index + 1] ?? accept)?.focus();
  }
  function onFocus({ target }: FocusEvent<HTMLElement>, index: number) {
    if (target instanceof HTMLInputElement) target.select();
    setTurn(index);
    setTool('select');
    lookAtRoom(doubt, rooms[index]!);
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
            <Button key={name} onPress={() => edit((plan) => nameRoom(plan, room.id, name)) && moveOnFrom(turn)}>
              {name}
            </Button>
          ))}
        </fieldset>
      )}
    </>
  );
}

/** Asks for the length of a large, plain room, as estate agents print it on the plan. */
function Scale({ doubt, onSettled }: StepProps) {
  const plan = usePlanStore((state) => state.settled);
  const plainness = ({ polygon }: Room) =>
    (areaOf(polygon) / (widthOf(boundsOf(polygon)) * heightOf(boundsOf(polygon)))) ** 4;
  const room = lowest(roomsOn(plan, doubt.floor), (one) => (one.outdoor ? 0 : -areaOf(one.polygon) * plainness(one)));
  if (!room) return null;
  const [width, height] = [widthOf(boundsOf(room.polygon)), heightOf(boundsOf(room.polygon))];
  const length = Math.max(width, height);
  const line = segmentAround(innermostPoint(room.polygon).at, { x: 1, y: 0 }, length);

  function rescale(metres: number) {
    editOrThrow((draft) => rescaleFloor(draft, doubt.floor, line, metres));
    onSettled();
  }
  return (
    <>
      <fieldset onFocus={() => lookAtRoom(doubt, room)}>
        <LengthField
          label={`${namesOf(plan).place(room.id)}, ${width >= height ? 'left to right' : 'top to bottom'}`}
          metres={length}
          longest={40}
          onCommit={rescale}
        />
      </fieldset>
      <Button variant="link" icon={Ruler} onPress={() => takeUp('measure', doubt)}>
        Measure something else
      </Button>
    </>
  );
}
