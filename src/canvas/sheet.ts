import { type Box, boxHolds, cornersOf, grown } from '../plan/geometry/boxes.ts';
import { boxInView, type Camera, type Size } from './camera.ts';

/** What the layers paint: a picture that reaches `margin` pixels beyond each edge of the view. */
export interface Sheet {
  camera: Camera;
  size: Size;
  margin: number;
  /** Whatever lies wholly outside this part of the floor does not show on it. */
  reach: Box;
}

/** Pixels beyond the edge within which a shape may still show. */
const OVERSCAN = 120;
/** Stretched by more than this, a sheet looks blurred even on the move. */
const MOST_STRETCH = 1.5;

export function sheetFor(view: Camera, { width, height }: Size, margin: number): Sheet {
  const camera = { ...view, left: view.left + margin, top: view.top + margin };
  const size = { width: width + 2 * margin, height: height + 2 * margin };
  return { camera, size, margin, reach: grown(boxInView(camera, size), OVERSCAN / camera.scale) };
}

/** Whether sliding and stretching the sheet can stand in for painting it again. Without a margin, it never does. */
export function canGlide(sheet: Sheet, camera: Camera, size: Size): boolean {
  if (sheet.margin === 0 || camera.scale > sheet.camera.scale * MOST_STRETCH) return false;
  const painted = boxInView(sheet.camera, sheet.size);
  return cornersOf(boxInView(camera, size)).every((corner) => boxHolds(painted, corner));
}

/** Where the sheet's top left corner goes, and its stretch, to be seen through a camera. Whole pixels keep it sharp. */
export function placingOf({ camera: own }: Sheet, camera: Camera) {
  const stretch = camera.scale / own.scale;
  return {
    left: Math.round(camera.left - own.left * stretch),
    top: Math.round(camera.top - own.top * stretch),
    stretch,
  };
}
