import { alphabetOf, type Dfa, isTrap, successor, TooManyStates, tabulate } from '../../automata/dfa.ts';
import { minimise } from '../../automata/minimise.ts';
import { SILENT, sourcesOf } from '../../automata/nfa.ts';
import { relabel } from '../../automata/relabel.ts';
import { StateSets } from '../../automata/state-sets.ts';
import { valueAt } from '../../collections/caches.ts';
import { positionsOf } from '../../collections/lists.ts';
import type { RunOptions } from '../../solver/prepared.ts';
import { type Itinerary, statesOf } from '../../solver/problem.ts';
import { type NamedProduct, namedProductOf } from '../../solver/product.ts';
import { labelsUnder } from '../../solver/signature.ts';
import { InputError } from '../../text/input-error.ts';
import type { Graph, GraphNode } from './graph.ts';
import { describeEdge, labelOf, type Outline, type OutlineEdge, widestLabelOf } from './outline.ts';
import { type Source, type Subject, subjectOf } from './subject.ts';

export type Form = 'nfa' | 'determinised' | 'minimised';

/** An automaton, or why it is not shown. */
export type GraphOrRefusal = Graph | { refusal: string };

/** The most that is sent to the page. */
export const MOST_STATES = 5000;
const MOST_TRANSITIONS = 200_000;
const TOO_BIG = {
  refusal: `This automaton is too large to list: it has over ${MOST_STATES.toLocaleString('en')} states.`,
};

/** What an observer with some sensors sees: the solver's label for each edge, and the labels that are not silent. */
export interface Alphabet {
  labels: Int32Array;
  textOf(edge: OutlineEdge): string;
  letters: { label: number; text: string; moves: string[] }[];
}

export function alphabetUnder({ prepared, outline }: Subject, sensors: readonly string[]): Alphabet {
  const labels = labelsUnder(prepared.world, prepared.select(sensors));
  const [edges, selected] = [[...outline.edges.values()], new Set(sensors)];
  const textOf = (edge: OutlineEdge) => labelOf(edge, selected);
  const letters = new Map<number, Alphabet['letters'][number]>();
  edges.forEach((edge, at) => {
    const label = labels[at]!;
    if (label === SILENT) return;
    if (!letters.has(label)) letters.set(label, { label, text: textOf(edge), moves: [] });
    valueAt(letters, label).moves.push(edge.id);
  });
  return { labels, textOf, letters: [...letters.values()] };
}

export async function productFor({ prepared, itinerary, outline }: Subject, id: string): Promise<NamedProduct> {
  const product = await prepared.pacer.finish(namedProductOf(prepared.world, itinerary(id)), prepared.stateBudget);
  if (product.pairs.length <= MOST_STATES && product.nfa.target.length <= MOST_TRANSITIONS) return product;
  throw new InputError(`The product of “${outline.itineraries.get(id)}” with the world graph is too large to list.`);
}

/** A routine's DFA, its product with the world graph, and its signature automaton. */
export async function routineGraphs(source: Source, id: string, sensors: string[], form: Form, run: RunOptions) {
  const subject = subjectOf(source, run);
  const { outline } = subject;
  const name = valueAt(outline.itineraries, id);
  const [product, alphabet] = [await productFor(subject, id), alphabetUnder(subject, sensors)];
  const title = `Signature automaton of ${name}`;
  return {
    dfa: itineraryGraph(`Itinerary DFA of ${name}`, outline, subject.itinerary(id)),
    product: productGraph(`Product automaton of ${name}`, outline, product, ({ name }) => ({ label: name })),
    signature:
      form === 'nfa'
        ? signatureGraph(title, outline, product, alphabet)
        : unlessTooBig(() => deterministicGraph(`${title}, ${form}`, outline, product, alphabet, form)),
  };
}

export function unlessTooBig(build: () => Graph): GraphOrRefusal {
  try {
    return build();
  } catch (error) {
    if (error instanceof TooManyStates) return TOO_BIG;
    throw error;
  }
}

export function itineraryGraph(title: string, outline: Outline, itinerary: Itinerary): GraphOrRefusal {
  const states = statesOf(itinerary);
  if (states.length > MOST_STATES) return TOO_BIG;
  if (states.length * outline.edges.size > MOST_TRANSITIONS) return { refusal: 'It has too many transitions to list.' };
  const [index, accepting] = [positionsOf(states), new Set(itinerary.accepting)];
  const listed = states.map(() => new Set<string>());
  for (const { from, on } of itinerary.transitions)
    if (on !== 'else') for (const id of on) listed[valueAt(index, from)]!.add(id);
  const arcs = itinerary.transitions.map(({ from, on, to }) => {
    const own = listed[valueAt(index, from)]!;
    const edges =
      on === 'else'
        ? [...outline.edges.values()].filter(({ id }) => !own.has(id))
        : on.map((id) => valueAt(outline.edges, id));
    const words = (edge: OutlineEdge) => (edges.length > 3 ? edge.name : `${edge.name} ${describeEdge(outline, edge)}`);
    return {
      from: valueAt(index, from),
      to: valueAt(index, to),
      label: on === 'else' ? `any ${own.size ? 'other ' : ''}edge` : edges.map(words).join(', '),
      moves: edges.map(({ id }) => id),
      symbols: edges.map(({ name }) => name),
    };
  });
  const nodes = states.map((label) => ({ label, accepting: accepting.has(label), places: [] }));
  return { title, start: 0, nodes, arcs: arcs.filter(({ moves }) => moves.length > 0) };
}

function productNodes(outline: Outline, { nfa, pairs }: NamedProduct): GraphNode[] {
  const places = [...outline.places];
  return pairs.map(({ vertex, state }, at) => {
    const [place, name] = places[vertex]!;
    return { label: `${state}, ${name}`, accepting: nfa.accepting[at] === 1, places: [place] };
  });
}

function productGraph(
  title: string,
  outline: Outline,
  product: NamedProduct,
  wordsOf: (edge: OutlineEdge) => { label: string; widest?: string },
): Graph {
  const { start, symbol, target } = product.nfa;
  const edges = [...outline.edges.values()];
  const arcs = Array.from(sourcesOf(product.nfa), (from, arc) => {
    const edge = edges[symbol[arc]!]!;
    return { from, to: target[arc]!, moves: [edge.id], ...wordsOf(edge) };
  });
  return { title, start, nodes: productNodes(outline, product), arcs };
}

export const signatureGraph = (title: string, outline: Outline, product: NamedProduct, { textOf }: Alphabet): Graph =>
  productGraph(title, outline, product, (edge) => ({ label: textOf(edge), widest: widestLabelOf(edge) }));

/** The subset construction that the inclusion check makes on the fly, carried to its end. */
export function determinise(
  { nfa }: Pick<NamedProduct, 'nfa'>,
  { labels, letters }: Omit<Alphabet, 'textOf'>,
): { dfa: Dfa; members: number[][] } {
  const sets = new StateSets(relabel(nfa, labels));
  const members: number[][] = [];
  const accepts = (set: number) => {
    members.push([...sets.membersOf(set)]);
    return sets.accepting[set]!;
  };
  const step = (set: number, { label }: Alphabet['letters'][number]) => sets.after(set, label);
  return { dfa: tabulate({ start: sets.start, step, accepts }, letters, MOST_STATES), members };
}

function deterministicGraph(title: string, outline: Outline, product: NamedProduct, alphabet: Alphabet, form: Form) {
  const { dfa, members } = determinise(product, alphabet);
  if (form === 'minimised') return dfaGraph(title, minimise(dfa), alphabet);
  const nodes = productNodes(outline, product);
  return dfaGraph(title, dfa, alphabet, (state) => {
    const held = members[state]!.map((member) => nodes[member]!);
    return {
      label: `{${held.map(({ label }) => label.replace(', ', ' ')).join(', ')}}`,
      places: [...new Set(held.flatMap(({ places }) => places))],
    };
  });
}

/** A DFA over signatures, without its trap state. */
export function dfaGraph(
  title: string,
  dfa: Dfa,
  { letters }: Pick<Alphabet, 'letters'>,
  describe?: (state: number) => Omit<GraphNode, 'accepting'>,
): Graph {
  const live = [...dfa.accepting.keys()].filter((state) => !isTrap(dfa, state));
  const index = positionsOf(live);
  const nodes = (live.length ? live : [0]).map((state, at) => ({
    ...(describe?.(state) ?? { label: `s${at}`, places: [] }),
    accepting: dfa.accepting[state]!,
  }));
  const arcs = live.flatMap((state, from) =>
    alphabetOf(dfa).flatMap((letter) => {
      const to = index.get(successor(dfa, state, letter));
      return to === undefined ? [] : [{ from, to, label: letters[letter]!.text, moves: letters[letter]!.moves }];
    }),
  );
  return { title, start: 0, nodes, arcs };
}
