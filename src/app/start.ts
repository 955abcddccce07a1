import { keepSolving } from '../store/answer-store.ts';
import { hasUnsavedWork, keepSaving } from '../store/autosave.ts';
import { FIRST_EXAMPLE, openExample } from '../store/examples.ts';
import { lastOpened } from '../store/last-opened.ts';
import { listPlans, openEmptyPlan, openSaved } from '../store/library.ts';
import { attempt } from '../store/notices.ts';
import { routeInAddress, useRoute } from '../store/route.ts';

/** Sets saving and solving going, and opens the plan that the user should see first. */
export async function start(): Promise<void> {
  keepSaving();
  keepSolving();
  addEventListener('beforeunload', (event) => hasUnsavedWork() && event.preventDefault());
  addEventListener('hashchange', () => useRoute.setState(routeInAddress()));
  if (!(await reopenLast()) && !(await attempt(() => openExample(FIRST_EXAMPLE)))) await openEmptyPlan();
}

async function reopenLast(): Promise<boolean> {
  // A library that cannot be read is reported by the first save.
  const plans = await listPlans().catch(() => []);
  const last = plans.find(({ id }) => id === lastOpened()) ?? plans[0];
  return last !== undefined && attempt(() => openSaved(last.id));
}
