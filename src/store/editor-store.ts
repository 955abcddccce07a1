import { create } from 'zustand';
import { itemAnchor } from '../drawing/anchors.ts';
import { floorToShow } from '../plan/geometry/places.ts';
import type { Segment } from '../plan/geometry/segments.ts';
import { byId } from '../plan/ids.ts';
import { listFor, sameItem } from '../plan/items.ts';
import type { ItemRef, PlaceId, Plan, Sensor } from '../plan/plan.ts';
import { notify, offerUndo } from './notices.ts';
import { currentPlan, undo, usePlanStore } from './plan-store.ts';

export type ToolName =
  | 'select'
  | 'pan'
  | `${'room' | 'outdoor' | 'zone'}${'' | '-polygon'}`
  | 'split'
  | 'merge'
  | 'enclosed'
  | 'door'
  | 'opening'
  | 'stairs'
  | Sensor['kind']
  | 'sketch'
  | 'trace'
  | 'measure';

/** What the editor is doing. None of it is saved. */
interface EditorState {
  tool: ToolName;
  /** Always a floor of the open plan. */
  floor: string;
  /** Always items of the open plan. */
  selection: readonly ItemRef[];
  /** The stops of the sketch under way, after the start. */
  sketch: readonly PlaceId[];
  /** A line marked on the floor's picture, whose real length is being asked for. */
  measured: Segment | null;
  /** The room or zone whose name is being typed on the plan. */
  naming: PlaceId | null;
  /** The shape that a finger drew last. A keyboard would cover the plan, so naming it is only offered. */
  unnamed: PlaceId | null;
  /** Adds a way to Outside from an upper floor, once the user has said that it is one. */
  upstairsExit: (() => void) | null;
  /** Set anew each time that an item should be brought into view. */
  revealed: ItemRef | null;
  isDragging: boolean;
}

const atRest = {
  tool: 'select',
  selection: [],
  sketch: [],
  measured: null,
  naming: null,
  unnamed: null,
  upstairsExit: null,
  revealed: null,
} as const;

export const useEditor = create<EditorState>(() => ({
  ...atRest,
  floor: floorToShow(currentPlan(), null),
  isDragging: false,
}));
const { getState, setState } = useEditor;

const exists = (plan: Plan, { kind, id }: ItemRef) => byId(listFor(plan, kind)).has(id);

usePlanStore.subscribe(({ settled, opened }, before) => {
  if (opened !== before.opened) return setState({ ...atRest, floor: floorToShow(settled, null) });
  if (settled === before.settled) return;
  const { floor, selection, sketch } = getState();
  const keepsWays = settled.doors === before.settled.doors && settled.zones === before.settled.zones;
  setState({
    floor: floorToShow(settled, floor),
    selection: selection.every((item) => exists(settled, item))
      ? selection
      : selection.filter((item) => exists(settled, item)),
    sketch: keepsWays && settled.start === before.settled.start ? sketch : atRest.sketch,
  });
});

export function setTool(tool: ToolName): void {
  const { selection, floor } = getState();
  const keepsSelection = tool === 'select' || tool === 'pan';
  const shown = tool === 'sketch' ? floorToShow(currentPlan(), null) : floor;
  setState({
    tool,
    floor: shown,
    sketch: [],
    measured: null,
    naming: null,
    unnamed: null,
    selection: keepsSelection ? selection : [],
  });
}

export function showFloor(floor: string): void {
  if (floor !== getState().floor) setState({ floor, selection: [], naming: null });
}

export const select = (selection: readonly ItemRef[]): void => setState({ selection });

export const isSelected = (item: ItemRef): boolean => getState().selection.some((other) => sameItem(other, item));

export function toggleSelected(item: ItemRef): void {
  const { selection } = getState();
  select(isSelected(item) ? selection.filter((other) => !sameItem(other, item)) : [...selection, item]);
}

/** Selects an item, and brings it and its floor into view. */
export function reveal(item: ItemRef): void {
  const { floor } = getState();
  if (!exists(currentPlan(), item)) return;
  setState({
    ...atRest,
    floor: itemAnchor(currentPlan(), item, floor)?.floor ?? floor,
    selection: [item],
    revealed: { ...item },
  });
}

/** Tells what the last edit brought with it, and offers to undo it for as long as it is the last. */
export function tellOfEdit(notes: readonly string[] | undefined): void {
  if (!notes?.length) return;
  const before = usePlanStore.getState().past.at(-1);
  const run = () =>
    usePlanStore.getState().past.at(-1) === before
      ? undo()
      : notify('The plan has changed since. Undo from the header.');
  offerUndo(notes.join(' '), run);
}
