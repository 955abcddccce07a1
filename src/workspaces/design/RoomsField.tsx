import type { ReactNode } from 'react';
import { placesOf } from '../../plan/moves.ts';
import { namesOf } from '../../plan/names.ts';
import type { PlaceId } from '../../plan/plan.ts';
import { useQuestion } from '../../store/answer-store.ts';
import { MultiSelect } from '../../ui/MultiSelect.tsx';

interface RoomsFieldProps {
  label?: string;
  places: PlaceId[];
  onChange(places: PlaceId[]): void;
  children?: ReactNode;
}

/** Any of the open plan's places, chosen from a list. */
export function RoomsField({ label = 'Rooms', places, ...props }: RoomsFieldProps) {
  const plan = useQuestion();
  return (
    <MultiSelect
      {...props}
      label={label}
      noun="room"
      ids={placesOf(plan)}
      nameOf={namesOf(plan).place}
      chosen={places}
    />
  );
}
