import { Crosshair } from 'lucide-react';
import { aimSensor } from '../../../plan/edits/aiming.ts';
import { setDetails } from '../../../plan/edits/devices.ts';
import { bearingOf } from '../../../plan/geometry/cones.ts';
import { shapeOf } from '../../../plan/geometry/places.ts';
import { innermostPoint } from '../../../plan/geometry/polygons.ts';
import { minus } from '../../../plan/geometry/vectors.ts';
import { namesOf } from '../../../plan/names.ts';
import type { AreaSensor, Plan } from '../../../plan/plan.ts';
import { type Aim, isAimed, roomsToFixIn } from '../../../plan/sight/aim.ts';
import { describeAim } from '../../../plan/sight/describe-aim.ts';
import { isPartlyBlind, mismatchesOf } from '../../../plan/sight/mismatches.ts';
import { sightOf } from '../../../plan/sight/sight.ts';
import { edit, editOrThrow } from '../../../store/plan-store.ts';
import { parseDegrees } from '../../../text/numbers.ts';
import { capitalised, listOf } from '../../../text/words.ts';
import { Button, IconButton } from '../../../ui/Button.tsx';
import { ParsedField } from '../../../ui/ParsedField.tsx';
import { SightWarnings } from '../SightWarnings.tsx';
import { placeForMe, turningCommands } from './aiming.ts';
import { ViewFields } from './DeviceFields.tsx';

/** Where its marker was put, or else in its room's first corner, and facing the middle of what it covers. */
function firstAim(plan: Plan, sensor: AreaSensor): Aim {
  const at = sensor.at ?? roomsToFixIn(plan, sensor)[0]!.polygon[0]!;
  return { at, facing: bearingOf(minus(innermostPoint(shapeOf(plan, sensor.covers[0]!)!.polygon).at, at)) };
}

/** Where a sensor with a view is fixed, and what it sees from there. */
export function AimFields({ plan, sensor }: { plan: Plan; sensor: AreaSensor }) {
  const { id } = sensor;
  const isPlaced = sensor.facing !== undefined;
  const toggle = (draft: Plan) =>
    isPlaced
      ? setDetails(draft, id, { at: undefined, facing: undefined })
      : aimSensor(draft, id, firstAim(plan, sensor));
  return (
    <section className="stack aim-fields" aria-label="Where it goes">
      <div className="row">
        <Button icon={Crosshair} onPress={() => placeForMe([id])}>
          Place it for me
        </Button>
        <Button variant="link" onPress={() => edit(toggle)}>
          {isPlaced ? 'Clear its spot' : 'Aim it myself'}
        </Button>
      </div>
      {isAimed(plan, sensor) && <Aimed plan={plan} sensor={sensor} />}
    </section>
  );
}

function Aimed({ plan, sensor }: { plan: Plan; sensor: AreaSensor & Aim }) {
  const { id, at, glimpses = [] } = sensor;
  const { share, beyond } = sightOf(plan, sensor);
  const [mismatch] = mismatchesOf(plan, [sensor]);
  const places = (ids: string[]) => listOf(ids.map(namesOf(plan).place));
  const outOfSight = glimpses.filter((place) => !beyond.has(place));
  const inSight = glimpses.filter((place) => beyond.has(place));
  const dropOutOfSight = (draft: Plan) => setDetails(draft, id, { glimpses: inSight.length > 0 ? inSight : undefined });
  return (
    <>
      <p className="small" aria-live="polite">
        {capitalised(describeAim(plan, sensor))}. It sees {Math.round(share * 100)}% of {places(sensor.covers)}
        {beyond.size === 0 && ', and nothing beyond'}
        {inSight.length > 0 && `, and glimpses ${places(inSight)}`}.
      </p>
      {mismatch && <SightWarnings plan={plan} mismatch={mismatch} />}
      {mismatch && isPartlyBlind(mismatch) && (
        <p className="muted small">If no spot sees enough, choose a device with a wider view, or split the room.</p>
      )}
      {outOfSight.length > 0 && (
        <p className="muted small">
          The plan says that it may glimpse {places(outOfSight)}, which it does not see from here.
          <Button variant="link" onPress={() => edit(dropOutOfSight)}>
            Drop {outOfSight.length > 1 ? 'those glimpses' : 'that glimpse'}
          </Button>
        </p>
      )}
      <div className="field-pair">
        <ParsedField
          label="Direction"
          text={`${sensor.facing}°`}
          parse={parseDegrees}
          onCommit={(facing) => editOrThrow((draft) => aimSensor(draft, id, { at, facing }))}
        />
        <div className="row aim-turns">
          {turningCommands([{ kind: 'sensor', id }]).map(({ label, icon, run }) => (
            <IconButton key={label} icon={icon!} label={label} onPress={run} />
          ))}
        </div>
      </div>
      <ViewFields
        units={plan.units}
        figures={sensor}
        onChange={(view) => edit((draft) => setDetails(draft, id, view))}
      />
    </>
  );
}
