import { startAnchor } from '../drawing/anchors.ts';
import { extentOf } from '../drawing/extent.ts';
import { clearOfMarkers, personShapes } from '../drawing/marker-shapes.ts';
import type { Marks } from '../drawing/marks.ts';
import { type Ink, LIGHT } from '../drawing/palette.ts';
import { sceneOf } from '../drawing/scene.ts';
import {
  BASELINE_DROP,
  FONT_FAMILY,
  FONT_WEIGHT,
  ICON_PEN,
  ICON_SIDE,
  ICONS,
  PATTERNS,
  type Paint,
  type Path,
  type Shape,
  TILE,
} from '../drawing/shapes.ts';
import { viewOf } from '../drawing/view.ts';
import { grown, heightOf, widthOf } from '../plan/geometry/boxes.ts';
import { namesOf } from '../plan/names.ts';
import type { Plan, Point } from '../plan/plan.ts';
import { isolated } from '../text/direction.ts';
import { type Attributes, element, escaped, short } from './markup.ts';

/** Pixels per metre at most, and the margin in metres. */
const FULL_SCALE = 54;
const MARGIN = 0.5;
/** In pixels. */
const CAPTION_HEIGHT = 28;

const pixels = ({ x, y }: Point, scale: number) => `${short(x * scale)} ${short(y * scale)}`;
const colour = (ink: Ink | undefined) => ink && LIGHT[ink];
const patternId = ({ pattern, fill }: Path) => `plan-${pattern}-${fill}`;
const ROUND_PEN = { 'stroke-linecap': 'round', 'stroke-linejoin': 'round' };

const painted = ({ fill, stroke, width, dash, opacity }: Paint): Attributes => ({
  fill: colour(fill) ?? 'none',
  stroke: colour(stroke),
  'stroke-width': width,
  'stroke-dasharray': dash?.join(' '),
  opacity,
});

function shapeElement(shape: Shape, scale: number): string {
  switch (shape.kind) {
    case 'path': {
      const d = shape.lines
        .map((line) => `M${line.map((point) => pixels(point, scale)).join('L')}${shape.closed ? 'Z' : ''}`)
        .join('');
      const pattern = shape.pattern && { fill: `url(#${patternId(shape)})` };
      return element('path', { d, ...painted(shape), ...pattern, ...(shape.round && ROUND_PEN) });
    }
    case 'disc':
      return element('circle', { cx: shape.at.x * scale, cy: shape.at.y * scale, r: shape.radius, ...painted(shape) });
    case 'icon': {
      const transform = `translate(${pixels(shape.at, scale)}) scale(${short(shape.size / ICON_SIDE)})`;
      return element('path', {
        d: ICONS[shape.icon],
        transform,
        ...painted({ ...shape, width: ICON_PEN }),
        ...ROUND_PEN,
      });
    }
    case 'text': {
      const transform = `translate(${pixels(shape.at, scale)})${shape.upright ? ' rotate(-90)' : ''}`;
      const halo = shape.halo && {
        stroke: colour(shape.halo),
        'stroke-width': 4,
        'paint-order': 'stroke',
        ...ROUND_PEN,
      };
      const attributes = {
        transform,
        dy: shape.size * BASELINE_DROP,
        'font-size': shape.size,
        fill: colour(shape.fill),
        ...halo,
      };
      return element('text', attributes, escaped(shape.text));
    }
  }
}

function patternElement(path: Path): string {
  const { path: d, width } = PATTERNS[path.pattern!];
  const mark = element('path', { d, ...painted({ stroke: path.fill, width }), ...ROUND_PEN });
  return element('pattern', { id: patternId(path), width: TILE, height: TILE, patternUnits: 'userSpaceOnUse' }, mark);
}

/**
 * One floor as a whole SVG document in the light palette, with a person at the start. Given the pixels that
 * it has `within`, it is drawn to fit them, so that its labels keep their size. A `caption` goes underneath.
 */
export function planSvg(
  plan: Plan,
  floorId: string,
  marks: Marks,
  { within = { width: Infinity, height: Infinity }, caption = '' } = {},
): string {
  const box = grown(extentOf(plan, floorId), MARGIN);
  const scale = Math.min(FULL_SCALE, within.width / widthOf(box), within.height / heightOf(box));
  const view = viewOf(plan, floorId, scale, { ...marks, cones: true });
  const scene = sceneOf(view);
  const start = startAnchor(plan);
  const shapes = [...scene, ...(start?.floor === floorId ? personShapes(clearOfMarkers(view, start).at, scale) : [])];
  const patterns = new Set(
    scene.flatMap((shape) => (shape.kind === 'path' && shape.pattern ? patternElement(shape) : [])),
  );
  const size = { width: widthOf(box) * scale, height: heightOf(box) * scale + (caption ? CAPTION_HEIGHT : 0) };
  const captionAt = { x: box.minX * scale + size.width / 2, y: box.minY * scale + size.height - CAPTION_HEIGHT / 2 };
  const captionType = {
    'font-size': Math.min(CAPTION_HEIGHT / 2, (1.7 * size.width) / caption.length),
    fill: LIGHT.ink,
  };
  const content = [
    element('title', {}, escaped(`${isolated(plan.name)}: ${namesOf(plan).floor(floorId)}`)),
    element('defs', {}, [...patterns].join('')),
    element('rect', { x: box.minX * scale, y: box.minY * scale, ...size, fill: LIGHT.floor }),
    ...shapes.map((shape) => shapeElement(shape, scale)),
    ...(caption ? [element('text', { ...captionAt, ...captionType }, escaped(caption))] : []),
  ];
  const viewBox = `${pixels({ x: box.minX, y: box.minY }, scale)} ${short(size.width)} ${short(size.height)}`;
  const type = { 'font-family': FONT_FAMILY, 'font-weight': FONT_WEIGHT, 'text-anchor': 'middle' };
  return element(
    'svg',
    { xmlns: 'http://www.w3.org/2000/svg', role: 'img', viewBox, ...size, ...type },
    content.join('\n'),
  );
}
