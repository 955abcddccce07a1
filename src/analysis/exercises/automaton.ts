import { alphabetOf, isTrap, successor, TooManyStates } from '../../automata/dfa.ts';
import { wordOutside } from '../../automata/inclusion.ts';
import { minimise } from '../../automata/minimise.ts';
import { type Nfa, SILENT } from '../../automata/nfa.ts';
import { PairIndex } from '../../automata/pair-index.ts';
import { type Relabelled, relabel } from '../../automata/relabel.ts';
import { groupBy, lowest } from '../../collections/lists.ts';
import { type Itinerary, statesOf } from '../../solver/problem.ts';
import type { WorldGraph } from '../../solver/world-graph.ts';
import { InputError } from '../../text/input-error.ts';
import { countOf } from '../../text/words.ts';
import { alphabetUnder, determinise, productFor } from '../classroom/automata.ts';
import type { NamedNfa } from '../classroom/named-nfa.ts';
import { readNfaText, refuseLargeNfa, writeNfaText } from '../classroom/nfa-text.ts';
import { describeEdges, describeSet, type Outline } from '../classroom/outline.ts';
import type { Subject } from '../classroom/subject.ts';
import { type Exercise, refuseUnknown } from './exercise.ts';
import type { AskOf } from './sheet.ts';
import { ELSE, moveSymbols, overSymbols, reportSymbols, type Symbols } from './symbols.ts';

/** Of a counterexample's moves. A longer one would help nobody. */
const MOST_SHOWN = 100;

/** An answer is judged only on the words that some walk gives. It may do as it likes with the rest. */
export function automatonExercise({ routine, sensors }: AskOf<'automaton'>, subject: Subject): Exercise {
  const { outline } = subject;
  refuseUnknown([routine], outline.itineraries, 'routine');
  refuseUnknown(sensors ?? [], outline.sensors, 'sensor');
  const prepared = subject.prepared.variant({ itineraries: [subject.itinerary(routine)], constraints: [] });
  const symbols = sensors ? reportSymbols(subject, sensors) : moveSymbols(subject);
  const name = `“${outline.itineraries.get(routine)}”`;
  // One more edge, which is silent, stands for the answer's own ε-moves.
  const labels = Int32Array.from([...symbols.labels, SILENT]);

  async function walkOutside(walks: Nfa, words: Relabelled): Promise<string | null> {
    const smaller = relabel(walks, labels);
    const path = await prepared.pacer.finish(wordOutside(smaller, words), prepared.stateBudget);
    if (!path) return null;
    const edges = path.map((arc) => walks.symbol[smaller.origin[arc]!]!).filter((edge) => edge < symbols.labels.length);
    if (edges.length > MOST_SHOWN) return `the word of a walk of ${countOf(edges.length, 'move')}`;
    const word = edges.flatMap(
      (edge) => symbols.letters.find((letter) => letter.labels.includes(labels[edge]!))?.symbol ?? [],
    );
    const walk = describeEdges(outline, prepared.edgeIds(edges));
    return `${word.length > 0 ? `“${word.join(' ')}”` : 'the empty word'}, from the walk ${walk}`;
  }

  return {
    prompt: sensors
      ? `Build an automaton that accepts the signatures of ${name}, and no other walk’s.`
      : `Build an automaton that accepts the walks of ${name}, and no other walk.`,
    facts: sensors ? [{ term: 'Sensors', text: describeSet(outline, sensors) }] : [],
    key: symbols.letters.map(({ symbol, meaning }) => ({ term: symbol, text: meaning })),
    itineraries: [routine],
    async faultIn({ automaton = '' }) {
      const given = overSymbols(readNfaText(automaton), symbols);
      const wanted = await prepared.product(prepared.itinerary(routine));
      const missed = await walkOutside(wanted, given);
      if (missed) return `It rejects ${missed}, which follows ${name}.`;
      const extra = await walkOutside(walksAcceptedBy(given, prepared.world, labels), relabel(wanted, labels));
      if (!extra) return null;
      return sensors
        ? `It accepts ${extra}. No walk of ${name} has that signature.`
        : `It accepts ${extra}, which does not follow ${name}.`;
    },
    async solve() {
      try {
        const nfa = sensors
          ? await signatureDfa(subject, routine, sensors, symbols)
          : movesDfa(subject.itinerary(routine), outline, symbols);
        const automaton = writeNfaText(refuseLargeNfa(nfa));
        return { answer: { automaton }, lines: automaton.split('\n') };
      } catch (error) {
        if (!(error instanceof TooManyStates || error instanceof InputError)) throw error;
        throw new InputError(`An automaton for ${name} is too large to type. Choose a simpler routine.`);
      }
    },
  };
}

/** The product of the world with an automaton over its labels. The last of `labels` is for the automaton's ε-moves. */
function walksAcceptedBy(given: Nfa, world: WorldGraph, labels: Int32Array): Nfa {
  const pairs = new PairIndex();
  const [first, symbol, target]: [number[], number[], number[]] = [[0], [], []];
  const join = (edge: number, vertex: number, state: number) => {
    symbol.push(edge);
    target.push(pairs.add(vertex, state));
  };
  const after = Array.from(given.accepting, (_, state) => {
    const arcs = Array.from(
      { length: given.first[state + 1]! - given.first[state]! },
      (_, at) => given.first[state]! + at,
    );
    const byLabel = groupBy(arcs, (arc) => given.symbol[arc]!);
    return (label: number) => (byLabel.get(label) ?? []).map((arc) => given.target[arc]!);
  });
  pairs.add(world.start, given.start);
  for (let head = 0; head < pairs.size; head++) {
    const [vertex, state] = [pairs.lefts[head]!, pairs.rights[head]!];
    for (const next of after[state]!(SILENT)) join(labels.length - 1, vertex, next);
    for (const edge of world.exits.items.subarray(world.exits.first[vertex], world.exits.first[vertex + 1]))
      for (const next of labels[edge] === SILENT ? [state] : after[state]!(labels[edge]!))
        join(edge, world.target[edge]!, next);
    first.push(target.length);
  }
  return {
    start: 0,
    accepting: Uint8Array.from(pairs.rights, (state) => given.accepting[state]!),
    first: Int32Array.from(first),
    symbol: Int32Array.from(symbol),
    target: Int32Array.from(target),
  };
}

async function signatureDfa(
  subject: Subject,
  routine: string,
  sensors: string[],
  { letters }: Symbols,
): Promise<NamedNfa> {
  const dfa = minimise(determinise(await productFor(subject, routine), alphabetUnder(subject, sensors)).dfa);
  const states = [...dfa.accepting.keys()];
  return {
    start: 'q0',
    accepting: states.filter((state) => dfa.accepting[state]).map((state) => `q${state}`),
    transitions: states.flatMap((state) =>
      alphabetOf(dfa).flatMap((letter) => {
        const next = successor(dfa, state, letter);
        return isTrap(dfa, next) ? [] : { from: `q${state}`, symbol: letters[letter]!.symbol, to: `q${next}` };
      }),
    ),
  };
}

/** The itinerary itself. It names an edge only where the edges of a letter part ways. */
function movesDfa(itinerary: Itinerary, outline: Outline, { letters }: Symbols): NamedNfa {
  const edges = [...outline.edges.values()];
  const states = statesOf(itinerary);
  refuseLargeNfa({ start: itinerary.start, accepting: states, transitions: [] });
  const nameOf = (state?: string) => `q${state === undefined ? states.length : states.indexOf(state)}`;
  const transitions = states.flatMap((state) => {
    const own = itinerary.transitions.filter(({ from }) => from === state);
    const targetOn = (id: string) =>
      (own.find(({ on }) => on !== ELSE && on.includes(id)) ?? own.find(({ on }) => on === ELSE))?.to;
    const steps = letters.flatMap(({ symbol, labels }) => {
      const each = labels.map((label) => edges[label - 1]!).map(({ id, name }) => ({ symbol: name, to: targetOn(id) }));
      return each.every(({ to }) => to === each[0]!.to) ? [{ symbol, to: each[0]!.to }] : each;
    });
    const commonest = lowest(groupBy(steps, ({ to }) => to).values(), ({ length }) => -length)?.[0]?.to;
    const listed = [
      ...steps.filter(({ to }) => to !== commonest),
      ...(commonest === undefined ? [] : [{ symbol: ELSE, to: commonest }]),
    ];
    return listed.map(({ symbol, to }) => ({ from: nameOf(state), symbol, to: nameOf(to) }));
  });
  return { start: 'q0', accepting: itinerary.accepting.map(nameOf), transitions };
}
