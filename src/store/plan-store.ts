import { freeze, produce } from 'immer';
import { create } from 'zustand';
import { useShallow } from 'zustand/shallow';
import { refuseOutgrownPlan } from '../files/limits.ts';
import { emptyPlan, type Plan, type PlanDocument, type PlanImage, type PlanImages } from '../plan/plan.ts';
import { tried } from '../text/input-error.ts';
import { showingRefusal } from './notices.ts';

/** Changes a draft of the plan in place, or refuses by throwing an `InputError`. */
export type Recipe = (draft: Plan) => unknown;

interface PlanState {
  /** What is on screen: `settled`, with any gesture that is under way. */
  plan: Plan;
  /** The plan as of the last finished edit. This is what gets saved. */
  settled: Plan;
  past: Plan[];
  future: Plan[];
  /** Every image added since the plan was opened, so that undo can bring a background back. */
  images: PlanImages;
  /** Goes up each time another plan is opened. */
  opened: number;
}

const MAX_UNDO_STEPS = 500;

function freshState({ plan, images }: PlanDocument, opened: number): PlanState {
  const settled = freeze(plan, true);
  return { plan: settled, settled, past: [], future: [], images, opened };
}

export const usePlanStore = create<PlanState>(() => freshState({ plan: emptyPlan(), images: new Map() }, 0));
const { getState, setState } = usePlanStore;

export const usePlan = (): Plan => usePlanStore((state) => state.plan);
export const currentPlan = (): Plan => getState().plan;
export const currentDocument = (): PlanDocument => ({ plan: getState().settled, images: getState().images });

const NONE: never[] = [];

/** Compared shallowly, it stays the same while only the wishes and the picked sensors change. */
export const withoutWishes = (plan: Plan): Plan =>
  Object.freeze({ ...plan, requirements: NONE, alerts: NONE, picked: null });

/** The plan without its wishes and routines, for a view that a change to those should leave alone. */
export const useDrawnPlan = (which: 'plan' | 'settled' = 'settled'): Plan =>
  usePlanStore(useShallow((state) => withoutWishes({ ...state[which], routines: NONE })));

/** Calls the listener each time that another plan is opened. Gives the way to stop. */
export const onPlanOpened = (listener: () => void): (() => void) =>
  usePlanStore.subscribe(({ opened }, previous) => opened !== previous.opened && listener());

/** Replaces the open plan and forgets its history. */
export function showDocument(document: PlanDocument): void {
  setState(freshState(document, getState().opened + 1));
}

export function addImage(id: string, image: PlanImage): void {
  setState({ images: new Map(getState().images).set(id, image) });
}

function applied(plan: Plan, recipe: Recipe): Plan {
  const edited = produce(plan, (draft) => void recipe(draft));
  refuseOutgrownPlan(edited);
  return edited;
}

/** Makes one undo step, and gives what the recipe returned. A refusal is thrown, for a field or a dialog to show. */
export function editOrThrow<Result>(recipe: (draft: Plan) => Result): Result {
  let result: Result;
  settle(
    applied(getState().plan, (draft) => {
      result = recipe(draft);
    }),
  );
  return result!;
}

/** As `editOrThrow`, but a refusal is shown as a notice, and gives undefined. */
export const editFor = <Result>(recipe: (draft: Plan) => Result): Result | undefined =>
  showingRefusal(() => editOrThrow(recipe)).value;

/** As `editFor`, but gives only whether the edit was made. */
export const edit = (recipe: Recipe): boolean => showingRefusal(() => editOrThrow(recipe)).refusal === undefined;

/** Records something that follows from the last edit, with no undo step of its own. */
export function amend(recipe: Recipe): void {
  const { plan, settled } = getState();
  const amended = applied(settled, recipe);
  setState({ settled: amended, plan: plan === settled ? amended : applied(plan, recipe) });
}

/** Gives the plan a name that undo and redo leave alone. */
export function renameThroughout(name: string): void {
  const renamed = (plan: Plan) => freeze({ ...plan, name });
  setState(({ past, future }) => ({ past: past.map(renamed), future: future.map(renamed) }));
  amend((plan) => Object.assign(plan, { name }));
}

/** Shows the recipe applied to the plan as it was when the gesture began. A refusal keeps the last preview. */
export function preview(recipe: Recipe): boolean {
  const { value: plan } = tried(() => applied(getState().settled, recipe));
  if (plan) setState({ plan });
  return plan !== undefined;
}

export const commitGesture = (): void => settle(getState().plan);
export const rollBackGesture = (): void => setState({ plan: getState().settled });

function settle(plan: Plan): void {
  const { settled, past } = getState();
  if (plan !== settled) setState({ plan, settled: plan, past: [...past, settled].slice(-MAX_UNDO_STEPS), future: [] });
}

export function undo(): void {
  const { settled, past, future } = getState();
  const plan = past.at(-1);
  if (plan) setState({ plan, settled: plan, past: past.slice(0, -1), future: [...future, settled] });
}

export function redo(): void {
  const { settled, past, future } = getState();
  const plan = future.at(-1);
  if (plan) setState({ plan, settled: plan, past: [...past, settled], future: future.slice(0, -1) });
}
