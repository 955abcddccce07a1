import { Crosshair } from 'lucide-react';
import { useEffect, useId } from 'react';
import { toggled } from '../../../collections/lists.ts';
import type { PlaceId } from '../../../plan/plan.ts';
import { IconButton } from '../../../ui/Button.tsx';
import { useLatest } from '../../../ui/hooks.ts';
import { useDesign } from '../design-store.ts';
import { RoomsField } from '../RoomsField.tsx';

interface PlacesFieldProps {
  label: string;
  places: PlaceId[];
  onChange(places: PlaceId[]): void;
}

const stopPicking = (id: string) => useDesign.setState(({ picker }) => ({ picker: picker?.id === id ? null : picker }));

/** Rooms chosen from a list, or by a click on the plan. */
export function PlacesField({ label, places, onChange }: PlacesFieldProps) {
  const id = useId();
  const isPicking = useDesign((state) => state.picker?.id === id);
  const latest = useLatest({ places, onChange });
  useEffect(() => () => stopPicking(id), [id]);

  function pick(place: PlaceId) {
    stopPicking(id);
    latest.current.onChange(toggled(latest.current.places, place));
  }

  return (
    <>
      <RoomsField label={label} places={places} onChange={onChange}>
        <IconButton
          icon={Crosshair}
          label={`${label}: pick on the plan`}
          variant={isPicking ? 'primary' : 'outline'}
          aria-pressed={isPicking}
          onPress={() => useDesign.setState({ picker: isPicking ? null : { id, pick } })}
        />
      </RoomsField>
      {isPicking && <p className="tone-known small">Click a room on the plan.</p>}
    </>
  );
}
