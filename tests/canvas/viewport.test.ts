import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { toScreen } from '../../src/canvas/camera.ts';
import { placingOf } from '../../src/canvas/sheet.ts';
import { createViewport } from '../../src/canvas/viewport.ts';

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

const [SIZE, MIDDLE] = [
  { width: 800, height: 600 },
  { left: 400, top: 300 },
];

function viewportOf(isCrowded) {
  const { getState } = createViewport({ top: 0, right: 0, bottom: 0, left: 0 });
  getState().resize(SIZE);
  getState().setCrowded(isCrowded);
  return getState;
}

test('an ordinary plan is painted afresh for every move of the camera', () => {
  const state = viewportOf(false);
  state().zoom(1.01);
  expect(state().sheet).toMatchObject({ camera: state().camera, size: SIZE });
});

test('a crowded plan glides through a small move, and is painted sharp once the camera rests', () => {
  const state = viewportOf(true);
  const { sheet } = state();
  state().move(MIDDLE, { left: 420, top: 290 }, 1.1);
  expect(state().sheet).toBe(sheet);
  vi.runAllTimers();
  expect(state().sheet.camera.scale).toBe(state().camera.scale);
});

test('after any moves the sheet fills the view, and shows each point where the camera has it', () => {
  const pixels = fc.integer({ min: -150, max: 150 });
  const moves = fc.array(fc.tuple(pixels, pixels, fc.constantFrom(0.7, 0.9, 1, 1, 1.1, 1.4)), { maxLength: 12 });
  fc.assert(
    fc.property(moves, (steps) => {
      const state = viewportOf(true);
      for (const [right, down, factor] of steps) {
        state().move(MIDDLE, { left: 400 + right, top: 300 + down }, factor);
        const { camera, sheet } = state();
        const placing = placingOf(sheet, camera);
        const [painted, wanted] = [sheet.camera, camera].map((each) => toScreen(each, { x: 3, y: -7 }));
        for (const [side, extent] of [
          ['left', 'width'],
          ['top', 'height'],
        ]) {
          expect(placing[side]).toBeLessThanOrEqual(0);
          expect(placing[side] + sheet.size[extent] * placing.stretch).toBeGreaterThanOrEqual(SIZE[extent] - 0.5);
          expect(Math.abs(placing[side] + painted[side] * placing.stretch - wanted[side])).toBeLessThan(0.51);
        }
        expect(placing.stretch).toBeLessThanOrEqual(1.5);
      }
    }),
    { seed: 1 },
  );
});
