import { createStore, type StoreApi, useStore } from 'zustand';
import type { Box } from '../plan/geometry/boxes.ts';
import type { Point } from '../plan/plan.ts';
import {
  type Camera,
  fitted,
  type Insets,
  moved,
  type ScreenPoint,
  type Size,
  toScreen,
  USUAL_SCALE,
} from './camera.ts';
import { canGlide, type Sheet, sheetFor } from './sheet.ts';

interface ViewportState {
  camera: Camera;
  size: Size;
  /** What the camera was fitted to. It is fitted again on a resize, until the user moves it. */
  fittedTo: Box | null;
  /** Lags behind the camera only while a crowded plan is on the move. */
  sheet: Sheet;
  setCrowded(isCrowded: boolean): void;
  resize(size: Size): void;
  fit(box: Box): void;
  move(from: ScreenPoint, to: ScreenPoint, factor?: number): void;
  zoom(factor: number): void;
  /** Centres a point, unless it is well in view already. */
  bringIntoView(point: Point): void;
}

const UNMEASURED = { camera: { left: 0, top: 0, scale: USUAL_SCALE }, size: { width: 0, height: 0 } };
/** Pixels that a crowded plan is painted beyond the view, and the pause after which it is painted sharp again. */
const CROWDED_MARGIN = 96;
const REST_MS = 150;

/** One canvas's camera. It is a store of its own so that panning renders nothing but the canvas. */
export type Viewport = StoreApi<ViewportState>;

export const createViewport = (insets: Insets): Viewport =>
  createStore<ViewportState>((set, get) => {
    const centre = () => ({ left: get().size.width / 2, top: get().size.height / 2 });
    let resting: ReturnType<typeof setTimeout> | undefined;

    function setAndPaint(change: Partial<ViewportState>, margin = get().sheet.margin): void {
      const { camera, size } = { ...get(), ...change };
      clearTimeout(resting);
      set({ ...change, sheet: sheetFor(camera, size, margin) });
    }

    return {
      ...UNMEASURED,
      fittedTo: null,
      sheet: sheetFor(UNMEASURED.camera, UNMEASURED.size, 0),
      setCrowded: (isCrowded) => setAndPaint({}, isCrowded ? CROWDED_MARGIN : 0),
      resize(size) {
        const { camera, fittedTo } = get();
        setAndPaint({ size, camera: fittedTo ? fitted(fittedTo, size, insets) : camera });
      },
      fit: (box) => setAndPaint({ fittedTo: box, camera: fitted(box, get().size, insets) }),
      move(from, to, factor) {
        const { sheet, size } = get();
        const change = { fittedTo: null, camera: moved(get().camera, from, to, factor) };
        if (!canGlide(sheet, change.camera, size)) return setAndPaint(change);
        clearTimeout(resting);
        resting = setTimeout(() => setAndPaint({}), REST_MS);
        set(change);
      },
      zoom: (factor) => get().move(centre(), centre(), factor),
      bringIntoView(point) {
        const { camera, size, move } = get();
        const { left, top } = toScreen(camera, point);
        const isAcross = left >= insets.left && left <= size.width - insets.right;
        if (!isAcross || top < insets.top || top > size.height - insets.bottom) move({ left, top }, centre());
      },
    };
  });

export const useSheet = (viewport: Viewport): Sheet => useStore(viewport, (state) => state.sheet);
