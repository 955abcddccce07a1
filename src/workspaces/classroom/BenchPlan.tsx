import { useMemo } from 'react';
import { exitsFrom, movesIn } from '../../analysis/classroom/outline.ts';
import { PlanView, type PlanViewProps } from '../../canvas/PlanView.tsx';
import type { Marks, SensorLook, Trail } from '../../drawing/marks.ts';
import { byId } from '../../plan/ids.ts';
import type { ItemRef, Plan } from '../../plan/plan.ts';
import { useSteady } from '../../ui/hooks.ts';
import { type Bench, walkedSoFar } from './bench.ts';

interface BenchPlanProps extends Pick<PlanViewProps, 'overlay'> {
  bench: Bench;
  /** Shown in place of the bench's own, which then cannot be toggled here. */
  sensors?: readonly string[];
  /** Shown in place of the bench's own, which then cannot be lengthened here. */
  walks?: readonly Trail[];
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
  const trails = useSteady(walks ?? [{ walk: movesIn(outline, walked), tone: 'plain' as const }]);
  const exits = walks ? [] : exitsFrom(outline, walked);
  const enter = (place: string) => {
    const move = exits.find(({ to }) => to === place);
    if (move) bench.setWalk([...walked, move.id]);
  };
  const lead = trails[0]?.walk;
  return (
    <PlanView
      {...{ plan, marks, trails, overlay }}
      label={`Floor plan of ${plan.name}`}
      resident={lead && !overlay ? (lead.at(-1)?.to ?? outline.start) : null}
      onPlace={walks ? undefined : enter}
      onSensor={sensors ? undefined : bench.toggle}
      onHover={(place) => bench.point(place === null ? null : { places: [place], moves: [] })}
    />
  );
}
