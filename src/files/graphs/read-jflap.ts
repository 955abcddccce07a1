import type { NamedNfa } from '../../analysis/classroom/named-nfa.ts';
import { refuseLargeNfa, writeNfaText } from '../../analysis/classroom/nfa-text.ts';
import { valueAt } from '../../collections/caches.ts';
import { InputError } from '../../text/input-error.ts';
import { quoted } from '../../text/words.ts';
import { childrenOf, readXml, type XmlElement } from '../xml.ts';

const MOST_BYTES = 1024 * 1024;
const LONGEST_STRING = 50;
const OTHER_KINDS = new Map([
  ['pda', 'a pushdown automaton'],
  ['turing', 'a Turing machine'],
  ['mealy', 'a Mealy machine'],
  ['moore', 'a Moore machine'],
  ['grammar', 'a grammar'],
  ['re', 'a regular expression'],
]);

/** What every version of JFLAP saves, each in its own way. States are referred to by id. */
interface Drawing {
  states: { id: string; name: string }[];
  starts: string[];
  accepting: string[];
  transitions: { from: string; read: string; to: string }[];
}

const textIn = (parent: XmlElement | undefined, name: string) => (parent && childrenOf(parent, name)[0]?.text) ?? '';

const notAnAutomaton = (type = '') =>
  new InputError(`The file holds ${OTHER_KINDS.get(type) ?? 'something else'}, not a finite automaton.`);

/** A `.jff` or `.jflap` file as the text that can be typed for it. */
export async function readJflapFile(file: Blob): Promise<string> {
  if (file.size > MOST_BYTES) throw new InputError('The file is over 1 MB, which is too large for this.');
  return writeNfaText(refuseLargeNfa(readJflap(new Uint8Array(await file.arrayBuffer()))));
}

/** Reads a finite automaton that JFLAP 4 to 8 saved, or throws an `InputError`. */
export function readJflap(bytes: Uint8Array): NamedNfa {
  const root = readXml(bytes, 'The file');
  if (root.name !== 'structure') throw new InputError('The file is XML, but not from JFLAP.');
  return nfaOf(root.attributes.type === undefined ? drawingOfVersion7(root) : drawingOfVersion8(root));
}

function drawingOfVersion7(root: XmlElement): Drawing {
  const type = textIn(root, 'type').trim();
  if (type !== 'fa') throw notAnAutomaton(type);
  const automaton = childrenOf(root, 'automaton')[0] ?? root;
  const states = childrenOf(automaton, 'state');
  const idOf = (state: XmlElement) => state.attributes.id?.trim() ?? '';
  const marked = (mark: string) => states.filter((state) => childrenOf(state, mark).length > 0).map(idOf);
  return {
    states: states.map((state) => ({ id: idOf(state), name: state.attributes.name?.trim() ?? '' })),
    starts: marked('initial'),
    accepting: marked('final'),
    transitions: childrenOf(automaton, 'transition').map((transition) => ({
      from: textIn(transition, 'from').trim(),
      read: textIn(transition, 'read'),
      to: textIn(transition, 'to').trim(),
    })),
  };
}

/** The automaton lies within the editor's own structures, and has one structure for each part of its definition. */
function drawingOfVersion8(root: XmlElement): Drawing {
  const typeOf = (structure?: XmlElement) => structure?.attributes.type?.trim();
  let automaton: XmlElement | undefined = root;
  while (automaton && ['editor_panel', 'transition_graph'].includes(typeOf(automaton) ?? ''))
    automaton = childrenOf(automaton, 'structure')[0];
  if (!automaton || typeOf(automaton) !== 'fsa') throw notAnAutomaton(typeOf(automaton));
  const parts = childrenOf(automaton, 'structure');
  const listed = (type: string, name: string) =>
    parts.filter((part) => typeOf(part) === type).flatMap((part) => childrenOf(part, name));
  const idOf = (state?: XmlElement) => textIn(state, 'id').trim();
  return {
    states: listed('state_set', 'state').map((state) => ({ id: idOf(state), name: textIn(state, 'name').trim() })),
    starts: listed('start_state', 'state').map(idOf).filter(Boolean),
    accepting: listed('final_states', 'state').map(idOf),
    transitions: listed('transition_set', 'fsa_trans').map((transition) => ({
      from: idOf(childrenOf(transition, 'from')[0]),
      read: textIn(transition, 'input').trim(),
      to: idOf(childrenOf(transition, 'to')[0]),
    })),
  };
}

function nfaOf({ states, starts, accepting, transitions }: Drawing): NamedNfa {
  const wanted = states.map(({ id, name }) => name || `q${id}`);
  const areDistinct = new Set(wanted).size === wanted.length;
  const names = new Map(states.map(({ id }, at) => [id, areDistinct ? wanted[at]! : `q${at}`]));
  if (names.size < states.length) throw new InputError('Two states of the file have the same id.');
  if (starts.length !== 1)
    throw new InputError(`The automaton has ${starts.length || 'no'} initial states. Mark exactly one in JFLAP.`);
  const nameOf = (id: string, opening: string) => {
    if (!names.has(id)) throw new InputError(`${opening} state ${quoted(id)}, which is not in the file.`);
    return valueAt(names, id);
  };

  const taken = new Set(names.values());
  let fresh = 0;
  const newState = () => {
    while (taken.has(`m${++fresh}`));
    return `m${fresh}`;
  };
  return {
    start: nameOf(starts[0]!, 'The automaton starts in'),
    accepting: accepting.map((id) => nameOf(id, 'The automaton accepts in')),
    transitions: transitions.flatMap(({ from, read, to }) => {
      const symbols = symbolsIn(read);
      const stops = [
        nameOf(from, 'A transition runs from'),
        ...symbols.slice(1).map(newState),
        nameOf(to, 'A transition runs to'),
      ];
      return symbols.map((symbol, at) => ({ from: stops[at]!, symbol, to: stops[at + 1]! }));
    }),
  };
}

/** JFLAP reads a string as its characters in a row. Lists and ranges mean different things in different versions. */
function symbolsIn(read: string): (string | null)[] {
  if (/^[ελ]?$/.test(read)) return [null];
  if (/[\s,]|.\[|\[./.test(read) || read.length > LONGEST_STRING)
    throw new InputError(
      `A transition reads ${quoted(read)}. Give each symbol a transition of its own, with no spaces, commas or ranges.`,
    );
  return [...read];
}
