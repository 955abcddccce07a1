import { type Box, boxOf, centreOf, heightOf, widthOf } from '../plan/geometry/boxes.ts';
import type { Point } from '../plan/plan.ts';
import { clamp } from '../text/numbers.ts';

/** CSS pixels from the top left of a canvas. Its names differ from a plan's `Point`, so the two cannot be mixed. */
export interface ScreenPoint {
  left: number;
  top: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Insets {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

/** Where the plan's origin is on screen, and how many pixels make a metre. */
export interface Camera extends ScreenPoint {
  scale: number;
}

/** The scale that is called 100%. */
export const USUAL_SCALE = 50;
const [LEAST_SCALE, MOST_SCALE] = [0.5, 800];
/** A lone small room is not blown up to fill the screen. */
const MOST_FITTED_SCALE = 90;

export const toPlan = (camera: Camera, { left, top }: ScreenPoint): Point => ({
  x: (left - camera.left) / camera.scale,
  y: (top - camera.top) / camera.scale,
});

export const toScreen = (camera: Camera, { x, y }: Point): ScreenPoint => ({
  left: camera.left + x * camera.scale,
  top: camera.top + y * camera.scale,
});

export const boxInView = (camera: Camera, { width, height }: Size): Box =>
  boxOf([toPlan(camera, { left: 0, top: 0 }), toPlan(camera, { left: width, top: height })]);

export const screenDistance = (a: ScreenPoint, b: ScreenPoint): number => Math.hypot(a.left - b.left, a.top - b.top);

/** Zooms by a factor, and carries the point of the plan that is under `from` to `to`. */
export function moved(camera: Camera, from: ScreenPoint, to: ScreenPoint, factor = 1): Camera {
  const scale = clamp(camera.scale * factor, LEAST_SCALE, MOST_SCALE);
  const { x, y } = toPlan(camera, from);
  return { left: to.left - x * scale, top: to.top - y * scale, scale };
}

export function fitted(box: Box, size: Size, insets: Insets): Camera {
  const width = Math.max(size.width - insets.left - insets.right, 1);
  const height = Math.max(size.height - insets.top - insets.bottom, 1);
  const scale = clamp(Math.min(width / widthOf(box), height / heightOf(box)), LEAST_SCALE, MOST_FITTED_SCALE);
  const { x, y } = centreOf(box);
  return { left: insets.left + width / 2 - x * scale, top: insets.top + height / 2 - y * scale, scale };
}
