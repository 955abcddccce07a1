import { create } from 'zustand';
import { usePlanStore } from '../../../store/plan-store.ts';

interface InstallState {
  /** The notify service, or empty for none. */
  service: string;
  /** The sensors that have been ticked off as put up. */
  placed: string[];
  /** The log of the trial route. Like every log, it stays in memory. */
  log: File | null;
}

const FRESH: InstallState = { service: '', placed: [], log: null };

export const useInstall = create<InstallState>(() => FRESH);

usePlanStore.subscribe(({ opened }, previous) => opened !== previous.opened && useInstall.setState(FRESH));
