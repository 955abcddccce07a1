import { create } from 'zustand';
import type { Problem } from '../solver/problem.ts';
import { usePlanStore } from './plan-store.ts';

/** A bare problem file that Classroom shows in place of the open plan. It has no floor plan, and is not saved. */
export const useOpenProblem = create<{ problem: Problem | null }>(() => ({ problem: null }));

usePlanStore.subscribe((now, before) => now.opened !== before.opened && useOpenProblem.setState({ problem: null }));
