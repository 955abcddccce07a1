import { bulkOf, type Graph } from '../../analysis/classroom/graph.ts';
import { layOut } from '../../analysis/classroom/layout.ts';
import { withoutIsolates } from '../../text/direction.ts';
import { writeDot } from './dot.ts';
import type { GraphFormat } from './formats.ts';
import { writeSvg } from './svg.ts';
import { writeTikz } from './tikz.ts';
import { writeJflap } from './write-jflap.ts';

/** Pictures are laid out for a frame of this aspect. A huge graph can be written only as DOT or for JFLAP. */
export function exportGraph(graph: Graph, format: GraphFormat, aspect: number): string {
  if (format === 'dot') return writeDot(graph);
  if (format === 'jflap')
    return withoutIsolates(writeJflap(graph, bulkOf(graph) === 'huge' ? null : layOut(graph, aspect)));
  return (format === 'svg' ? writeSvg : writeTikz)(graph, layOut(graph, aspect));
}
