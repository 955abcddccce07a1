import { Crosshair } from 'lucide-react';
import { useState } from 'react';
import { sensorsOf } from '../../../plan/selection.ts';
import { hasView } from '../../../plan/sight/aim.ts';
import { mismatchesOf } from '../../../plan/sight/mismatches.ts';
import { reveal, tellOfEdit } from '../../../store/editor-store.ts';
import { useDrawnPlan } from '../../../store/plan-store.ts';
import { countOf } from '../../../text/words.ts';
import { Button } from '../../../ui/Button.tsx';
import { placeForMe } from '../editor/aiming.ts';
import { SightWarnings } from '../SightWarnings.tsx';

const MOST_SHOWN = 3;

/** Warns of the chosen sensors that, as they are aimed, see more or less than the answer supposes. */
export function AimWarnings({ selection }: { selection: string[] }) {
  const plan = useDrawnPlan();
  const mismatches = mismatchesOf(plan, sensorsOf(plan, selection));
  return (
    <>
      {mismatches.slice(0, MOST_SHOWN).map((mismatch) => (
        <SightWarnings key={mismatch.sensor.id} plan={plan} mismatch={mismatch}>
          <Button variant="link" onPress={() => reveal({ kind: 'sensor', id: mismatch.sensor.id })}>
            Show
          </Button>
        </SightWarnings>
      ))}
      {mismatches.length > MOST_SHOWN && (
        <p className="muted small">And {countOf(mismatches.length - MOST_SHOWN, 'more sensor')} to check.</p>
      )}
    </>
  );
}

/** Places the chosen sensors that have no spot yet. One that is installed is where it is, so no spot is made up for it. */
export function PlaceAllButton({ selection }: { selection: string[] }) {
  const plan = useDrawnPlan();
  const [isBusy, setBusy] = useState(false);
  const unplaced = sensorsOf(plan, selection)
    .filter((sensor) => hasView(plan, sensor) && sensor.facing === undefined && sensor.use !== 'always')
    .map(({ id }) => id);
  const counted = countOf(unplaced.length, 'sensor');

  async function place() {
    setBusy(true);
    if (await placeForMe(unplaced)) tellOfEdit([`Placed ${counted}. Select a sensor on the plan to see its view.`]);
    setBusy(false);
  }

  return (
    unplaced.length > 0 && (
      <Button icon={Crosshair} isDisabled={isBusy} onPress={place}>
        {isBusy ? 'Finding spots…' : `Place ${counted} for me`}
      </Button>
    )
  );
}
