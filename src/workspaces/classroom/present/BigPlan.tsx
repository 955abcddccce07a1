import { useMemo } from 'react';
import { selectionMarks } from '../../../drawing/marks.ts';
import { SMALLEST_TYPE } from '../../../drawing/typesetting.ts';
import { planSvg } from '../../../files/plan-svg.ts';
import type { Plan } from '../../../plan/plan.ts';
import { svgAddress } from '../../../ui/svg-to-png.ts';
import { useSize } from '../../../ui/use-size.ts';
import { SMALLEST_TEXT } from './Presentation.tsx';

/** The first floor, drawn small and then magnified, so that its smallest label is large enough. */
export function BigPlan({ plan, sensors }: { plan: Plan; sensors: string[] }) {
  const [frame, { width, height }] = useSize();
  const svg = useMemo(() => {
    const magnified = SMALLEST_TEXT / SMALLEST_TYPE;
    const within = { width: width / magnified, height: height / magnified };
    return width > 0 && planSvg(plan, plan.floors[0]!.id, selectionMarks(plan, sensors), { within });
  }, [plan, sensors, width, height]);
  return (
    <div ref={frame} className="big-plan" aria-busy={!svg}>
      {svg && <img alt={`Floor plan of ${plan.name}`} src={svgAddress(svg)} />}
    </div>
  );
}
