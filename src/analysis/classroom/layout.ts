import dagre from '@dagrejs/dagre';
import { valueAt } from '../../collections/caches.ts';
import { lowest } from '../../collections/lists.ts';
import { boxAround, boxHolds, boxOf, cornersOf, grown, heightOf, widthOf } from '../../plan/geometry/boxes.ts';
import { between, plus } from '../../plan/geometry/vectors.ts';
import type { Point } from '../../plan/plan.ts';
import { InputError } from '../../text/input-error.ts';
import { captionOf } from './captions.ts';
import { borderTowards, curveThrough, LOOP_HEIGHT, loopOn, pointsAlong, reachOf } from './curves.ts';
import { type Caption, type Figure, type FigureLink, LINK_TEXT, NODE_TEXT } from './figure.ts';
import { bulkOf, type Graph, type Link, linksOf } from './graph.ts';

const NODE_PADDING = { x: 13, y: 9 };
/** In a layout that runs across, width is what is scarce. */
const NARROW_LETTERS = 8;
const ENTRY_LENGTH = 28;
const MARGIN = 8;
/** Between one rank of nodes and the next, besides the labels. */
type Gaps = Record<'LR' | 'TB', number>;
const ROOMY: Gaps = { LR: 44, TB: 70 };
const TIGHT: Gaps = { LR: 26, TB: 36 };
/** A table's cell, and how far its edges bow: those within a column, and those that return along a row. */
const CELL = { width: 330, height: 190, bow: 26, arch: 70 };
/** A layout in which a tenth of the edges stray counts as 8% larger. */
const STRAY_COST = 0.8;

/**
 * Of a few layouts, the one that comes out largest in a frame of this width-to-height ratio. Left to break cycles
 * itself, dagre does well on a house but strings a grid out in a line. So edges are also tried as all leading outward.
 */
export const layOut = (graph: Graph, aspect: number): Figure => bestLayout(graph, aspect, ROOMY);

/** For a frame in which the graph cannot be shrunk. */
export const layOutTightly = (graph: Graph, aspect: number): Figure => bestLayout(graph, aspect, TIGHT);

function bestLayout(graph: Graph, aspect: number, gaps: Gaps): Figure {
  if (graph.nodes.length > 0 && graph.nodes.every(({ cell }) => cell)) return asTable(graph);
  const bulk = bulkOf(graph);
  if (bulk === 'huge') throw new InputError('This graph is too large to lay out.');
  const tries = (bulk === 'crowded' ? [true] : [true, false]).flatMap((isOutward) => [
    arrange(graph, 'LR', isOutward, gaps),
    arrange(graph, 'TB', isOutward, gaps),
  ]);
  const sizeOf = ({ box }: Figure) => Math.max(widthOf(box) / aspect, heightOf(box));
  return lowest(
    tries,
    (figure) => sizeOf(figure) * (1 + (STRAY_COST * straysIn(figure)) / (figure.links.length || 1)),
  )!;
}

/** How many edges run behind another's label, and so seem to bear it. */
function straysIn({ links }: Figure): number {
  const rooms = links.map(({ widest, caption }) => {
    const { width, height } = captionOf(widest, LINK_TEXT);
    return boxAround(caption.at, width, height);
  });
  return links.filter(({ curve }, link) =>
    pointsAlong(curve).some((point) => rooms.some((room, other) => other !== link && boxHolds(room, point))),
  ).length;
}

function arrange(graph: Graph, rankdir: 'LR' | 'TB', isOutward: boolean, gaps: Gaps): Figure {
  const links = linksOf(graph);
  const loops = graph.nodes.map((_, node) => links.filter(({ from, to }) => from === node && to === node));
  const isAcross = rankdir === 'LR';
  const sizes = graph.nodes.map(({ label }) => {
    const size = captionOf(label, NODE_TEXT, NODE_PADDING, isAcross ? NARROW_LETTERS : undefined);
    return { ...size, width: Math.max(size.width, size.height) };
  });
  // Loops stand aside from the flow, where no other edge arrives.
  const away = isAcross ? { x: 0, y: -1 } : { x: 1, y: 0 };
  const depthOf = (link: Link) => 2 * reachOf(roomFor(link), away);
  const loopRoom = loops.map((own) => own.reduce((sum, link) => sum + depthOf(link), own.length ? LOOP_HEIGHT : 0));

  const model = new dagre.graphlib.Graph({ multigraph: true });
  model.setGraph({ rankdir, nodesep: 22, edgesep: 14, ranksep: gaps[rankdir] });
  const order = outwardOrder(graph, links);
  const isTurned = ({ from, to }: Link) => isOutward && valueAt(order, from) > valueAt(order, to);
  const endsOf = (link: Link) =>
    (isTurned(link) ? [link.to, link.from] : [link.from, link.to]).map((end) => `n${end}`) as [string, string];
  for (const node of isOutward ? order.keys() : startFirst(graph)) {
    const boxes = [sizes[node]!, ...loops[node]!.map(roomFor)];
    const most = (side: 'width' | 'height') => Math.max(...boxes.map((box) => box[side]));
    const across = 2 * (reachOf(sizes[node]!, away) + loopRoom[node]!);
    model.setNode(
      `n${node}`,
      isAcross ? { width: most('width'), height: across } : { width: across, height: most('height') },
    );
  }
  links.forEach((link, at) => {
    const { width, height } = roomFor(link);
    if (link.from !== link.to) model.setEdge(...endsOf(link), { width, height, labelpos: 'c' }, `l${at}`);
  });
  dagre.layout(model);

  const nodes = sizes.map((size, node): Caption => {
    const { x, y } = model.node(`n${node}`);
    return { ...size, at: { x, y } };
  });
  const placed = links.map((link, at): FigureLink => {
    const [from, to, caption] = [nodes[link.from]!, nodes[link.to]!, captionOf(link.label, LINK_TEXT)];
    if (from === to) {
      const inner = loops[link.from]!.slice(0, loops[link.from]!.indexOf(link));
      const gap = inner.reduce((sum, other) => sum + depthOf(other), reachOf(from, away) + LOOP_HEIGHT + 2);
      const middle = plus(from.at, away, gap + depthOf(link) / 2);
      return { ...link, curve: loopOn(from, away), caption: { ...caption, at: middle } };
    }
    const { points, x, y } = model.edge(...endsOf(link), `l${at}`);
    const bends: Point[] = (isTurned(link) ? points.toReversed() : points).slice(1, -1);
    const curve = curveThrough([borderTowards(from, bends[0]!), ...bends, borderTowards(to, bends.at(-1)!)]);
    return { ...link, curve, caption: { ...caption, at: { x, y } } };
  });

  return framed(graph, nodes, placed);
}

function asTable(graph: Graph): Figure {
  const nodes = graph.nodes.map(({ label, cell }) => ({
    ...captionOf(label, NODE_TEXT, NODE_PADDING, NARROW_LETTERS),
    at: { x: cell!.column * CELL.width, y: cell!.row * CELL.height },
  }));
  const placed = linksOf(graph).map((link): FigureLink => {
    const [from, to, caption] = [nodes[link.from]!, nodes[link.to]!, captionOf(link.label, LINK_TEXT)];
    const middle = between(from.at, to.at);
    const aside = { x: Math.sign(from.at.y - to.at.y), y: 0 };
    const arch = { x: 0, y: from.at.x <= to.at.x ? 0 : from.at.y === 0 ? -CELL.arch : CELL.arch };
    const bend = plus(plus(middle, aside, CELL.bow), arch);
    const curve = curveThrough([borderTowards(from, bend), bend, borderTowards(to, bend)]);
    return { ...link, curve, caption: { ...caption, at: plus(bend, aside, caption.width / 2 + 3) } };
  });
  return framed(graph, nodes, placed);
}

const roomFor = ({ widest }: Link) => captionOf(widest, LINK_TEXT);

function framed(graph: Graph, nodes: Caption[], placed: FigureLink[]): Figure {
  const entry = graph.start === null ? null : entryTo(nodes[graph.start]!);
  const rooms = [...nodes, ...placed.map((link) => ({ ...roomFor(link), at: link.caption.at }))];
  const corners = rooms.flatMap(({ at, width, height }) => cornersOf(boxAround(at, width, height)));
  const points = [...corners, ...placed.flatMap(({ curve }) => curve), ...(entry ?? [])];
  return { box: grown(boxOf(points.length ? points : [{ x: 0, y: 0 }]), MARGIN), nodes, links: placed, entry };
}

const startFirst = ({ nodes, start }: Graph) => new Set([...(start === null ? [] : [start]), ...nodes.keys()]);

/** Each node's position in a breadth-first search from the start, and then from whatever that did not reach. */
function outwardOrder(graph: Graph, links: Link[]): Map<number, number> {
  const order = new Map<number, number>();
  for (const root of startFirst(graph)) {
    const queue = [root];
    for (const node of queue) {
      if (order.has(node)) continue;
      order.set(node, order.size);
      queue.push(...links.filter(({ from }) => from === node).map(({ to }) => to));
    }
  }
  return order;
}

function entryTo({ at, width }: Caption): Point[] {
  const tip = plus(at, { x: -width / 2 - 1, y: 0 });
  return curveThrough([plus(tip, { x: -ENTRY_LENGTH, y: 0 }), tip]);
}
