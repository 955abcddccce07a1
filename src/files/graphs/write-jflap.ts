import type { Figure } from '../../analysis/classroom/figure.ts';
import { EPSILON, type Graph } from '../../analysis/classroom/graph.ts';
import type { Point } from '../../plan/plan.ts';
import { element, escaped } from '../markup.ts';

const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789';
/** Thousands of letters in a row, each one UTF-16 unit as JFLAP needs. */
const MORE_LETTERS = 0x4e00;
const MARGIN = 60;
const SPACING = 120;

const field = (name: string, text: string) => element(name, {}, escaped(text));
const position = ({ x, y }: Point) => field('x', x.toFixed(1)) + field('y', y.toFixed(1));

/**
 * A finite automaton for JFLAP 7, which reads its input a character at a time. So where symbols are longer, each is
 * given a letter, and a note in the file holds the key. Without a figure, the states stand in rows.
 */
export function writeJflap({ nodes, arcs, start }: Graph, figure: Figure | null): string {
  const symbolsOf = ({ label, symbols }: Graph['arcs'][number]) => symbols ?? [label];
  const alphabet = [...new Set(arcs.flatMap(symbolsOf))].filter((symbol) => symbol !== EPSILON);
  const isPlain = alphabet.every((symbol) => symbol.length === 1);
  const letterAt = (at: number) => LETTERS[at] ?? String.fromCodePoint(MORE_LETTERS + at);
  const letters = new Map(alphabet.map((symbol, at) => [symbol, isPlain ? symbol : letterAt(at)]));

  const across = Math.ceil(Math.sqrt(nodes.length));
  const spots = nodes.map((_, at) => {
    const { x, y } = figure?.nodes[at]?.at ?? { x: (at % across) * SPACING, y: Math.floor(at / across) * SPACING };
    return { x: x + MARGIN, y: y + MARGIN };
  });
  const states = nodes.map(({ label, accepting }, at) => {
    const marks = (at === start ? '<initial/>' : '') + (accepting ? '<final/>' : '');
    // JFLAP writes a name inside a small circle, and a label beneath it.
    const isShort = label.length <= 4;
    const content = position(spots[at]!) + (isShort ? '' : field('label', label)) + marks;
    return element('state', { id: at, name: isShort ? label : `q${at}` }, content);
  });
  const transitions = arcs.flatMap((arc) =>
    symbolsOf(arc).map((symbol) => {
      const ends = field('from', `${arc.from}`) + field('to', `${arc.to}`);
      return element('transition', {}, ends + field('read', letters.get(symbol) ?? ''));
    }),
  );
  const key = [...letters].map(([symbol, letter]) => escaped(`${letter} = ${symbol}`)).join('\n');
  const beneath = { x: MARGIN, y: Math.max(...spots.map(({ y }) => y)) + SPACING };
  const notes = isPlain ? [] : [element('note', {}, element('text', {}, key) + position(beneath))];
  const body = [...states, ...transitions, ...notes].map((line) => `\t\t${line}\n`).join('');
  return `<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<structure>\n\t<type>fa</type>\n\t<automaton>\n${body}\t</automaton>\n</structure>\n`;
}
