import { create } from 'zustand';
import type { Doubt } from '../../../plan/plan.ts';
import { importDoubts } from '../../../plan/start.ts';
import { reveal, select, showFloor } from '../../../store/editor-store.ts';
import { currentPlan, onPlanOpened } from '../../../store/plan-store.ts';
import { stopPlaying } from '../design-store.ts';

interface ReviewState {
  isOpen: boolean;
  /** The doubt that is being looked at. It is set anew each time that it should be brought into view. */
  current: Doubt | null;
}

const onOpening = (): ReviewState => ({ isOpen: importDoubts(currentPlan()).length > 0, current: null });

export const useReview = create<ReviewState>(onOpening);
const { setState } = useReview;

onPlanOpened(() => setState(onOpening()));

export function openReview(): void {
  stopPlaying();
  setState({ isOpen: true });
}

export const closeReview = (): void => setState({ isOpen: false, current: null });

export function lookAt(doubt: Doubt): void {
  select([]);
  if (currentPlan().floors.some(({ id }) => id === doubt.floor)) showFloor(doubt.floor);
  setState({ current: { ...doubt } });
}

/** Selects what a doubt is about, so that the inspector opens on it. */
export function startMending(doubt: Doubt): void {
  lookAt(doubt);
  if (doubt.item) reveal(doubt.item);
}
