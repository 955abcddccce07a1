import { useMemo } from 'react';
import { useShallow } from 'zustand/shallow';
import { affectedRooms } from '../drawing/affected-rooms.ts';
import { type FloorPart, isCrowded, partOfFloor, partWithin } from '../drawing/floor-part.ts';
import type { Box } from '../plan/geometry/boxes.ts';
import { roomsOn } from '../plan/geometry/places.ts';
import { byId } from '../plan/ids.ts';
import type { Plan } from '../plan/plan.ts';
import { usePlanStore } from '../store/plan-store.ts';

const UNDRAWN: Partial<Plan> = { routines: [], requirements: [], alerts: [], picked: null };

/** Without its wishes, so that a change to those paints nothing again. */
const asDrawn = (plan: Plan): Plan => Object.freeze({ ...plan, ...UNDRAWN });

/**
 * The open plan's floor, as far as it is within reach. A drag on a crowded floor lifts the rooms that it stirs out of
 * the still part, so that only they are painted again. Nothing is lifted from under a traced picture.
 */
export function useFloorParts(floor: string, reach: Box): { still: FloorPart; lifted: FloorPart | null } {
  const plan = usePlanStore(useShallow((state) => asDrawn(state.plan)));
  const settled = usePlanStore(useShallow((state) => asDrawn(state.settled)));
  const canLift = isCrowded(settled, floor) && !byId(plan.floors).get(floor)?.background;
  const affected = usePlanStore(
    useShallow((now) => (canLift && now.plan !== now.settled ? affectedRooms(now.settled, now.plan) : null)),
  );
  const drawn = affected ? settled : plan;
  const still = useMemo(() => {
    const part = partWithin(drawn, floor, reach);
    return affected
      ? partOfFloor(
          drawn,
          floor,
          part.rooms.filter(({ id }) => !affected.has(id)),
        )
      : part;
  }, [drawn, floor, reach, affected]);
  return {
    still,
    lifted:
      affected &&
      partOfFloor(
        plan,
        floor,
        roomsOn(plan, floor).filter(({ id }) => affected.has(id)),
      ),
  };
}
