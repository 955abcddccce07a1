import {
  arrowOf,
  baselinesOf,
  type Caption,
  type Figure,
  frameOf,
  LINK_TEXT,
  NODE_TEXT,
  pathOf,
  RING,
} from '../../analysis/classroom/figure.ts';
import type { Graph } from '../../analysis/classroom/graph.ts';
import { FONT_FAMILY } from '../../drawing/shapes.ts';
import { heightOf, widthOf } from '../../plan/geometry/boxes.ts';
import type { Point } from '../../plan/plan.ts';
import { element, escaped, short } from '../markup.ts';

const INK = '#23272b';

const text = (caption: Caption, size: number) =>
  baselinesOf(caption, size).map(({ line, y }) =>
    element('text', { x: caption.at.x, y, 'font-size': size }, escaped(line)),
  );

const stroke = (curve: Point[], kind?: string) => [
  element('path', {
    d: pathOf(curve),
    fill: 'none',
    stroke: INK,
    'stroke-dasharray': kind === 'conflate' ? '7 5' : undefined,
  }),
  kind === 'discriminate' ? '' : element('path', { d: arrowOf(curve) }),
];

/** Black on white, for print and slides. */
export function writeSvg({ title, nodes }: Graph, figure: Figure): string {
  const { box, links, entry } = figure;
  const [width, height] = [widthOf(box), heightOf(box)];
  const border = (node: Caption, inset: number) =>
    element('rect', { ...frameOf(node, inset), fill: '#fff', stroke: INK });
  const parts = [
    element('title', {}, escaped(title)),
    element('rect', { x: box.minX, y: box.minY, width, height, fill: '#fff' }),
    ...(entry ? stroke(entry) : []),
    ...links.flatMap(({ curve, kind }) => stroke(curve, kind)),
    ...links.flatMap(({ caption }) => [
      element('rect', { ...frameOf(caption), rx: 4, fill: '#fff' }),
      ...text(caption, LINK_TEXT),
    ]),
    ...figure.nodes.flatMap((node, at) => [
      border(node, 0),
      nodes[at]!.accepting ? border(node, RING) : '',
      ...text(node, NODE_TEXT),
    ]),
  ];
  const viewBox = [box.minX, box.minY, width, height].map(short).join(' ');
  const style = { fill: INK, 'font-family': FONT_FAMILY, 'text-anchor': 'middle', 'stroke-width': 1.4 };
  const content = `\n${parts.filter(Boolean).join('\n')}\n`;
  return `${element('svg', { xmlns: 'http://www.w3.org/2000/svg', viewBox, width, height, ...style }, content)}\n`;
}
