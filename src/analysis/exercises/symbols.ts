import { valueAt } from '../../collections/caches.ts';
import { groupBy } from '../../collections/lists.ts';
import { allSeeingLabels } from '../../solver/signature.ts';
import { withoutIsolates } from '../../text/direction.ts';
import { InputError } from '../../text/input-error.ts';
import { quoted } from '../../text/words.ts';
import { alphabetUnder } from '../classroom/automata.ts';
import { type NamedNfa, numbered } from '../classroom/named-nfa.ts';
import { describeEdge } from '../classroom/outline.ts';
import type { Subject } from '../classroom/subject.ts';

// Hand-ins are written in these symbols, so the way in which they are given out is part of that format.

/** Stands for every symbol that a state does not list. */
export const ELSE = 'else';

/** JFLAP reads one character at a time. */
const CHARACTERS = [...'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789'];

interface Letter {
  symbol: string;
  meaning: string;
  labels: number[];
}

/** What a student's automaton reads. */
export interface Symbols {
  /** The label of each edge. */
  labels: Int32Array;
  letters: Letter[];
  /** Other ways to write a symbol, in lower case. */
  synonyms: Map<string, number[]>;
}

/** Gives each its own character, the initial of its `name` if that is free. */
function lettered(wanting: (Omit<Letter, 'symbol'> & { name?: string })[]): Letter[] {
  const free = new Set(CHARACTERS);
  const take = (candidates: string[]) => candidates.find((character) => free.delete(character));
  const initials = wanting.map(({ name = '' }) => take([name.charAt(0).toLowerCase()]));
  return wanting.map(({ name = '', meaning, labels }, at) => ({
    symbol: initials[at] ?? take([...name.toLowerCase(), ...CHARACTERS]) ?? `m${at + 1}`,
    meaning,
    labels,
  }));
}

/** A letter for each report that the sensors can give. */
export function reportSymbols(subject: Subject, sensors: readonly string[]): Symbols {
  const { labels, letters } = alphabetUnder(subject, sensors);
  return {
    labels,
    letters: lettered(letters.map(({ label, text }) => ({ meaning: text, labels: [label] }))),
    synonyms: new Map(),
  };
}

/** A letter for each place that is moved to. Parallel edges have one each, so that every walk has its own word. */
export function moveSymbols({ prepared, outline }: Subject): Symbols {
  const labels = allSeeingLabels(prepared.world);
  const edges = [...outline.edges.values()].map((edge, at) => ({ ...edge, label: labels[at]! }));
  const labelsIn = (some: typeof edges) => some.map(({ label }) => label);
  const nameOf = (place: string) => withoutIsolates(valueAt(outline.places, place));
  const twins = [...groupBy(edges, ({ from, to }) => JSON.stringify([from, to])).values()]
    .filter(({ length }) => length > 1)
    .flat();
  const arrivals = (some: typeof edges) => [...groupBy(some, ({ to }) => to)];
  return {
    labels,
    letters: lettered([
      ...arrivals(edges.filter((edge) => !twins.includes(edge))).map(([place, into]) => ({
        name: nameOf(place),
        meaning: `to ${outline.places.get(place)}`,
        labels: labelsIn(into),
      })),
      ...twins.map((edge) => ({ meaning: `${edge.name}, ${describeEdge(outline, edge)}`, labels: [edge.label] })),
    ]),
    synonyms: new Map([
      ...arrivals(edges).map(([place, into]) => [nameOf(place).toLowerCase(), labelsIn(into)] as const),
      ...edges.map((edge) => [edge.name, labelsIn([edge])] as const),
    ]),
  };
}

/** Throws an `InputError` for a symbol that means nothing. */
export function overSymbols(nfa: NamedNfa, { letters, synonyms }: Symbols) {
  const known = new Map([...synonyms, ...letters.map(({ symbol, labels }) => [symbol, labels] as const)]);
  const isElse = (symbol: string) => symbol.toLowerCase() === ELSE;
  const labelsOf = (symbol: string) => {
    const labels = known.get(symbol) ?? known.get(symbol.toLowerCase());
    if (!labels) throw new InputError(`The symbol ${quoted(symbol)} is not in the key.`);
    return labels;
  };
  const unlistedIn = (state: string) => {
    const own = nfa.transitions.filter(({ from }) => from === state);
    const listed = new Set(own.flatMap(({ symbol }) => (symbol === null || isElse(symbol) ? [] : labelsOf(symbol))));
    return letters.flatMap(({ labels }) => labels).filter((label) => !listed.has(label));
  };
  return numbered(nfa, (symbol, state) => (isElse(symbol) ? unlistedIn(state) : labelsOf(symbol)));
}
