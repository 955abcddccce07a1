import { create } from 'zustand';
import type { DateOrder } from '../../../files/logs/stamps.ts';
import { onPlanOpened } from '../../../store/plan-store.ts';

/** The log that is open. It lives here alone: it is never saved, and is no part of the plan or its link. */
export interface OpenLog {
  file: File;
  dates?: DateOrder;
  /** Known once the file has been read. */
  entities?: string[];
  /** Those that the user has said are no sensor of the plan. */
  declined: string[];
  isRaw: boolean;
}

export const useLogStore = create<{ log: OpenLog | null }>(() => ({ log: null }));

export const openLog = (file: File): void => useLogStore.setState({ log: { file, declined: [], isRaw: false } });

export const closeLog = (): void => useLogStore.setState({ log: null });

export const changeLog = (changes: Partial<OpenLog>): void =>
  useLogStore.setState(({ log }) => ({ log: log && { ...log, ...changes } }));

onPlanOpened(() => closeLog());
