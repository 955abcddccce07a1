import { Crosshair, RotateCcw, RotateCw } from 'lucide-react';
import { aimSensor } from '../../../plan/edits/aiming.ts';
import { sensorsAmong } from '../../../plan/items.ts';
import type { ItemRef, Plan } from '../../../plan/plan.ts';
import { hasView, isAimed } from '../../../plan/sight/aim.ts';
import { attempt } from '../../../store/notices.ts';
import { currentPlan, edit, usePlanStore } from '../../../store/plan-store.ts';
import { ask } from '../../../store/solver.ts';
import { InputError } from '../../../text/input-error.ts';
import type { Command } from '../../../ui/command.ts';

/** Finds each sensor its best spot and direction, as one undo step. Gives whether it did. */
export const placeForMe = (sensors: string[]): Promise<boolean> =>
  attempt(async () => {
    const { settled: asked, opened } = usePlanStore.getState();
    const aims = await ask('bestAims', [asked, sensors]);
    const now = usePlanStore.getState();
    const parts = ['rooms', 'zones', 'doors', 'sensors'] as const;
    if (now.opened !== opened || parts.some((part) => now.plan[part] !== asked[part]))
      throw new InputError('The plan changed while spots were being found. Try again.');
    edit((plan) => {
      for (const [id, aim] of aims) aimSensor(plan, id, aim);
    });
  });

export function placingCommands(plan: Plan, selection: readonly ItemRef[]): Command[] {
  const ids = sensorsAmong(plan, selection).flatMap((sensor) => (hasView(plan, sensor) ? sensor.id : []));
  const label = `Place ${ids.length > 1 ? 'them' : 'it'} for me`;
  return ids.length > 0 ? [{ label, icon: Crosshair, run: () => placeForMe(ids) }] : [];
}

/** Degrees. */
const TURN = 15;

export function turningCommands(selection: readonly ItemRef[]): Command[] {
  const turn = (by: number) => () =>
    edit((draft) => {
      for (const sensor of sensorsAmong(currentPlan(), selection))
        if (isAimed(currentPlan(), sensor)) aimSensor(draft, sensor.id, { at: sensor.at, facing: sensor.facing + by });
    });
  const enabled = selection.some(({ kind }) => kind === 'sensor');
  return [
    { label: 'Turn a sensor anticlockwise', icon: RotateCcw, shortcut: 'Q', enabled, run: turn(-TURN) },
    { label: 'Turn a sensor clockwise', icon: RotateCw, shortcut: 'E', enabled, run: turn(TURN) },
  ];
}
