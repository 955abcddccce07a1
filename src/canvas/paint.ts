import { obtain } from '../collections/caches.ts';
import type { Palette } from '../drawing/palette.ts';
import {
  BASELINE_DROP,
  type Disc,
  FONT_FAMILY,
  FONT_WEIGHT,
  ICON_PEN,
  ICON_SIDE,
  ICONS,
  type Icon,
  type IconName,
  PATTERNS,
  type Path,
  type Shape,
  type Text,
  TILE,
} from '../drawing/shapes.ts';
import { type Box, boxesMeet, boxHolds, boxOf } from '../plan/geometry/boxes.ts';
import type { Background } from '../plan/plan.ts';
import { toScreen } from './camera.ts';
import type { Sheet } from './sheet.ts';

export interface Easel extends Sheet {
  context: CanvasRenderingContext2D;
  palette: Palette;
  pixelRatio: number;
}

export interface TracedPicture {
  bitmap: ImageBitmap;
  background: Background;
  isInverted: boolean;
}

const iconPaths = new Map<IconName, Path2D>();
const tiles = new Map<string, HTMLCanvasElement>();

/** Gives the canvas the sheet's size, empties it, and makes its unit the CSS pixel. */
export function clearSheet({ context, size, pixelRatio }: Easel): void {
  const { canvas } = context;
  const [width, height] = [Math.round(size.width * pixelRatio), Math.round(size.height * pixelRatio)];
  // Setting a size allocates a new buffer, even if it is the same.
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.setTransform(pixelRatio, 0, 0, pixelRatio, 0, 0);
  context.clearRect(0, 0, size.width + 1, size.height + 1);
}

/** A picture is blended over the plan, so that its doors still show in a room that has been traced. */
export function paintPicture({ context, camera }: Easel, { bitmap, background, isInverted }: TracedPicture): void {
  const { left, top } = toScreen(camera, background.centre);
  const [width, height] = [background.width * camera.scale, background.height * camera.scale];
  context.save();
  context.translate(left, top);
  context.rotate((background.rotation * Math.PI) / 180);
  context.globalAlpha = background.opacity;
  context.globalCompositeOperation = isInverted ? 'screen' : 'multiply';
  context.drawImage(bitmap, -width / 2, -height / 2, width, height);
  context.restore();
}

/** Paints the shapes that are in view, in order. */
export function paint(easel: Easel, shapes: readonly Shape[]): void {
  const { context, reach } = easel;
  context.textAlign = 'center';
  context.miterLimit = 3;
  let typeSize = 0;
  for (const shape of shapes) {
    if (!isWithin(shape, reach)) continue;
    if (shape.kind === 'text' && shape.size !== typeSize) {
      typeSize = shape.size;
      context.font = `${FONT_WEIGHT} ${typeSize}px ${FONT_FAMILY}`;
    }
    if (shape.kind === 'text') paintText(easel, shape);
    else if (shape.kind === 'icon') paintIcon(easel, shape);
    else paintOutline(easel, shape);
  }
}

const isWithin = (shape: Shape, box: Box) =>
  shape.kind === 'path' ? shape.lines.some((line) => boxesMeet(boxOf(line), box)) : boxHolds(box, shape.at);

function setPen(
  context: CanvasRenderingContext2D,
  colour: string,
  width: number,
  round?: boolean,
  dash: number[] = [],
) {
  context.strokeStyle = colour;
  context.lineWidth = width;
  context.lineCap = round ? 'round' : 'butt';
  context.lineJoin = round ? 'round' : 'miter';
  context.setLineDash(dash);
}

function paintOutline(easel: Easel, shape: Path | Disc): void {
  const { context, camera, palette } = easel;
  context.beginPath();
  if (shape.kind === 'disc') {
    const { left, top } = toScreen(camera, shape.at);
    context.arc(left, top, shape.radius, 0, 2 * Math.PI);
  } else {
    for (const line of shape.lines) {
      line.forEach((point, i) => {
        const { left, top } = toScreen(camera, point);
        if (i === 0) context.moveTo(left, top);
        else context.lineTo(left, top);
      });
      if (shape.closed) context.closePath();
    }
  }
  context.globalAlpha = shape.opacity ?? 1;
  if (shape.fill) {
    context.fillStyle = shape.kind === 'path' && shape.pattern ? patternOf(easel, shape) : palette[shape.fill];
    context.fill();
  }
  if (shape.stroke) {
    setPen(context, palette[shape.stroke], shape.width ?? 1, shape.kind === 'path' && shape.round, shape.dash);
    context.stroke();
  }
  context.globalAlpha = 1;
}

function patternOf({ context, camera, palette, pixelRatio }: Easel, { pattern, fill }: Path): CanvasPattern {
  const side = Math.round(TILE * pixelRatio);
  const tile = obtain(tiles, `${pattern} ${palette[fill!]} ${side}`, () => {
    const canvas = Object.assign(document.createElement('canvas'), { width: side, height: side });
    const pen = canvas.getContext('2d')!;
    pen.scale(side / TILE, side / TILE);
    setPen(pen, palette[fill!], PATTERNS[pattern!].width, true);
    pen.stroke(new Path2D(PATTERNS[pattern!].path));
    return canvas;
  });
  const repeated = context.createPattern(tile, 'repeat')!;
  repeated.setTransform(
    new DOMMatrix().translate(Math.round(camera.left), Math.round(camera.top)).scale(1 / pixelRatio),
  );
  return repeated;
}

function paintIcon({ context, camera, palette }: Easel, { at, icon, size, stroke }: Icon): void {
  const { left, top } = toScreen(camera, at);
  context.save();
  context.transform(size / ICON_SIDE, 0, 0, size / ICON_SIDE, left, top);
  setPen(context, palette[stroke], ICON_PEN, true);
  context.stroke(obtain(iconPaths, icon, () => new Path2D(ICONS[icon])));
  context.restore();
}

function paintText({ context, camera, palette }: Easel, { at, text, size, fill, halo, upright }: Text): void {
  const { left, top } = toScreen(camera, at);
  context.save();
  context.translate(left, top);
  if (upright) context.rotate(-Math.PI / 2);
  if (halo) {
    setPen(context, palette[halo], 4, true);
    context.strokeText(text, 0, size * BASELINE_DROP);
  }
  context.fillStyle = palette[fill];
  context.fillText(text, 0, size * BASELINE_DROP);
  context.restore();
}
