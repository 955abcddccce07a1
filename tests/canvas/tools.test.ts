import { beforeEach, expect, test, vi } from 'vitest';
import { useFeedback } from '../../src/canvas/tools/tool.ts';
import { TOOL_MAKERS } from '../../src/canvas/tools/tools.ts';
import { viewOf } from '../../src/drawing/view.ts';
import { addZone } from '../../src/plan/edits/rooms.ts';
import { select, setTool, useEditor } from '../../src/store/editor-store.ts';
import { currentPlan, edit, showDocument, undo, usePlanStore } from '../../src/store/plan-store.ts';
import { at, box, outlineOf, terrace } from '../support/homes.ts';

beforeEach(() => showDocument({ plan: terrace(), images: new Map() }));

function pointer([x, y], keys = {}) {
  const view = viewOf(usePlanStore.getState().settled, 'ground', 50);
  return { at: at(x, y), reach: 0.14, view, touch: false, shift: false, free: false, ...keys };
}

function pick(name, listeners = {}) {
  setTool(name);
  const tool = TOOL_MAKERS[name](() => listeners);
  const tap = (point, keys) => tool.tap(pointer(point, keys), 1);
  function drag([first, ...rest], keys) {
    const held = tool.grab(pointer(first, keys));
    for (const point of rest) held.move(pointer(point, keys));
    held.end(pointer(rest.at(-1), keys));
  }
  return { tool, tap, drag };
}

const newest = () => currentPlan().rooms.at(-1).polygon;

test('a rectangle snaps, unless the key that suspends snapping is held', () => {
  pick('room').drag([
    [0.05, 3.06],
    [3.93, 5.07],
  ]);
  expect(newest()).toEqual(box(0, 3, 4, 5));
  pick('room').drag(
    [
      [0.05, 6.06],
      [3.93, 8.07],
    ],
    { free: true },
  );
  expect(newest()).toEqual(box(0.05, 6.06, 3.93, 8.07));
});

test('a typed size grows towards the pointer', () => {
  const { tool, tap } = pick('room');
  tap([0, 0]);
  tool.hover(pointer([-1, 1]));
  tool.type('350 x 200 cm');
  expect(newest()).toEqual(box(-3.5, 0, 0, 2));
});

test('a polygon takes clicks and typed lengths, steps back, and closes on its first corner', () => {
  const { tool, tap } = pick('room-polygon');
  tap([0, 5]);
  tool.hover(pointer([2, 5.05]));
  tool.type(`11' 6"`);
  tap([9, 9]);
  tool.stepBack();
  tap([3.5, 8]);
  tap([0.05, 5.05]);
  expect(newest()).toEqual([at(0, 5), at(3.5052, 5), at(3.5052, 8)]);
});

test('a drag of many moves is one undo step, and keeps its last allowed position', () => {
  const before = currentPlan();
  pick('select').drag([
    [4, 0.5],
    [5, 0.5],
    [6, 0.5],
    [11, 0.5],
  ]);
  expect([outlineOf(currentPlan(), 'Hall'), usePlanStore.getState().past.length]).toEqual([box(0, 0, 6, 3), 1]);
  undo();
  expect(currentPlan()).toBe(before);
});

test('a marquee selects the rooms wholly inside it, which then move together', () => {
  const { drag } = pick('select');
  drag([
    [-1, -1],
    [10, 4],
  ]);
  drag([
    [1, 2],
    [1, 7],
  ]);
  expect(currentPlan().rooms.map(({ polygon }) => polygon[0].y)).toEqual([5, 5, 0]);
  expect(currentPlan().doors[0].at).toEqual(at(4, 6.5));
});

test('a finger pans over a room, and moves it only once it is selected', () => {
  const { tool } = pick('select');
  expect(tool.grab(pointer([1, 2], { touch: true }))).toBeNull();
  select([{ kind: 'room', id: 'Hall' }]);
  expect(tool.grab(pointer([1, 2], { touch: true }))).not.toBeNull();
});

test('dragging the person moves the start, and not her room', () => {
  pick('select').drag([
    [2, 2],
    [10, 2],
  ]);
  expect(currentPlan()).toMatchObject({ start: 'Den', rooms: terrace().rooms });
});

test('a click goes to whoever is picking places, and selects nothing', () => {
  const onPlace = vi.fn();
  pick('select', { onPlace }).tap([6, 2]);
  expect([onPlace.mock.calls, useEditor.getState().selection]).toEqual([[['Kitchen']], []]);
});

test('one sensor covers the rooms that are dragged through or Shift-clicked', () => {
  const { drag, tap } = pick('occupancy');
  drag([
    [2, 2],
    [6, 2],
  ]);
  tap([10, 2], { shift: true });
  expect(currentPlan().sensors).toMatchObject([{ covers: ['Hall', 'Kitchen', 'Den'] }]);
});

test('a quick sketching drag misses no room, and names no zone that it only passes over', () => {
  edit((plan) => addZone(plan, 'Kitchen', box(5, 1, 6, 3)));
  const onSketch = vi.fn();
  pick('sketch', { onSketch }).drag([
    [2, 2],
    [10, 2],
    [7, 2],
  ]);
  expect(onSketch.mock.calls).toEqual([[['Hall', 'Kitchen', 'Den', 'Kitchen']]]);
});

test('a sketch that ends through a wall is not finished', () => {
  const onSketch = vi.fn();
  pick('sketch', { onSketch }).drag([
    [2, 2],
    [2, 5],
    [10, 5],
    [10, 2],
  ]);
  expect([onSketch.mock.calls, useFeedback.getState().refusal]).toEqual([[], 'No door leads from Hall to Den.']);
});
