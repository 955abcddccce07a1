import { createStore, type StoreApi } from 'zustand';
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

interface ViewportState {
  camera: Camera;
  size: Size;
  /** What the camera was fitted to. It is fitted again on a resize, until the user moves it. */
  fittedTo: Box | null;
  resize(size: Size): void;
  fit(box: Box): void;
  move(from: ScreenPoint, to: ScreenPoint, factor?: number): void;
  zoom(factor: number): void;
  /** Centres a point, unless it is well in view already. */
  bringIntoView(point: Point): void;
}

/** One canvas's camera. It is a store of its own so that panning renders nothing but the canvas. */
export type Viewport = StoreApi<ViewportState>;

export const createViewport = (insets: Insets): Viewport =>
  createStore<ViewportState>((set, get) => {
    const centre = () => ({ left: get().size.width / 2, top: get().size.height / 2 });
    return {
      camera: { left: 0, top: 0, scale: USUAL_SCALE },
      size: { width: 0, height: 0 },
      fittedTo: null,
      resize: (size) =>
        set(({ camera, fittedTo }) => ({ size, camera: fittedTo ? fitted(fittedTo, size, insets) : camera })),
      fit: (box) => set({ fittedTo: box, camera: fitted(box, get().size, insets) }),
      move: (from, to, factor) => set({ fittedTo: null, camera: moved(get().camera, from, to, factor) }),
      zoom: (factor) => get().move(centre(), centre(), factor),
      bringIntoView(point) {
        const { camera, size, move } = get();
        const { left, top } = toScreen(camera, point);
        const isAcross = left >= insets.left && left <= size.width - insets.right;
        if (!isAcross || top < insets.top || top > size.height - insets.bottom) move({ left, top }, centre());
      },
    };
  });
