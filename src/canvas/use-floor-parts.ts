import { useMemo } from 'react';
import { useShallow } from 'zustand/shallow';
import { affectedRooms } from '../drawing/affected-rooms.ts';
import { type FloorPart, isCrowded, partOfFloor, partWithin } from '../drawing/floor-part.ts';
import type { Box } from '../plan/geometry/boxes.ts';
import { roomsOn } from '../plan/geometry/places.ts';
import { byId } from '../plan/ids.ts';
import { useDrawnPlan, usePlanStore } from '../store/plan-store.ts';

/**
 * The open plan's floor, as far as it is within reach. A drag on a crowded floor lifts the rooms that it affects out of
 * the still part, so that only they are painted again. Nothing is lifted from under a traced picture.
 */
export function useFloorParts(floor: string, reach: Box): { still: FloorPart; lifted: FloorPart | null } {
  const plan = useDrawnPlan('plan');
  const settled = useDrawnPlan('settled');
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
