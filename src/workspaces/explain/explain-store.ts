import { create } from 'zustand';
import type { PlaceQuestion } from '../../analysis/explain/certainty.ts';
import type { Walk } from '../../plan/moves.ts';
import { useAnswerStore } from '../../store/answer-store.ts';
import { useOwnSet } from '../../store/chosen-store.ts';

/** Wishes switched on and off for a try. It changes the plan only if the user keeps it. */
export interface Choice {
  /** The ids of the wishes that are on. */
  wishes: string[];
  /** The sensors to show, among equally good ones. */
  picked?: string[];
}

interface ExplainState {
  shadedBy: PlaceQuestion | 'promised';
  walk: Walk;
  isWatchedEverywhere: boolean;
  /** Null stands for the plan as it is. */
  choice: Choice | null;
  previousChoice: Choice | null;
}

export const useExplain = create<ExplainState>(() => ({
  shadedBy: 'promised',
  walk: [],
  isWatchedEverywhere: false,
  choice: null,
  previousChoice: null,
}));

export const choose = (choice: Choice | null): void =>
  useExplain.setState((state) => ({ choice, previousChoice: choice && state.choice }));

// Walks and choices belong to the plan that they were made on.
useAnswerStore.subscribe(({ question }, previous) => {
  if (question !== previous.question) useExplain.setState({ walk: [], choice: null, previousChoice: null });
});

useOwnSet.subscribe(() => choose(null));
