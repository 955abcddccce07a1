import type { NamedNfa } from '../../analysis/classroom/named-nfa.ts';
import { valueAt } from '../../collections/caches.ts';
import { InputError } from '../../text/input-error.ts';
import { quoted } from '../../text/words.ts';
import { childrenOf, readXml, type XmlElement } from '../xml.ts';
import { refuseLargeNfa, writeNfaText } from './nfa-text.ts';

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

const textIn = (parent: XmlElement, name: string) => childrenOf(parent, name)[0]?.text ?? '';

/** A `.jff` file as the text that can be typed for it. */
export async function readJflapFile(file: Blob): Promise<string> {
  if (file.size > MOST_BYTES) throw new InputError('The file is over 1 MB, which is too large for this.');
  return writeNfaText(refuseLargeNfa(readJflap(new Uint8Array(await file.arrayBuffer()))));
}

/** Reads a finite automaton that JFLAP 4 to 7 saved, or throws an `InputError`. */
export function readJflap(bytes: Uint8Array): NamedNfa {
  const root = readXml(bytes, 'The file');
  if (root.name !== 'structure') throw new InputError('The file is XML, but not from JFLAP.');
  const type = textIn(root, 'type').trim();
  if (type !== 'fa')
    throw new InputError(`The file holds ${OTHER_KINDS.get(type) ?? 'something else'}, not a finite automaton.`);
  const automaton = childrenOf(root, 'automaton')[0] ?? root;
  const states = childrenOf(automaton, 'state');
  const idOf = (state: XmlElement) => state.attributes.id?.trim() ?? '';
  const wanted = states.map((state) => state.attributes.name?.trim() || `q${idOf(state)}`);
  const areDistinct = new Set(wanted).size === wanted.length;
  const names = new Map(states.map((state, at) => [idOf(state), areDistinct ? wanted[at]! : `q${at}`]));
  if (names.size < states.length) throw new InputError('Two states of the file have the same id.');

  const marked = (mark: string) =>
    states.filter((state) => childrenOf(state, mark).length > 0).map((state) => names.get(idOf(state))!);
  const starts = marked('initial');
  if (starts.length !== 1)
    throw new InputError(`The automaton has ${starts.length || 'no'} initial states. Mark exactly one in JFLAP.`);

  const taken = new Set(names.values());
  let fresh = 0;
  const newState = () => {
    while (taken.has(`m${++fresh}`));
    return `m${fresh}`;
  };
  const transitions = childrenOf(automaton, 'transition').flatMap((transition) => {
    const endOf = (end: string) => {
      const id = textIn(transition, end).trim();
      if (!names.has(id))
        throw new InputError(`A transition runs ${end} state ${quoted(id)}, which is not in the file.`);
      return valueAt(names, id);
    };
    const symbols = symbolsIn(textIn(transition, 'read'));
    const stops = [endOf('from'), ...symbols.slice(1).map(newState), endOf('to')];
    return symbols.map((symbol, at) => ({ from: stops[at]!, symbol, to: stops[at + 1]! }));
  });
  return { start: starts[0]!, accepting: marked('final'), transitions };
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
