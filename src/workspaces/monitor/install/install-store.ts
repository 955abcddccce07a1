import { create } from 'zustand';
import type { Plan } from '../../../plan/plan.ts';
import { edit, onPlanOpened, usePlanStore } from '../../../store/plan-store.ts';

/** The log of the trial route. Like every log, it stays in memory. */
export const useTrialLog = create<{ log: File | null }>(() => ({ log: null }));

onPlanOpened(() => useTrialLog.setState({ log: null }));

/** An installation takes days, so its progress is saved with the plan. */
export const useInstallation = () => usePlanStore((state) => state.settled.installation) ?? {};

export const noteProgress = (progress: Plan['installation']) =>
  edit((plan) => {
    plan.installation = { ...plan.installation, ...progress };
  });
