import { create } from 'zustand';
import type { Failure, NamedWalk } from '../../analysis/failure.ts';
import type { Trail } from '../../drawing/marks.ts';
import type { PlaceId } from '../../plan/plan.ts';
import { useAnswerStore } from '../../store/answer-store.ts';
import { useOwnSet } from '../../store/chosen-store.ts';
import { onPlanOpened } from '../../store/plan-store.ts';

/** Walks played on the plan to make a point. */
export interface Showing {
  message: string;
  walks: (NamedWalk & Pick<Trail, 'tone'>)[];
  /** The sensors that are on while they play, if not the answer's. */
  sensors?: string[];
}

interface DesignState {
  /** The routine whose sample walks are playing. */
  selectedRoutine: string | null;
  isEditingRoutine: boolean;
  showing: Showing | null;
  /** Set while a field is waiting for a click on the plan. */
  picker: { id: string; pick(place: PlaceId): void } | null;
  pointedSensor: string | null;
}

const AT_REST: DesignState = {
  selectedRoutine: null,
  isEditingRoutine: false,
  showing: null,
  picker: null,
  pointedSensor: null,
};

export const useDesign = create<DesignState>(() => AT_REST);
const { setState } = useDesign;

export const playWalks = (showing: Showing): void =>
  setState({ showing, selectedRoutine: null, isEditingRoutine: false });
export const selectRoutine = (id: string): void => setState({ selectedRoutine: id, showing: null });
export const editRoutine = (id: string): void =>
  setState({ selectedRoutine: id, isEditingRoutine: true, showing: null });
export const stopPlaying = (): void => setState({ selectedRoutine: null, isEditingRoutine: false, showing: null });

onPlanOpened(() => setState(AT_REST));

// What was being shown held for the plan and the sensors as they were.
useOwnSet.subscribe(() => setState({ showing: null }));
useAnswerStore.subscribe(({ question }, previous) => question !== previous.question && setState({ showing: null }));

/** Plays two walks that look the same, or the one private walk that shows. */
export function showFailure({ message, walks, sensors }: Failure): void {
  const tones = walks.length === 1 ? (['private'] as const) : (['known', 'warning'] as const);
  playWalks({ message, sensors, walks: walks.map((walk, index) => ({ ...walk, tone: tones[index] ?? 'plain' })) });
}
