import { memo } from 'react';
import { toggled } from '../../../collections/lists.ts';
import { isIdeal } from '../../../plan/candidates.ts';
import { setPets } from '../../../plan/edits/sensors.ts';
import { roomOf } from '../../../plan/moves.ts';
import { namesOf } from '../../../plan/names.ts';
import { petsGoEverywhere } from '../../../plan/pets.ts';
import type { PlaceId, Plan } from '../../../plan/plan.ts';
import { edit, useDrawnPlan } from '../../../store/plan-store.ts';
import { countOf } from '../../../text/words.ts';
import { Checkbox } from '../../../ui/Checkbox.tsx';
import { Disclosure } from '../../../ui/Disclosure.tsx';
import { MultiSelect } from '../../../ui/MultiSelect.tsx';

const letPetsInto = (places: readonly PlaceId[]) => edit((draft) => setPets(draft, places));

/** Where an animal can go, for the whole home. No pet sets off one of the paper's sensors, so an ideal plan has none. */
export const Pets = memo(function Pets() {
  const plan = useDrawnPlan();
  const { rooms, zones, pets = [] } = plan;
  if (rooms.length === 0 || isIdeal(plan)) return null;
  const roomIds = rooms.map(({ id }) => id);
  const note = pets.length === 0 ? 'none' : petsGoEverywhere(plan) ? 'everywhere' : countOf(pets.length, 'place');
  return (
    <Disclosure title="Pets" note={note}>
      <Checkbox checked={pets.length > 0} onChange={(isKept) => letPetsInto(isKept ? roomIds : [])}>
        A cat or a dog lives here
      </Checkbox>
      {pets.length > 0 && (
        <>
          <MultiSelect
            label="It can go in"
            noun="room"
            ids={[...roomIds, ...zones.filter(({ room }) => !pets.includes(room)).map(({ id }) => id)]}
            nameOf={namesOf(plan).place}
            chosen={pets}
            onChange={letPetsInto}
          />
          <p className="muted small">It sets off most sensors. Remove the rooms that are always shut to it.</p>
        </>
      )}
    </Disclosure>
  );
});

/** Shown once the home has a pet. A zone goes with its room, if the pet can go in that. */
export function PetCheckbox({ plan, place }: { plan: Plan; place: PlaceId }) {
  const { pets = [] } = plan;
  const room = roomOf(plan, place);
  const followsRoom = room !== place && pets.includes(room);
  return (
    pets.length > 0 && (
      <Checkbox
        checked={followsRoom || pets.includes(place)}
        disabled={followsRoom}
        onChange={() => letPetsInto(toggled(pets, place))}
      >
        A pet can go here
      </Checkbox>
    )
  );
}
