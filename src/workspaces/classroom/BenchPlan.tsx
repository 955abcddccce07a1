import { useMemo } from 'react';
import { endOf, exitsFrom } from '../../analysis/classroom/outline.ts';
import { PlanView, type PlanViewProps } from '../../canvas/PlanView.tsx';
import { valueAt } from '../../collections/caches.ts';
import type { Marks, SensorLook, Trail } from '../../drawing/marks.ts';
import { byId } from '../../plan/ids.ts';
import type { ItemRef, Plan } from '../../plan/plan.ts';
import { useSteady } from '../../ui/hooks.ts';
import { type Bench, walkedSoFar } from './bench.ts';

interface BenchPlanProps extends Pick<PlanViewProps, 'overlay'> {
  bench: Bench;
  /** GraphOrRefusal in place of the bench's own, which then cannot be toggled here. */
  sensors?: readonly string[];
  /** GraphOrRefusal in place of the bench's own, which then cannot be lengthened here. */
  walks?: { walk: string[]; tone: Trail['tone'] }[];
  hidesSensors?: boolean;
}

/** The floor plan, lit where the pointer is in any picture. A bare problem has none. */
export function BenchPlan(props: BenchPlanProps) {
  const { plan } = props.bench;
  return (
    plan && (
      <div className="bench-plan">
        <Drawn {...props} plan={plan} />
      </div>
    )
  );
}

function Drawn({ bench, plan, sensors, walks, hidesSensors, overlay }: BenchPlanProps & { plan: Plan }) {
  const { outline, pointed } = bench;
  const chosen = sensors ?? bench.sensors;
  const marks = useMemo((): Marks => {
    const placeRef = (id: string): ItemRef => ({ kind: byId(plan.zones).has(id) ? 'zone' : 'room', id });
    const moves = (pointed?.moves ?? []).flatMap((id) => outline.edges.get(id) ?? []);
    const look = (id: string): SensorLook => (hidesSensors ? 'hidden' : chosen.includes(id) ? 'chosen' : 'unused');
    return {
      sensors: new Map(plan.sensors.map(({ id }) => [id, look(id)])),
      lit: [
        ...(pointed?.places ?? []).map(placeRef),
        ...moves.map(({ door, from, to }): ItemRef => {
          return door === null ? placeRef(byId(plan.zones).has(to) ? to : from) : { kind: 'door', id: door };
        }),
      ],
    };
  }, [plan, outline, pointed, chosen, hidesSensors]);

  const walked = walkedSoFar(bench);
  const shown = useSteady(walks ?? [{ walk: walked, tone: 'plain' as const }]);
  const trails = useMemo(
    () => shown.map(({ walk, tone }) => ({ walk: walk.map((id) => valueAt(outline.edges, id)), tone })),
    [shown, outline],
  );
  const exits = walks ? [] : exitsFrom(outline, walked);
  const enter = (place: string) => {
    const move = exits.find(({ to }) => to === place);
    if (move) bench.setWalk([...walked, move.id]);
  };
  const lead = walks ? walks[0]?.walk : walked;
  return (
    <PlanView
      {...{ plan, marks, trails, overlay }}
      label={`Floor plan of ${plan.name}`}
      resident={lead && !overlay ? endOf(outline, lead) : null}
      onPlace={walks ? undefined : enter}
      onSensor={sensors ? undefined : bench.toggle}
      onHover={(place) => bench.point(place === null ? null : { places: [place], moves: [] })}
    />
  );
}
