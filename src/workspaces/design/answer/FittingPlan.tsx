import { selectionMarks } from '../../../drawing/marks.ts';
import { planSvg } from '../../../files/plan-svg.ts';
import { floorOf } from '../../../plan/geometry/places.ts';
import { namesOf } from '../../../plan/names.ts';
import { type Plan, watchesArea } from '../../../plan/plan.ts';
import { sensorsOf } from '../../../plan/selection.ts';
import { isAimed } from '../../../plan/sight/aim.ts';
import { svgAddress } from '../../../ui/svg-to-png.ts';

/** Each floor that has an aimed sensor, for the installer. A zone that no sensor is for could hint at a secret. */
export default function FittingPlan({ plan, selection }: { plan: Plan; selection: string[] }) {
  const sensors = sensorsOf(plan, selection);
  const watched = sensors.filter(watchesArea).flatMap(({ covers, glimpses = [] }) => [...covers, ...glimpses]);
  const shown = { ...plan, sensors, start: null, zones: plan.zones.filter(({ id }) => watched.includes(id)) };
  const aimedOn = sensors.flatMap((sensor) => (isAimed(plan, sensor) ? floorOf(plan, sensor.covers[0]!) : []));
  const marks = { sensors: selectionMarks(shown, selection).sensors, places: new Map() };
  return plan.floors
    .filter(({ id }) => aimedOn.includes(id))
    .map(({ id }) => (
      <figure key={id} className="fitting-plan">
        <img
          alt={`${namesOf(plan).floor(id)}, with where each sensor is fixed and what it sees`}
          src={svgAddress(planSvg(shown, id, marks, { within: { width: 660, height: 520 } }))}
        />
        <figcaption className="muted small">
          {namesOf(plan).floor(id)}. Each pin points at its sensor’s spot, and the shading is what it sees.
        </figcaption>
      </figure>
    ));
}
