import { Minus, Plus } from 'lucide-react';
import { addCorner, moveCorner, removeCorner } from '../../../plan/edits/corners.ts';
import { moveItems } from '../../../plan/edits/move.ts';
import { setOutdoor } from '../../../plan/edits/rooms.ts';
import { resize } from '../../../plan/edits/walls.ts';
import { heightOf, widthOf } from '../../../plan/geometry/boxes.ts';
import { floorOf } from '../../../plan/geometry/places.ts';
import { areaOf, boundsOf, edgesOf } from '../../../plan/geometry/polygons.ts';
import { middleOf } from '../../../plan/geometry/segments.ts';
import { refTo } from '../../../plan/items.ts';
import { namesOf } from '../../../plan/names.ts';
import type { Plan, Point, Room, Zone } from '../../../plan/plan.ts';
import { setStart } from '../../../plan/start.ts';
import { edit, editOrThrow } from '../../../store/plan-store.ts';
import { formatArea } from '../../../text/lengths.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { Disclosure } from '../../../ui/Disclosure.tsx';
import { Paged } from '../../../ui/Paged.tsx';
import { LengthField } from './fields.tsx';
import { PetCheckbox } from './Pets.tsx';

export function StartCheckbox({ plan, place, children }: { plan: Plan; place: string; children: string }) {
  const change = (isStart: boolean) => edit((draft) => setStart(draft, isStart ? place : null));
  return (
    <Checkbox checked={plan.start === place} onChange={change}>
      {children}
    </Checkbox>
  );
}

export function ShapeFields({ plan, shape }: { plan: Plan; shape: Room | Zone }) {
  const { id, polygon } = shape;
  const bounds = boundsOf(polygon);
  const moveBy = (by: Point) => editOrThrow((draft) => moveItems(draft, floorOf(plan, id)!, [refTo(shape)], by));
  return (
    <>
      <div className="field-pair">
        <LengthField
          label="Width"
          metres={widthOf(bounds)}
          onCommit={(size) => editOrThrow((draft) => resize(draft, id, 'x', size))}
        />
        <LengthField
          label="Depth"
          metres={heightOf(bounds)}
          onCommit={(size) => editOrThrow((draft) => resize(draft, id, 'y', size))}
        />
      </div>
      <p className="muted small">
        {formatArea(areaOf(polygon), plan.units)}
        {'room' in shape && `, in ${namesOf(plan).place(shape.room)}`}
      </p>
      <div>
        <StartCheckbox plan={plan} place={id}>
          Routines start here
        </StartCheckbox>
        {'outdoor' in shape && (
          <Checkbox checked={shape.outdoor} onChange={(outdoor) => edit((draft) => setOutdoor(draft, id, outdoor))}>
            Outdoors
          </Checkbox>
        )}
        <PetCheckbox plan={plan} place={id} />
      </div>
      <Disclosure title="Position and corners">
        <div className="field-pair">
          <LengthField label="Left" metres={bounds.minX} onCommit={(x) => moveBy({ x: x - bounds.minX, y: 0 })} />
          <LengthField label="Top" metres={bounds.minY} onCommit={(y) => moveBy({ x: 0, y: y - bounds.minY })} />
        </div>
        <Paged items={polygon}>
          {(page) => (
            <ol className="plain-list corner-list" aria-label="Corners">
              {page.map((_, index) => (
                <CornerRow key={index} shape={shape} index={index} />
              ))}
            </ol>
          )}
        </Paged>
      </Disclosure>
    </>
  );
}

function CornerRow({ shape: { id, polygon }, index }: { shape: Room | Zone; index: number }) {
  const corner = polygon[index]!;
  const name = `corner ${index + 1}`;
  const moveTo = (to: Point) => editOrThrow((draft) => moveCorner(draft, id, index, to));
  return (
    <li>
      <LengthField label={`Left of ${name}`} hideLabel metres={corner.x} onCommit={(x) => moveTo({ ...corner, x })} />
      <LengthField label={`Top of ${name}`} hideLabel metres={corner.y} onCommit={(y) => moveTo({ ...corner, y })} />
      <IconButton
        icon={Plus}
        label={`Add a corner after ${name}`}
        onPress={() => edit((draft) => addCorner(draft, id, middleOf(edgesOf(polygon)[index]!)))}
      />
      <IconButton
        icon={Minus}
        label={`Remove ${name}`}
        onPress={() => edit((draft) => removeCorner(draft, id, index))}
      />
    </li>
  );
}
