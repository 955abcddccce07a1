import { statesOf } from '../../solver/problem.ts';
import { InputError } from '../../text/input-error.ts';
import { listOf, quoted } from '../../text/words.ts';
import { EPSILON } from './graph.ts';
import type { NamedNfa } from './named-nfa.ts';

const MOST = { characters: 20_000, states: 60, transitions: 200 };
const SILENT = /^(?:[εϵλ]|eps|epsilon|lambda)$/i;
const KEYWORD = /^(?:(start|initial)|(accept|accepting|final)):?$/i;

/** A list with commas is one word. */
const wordsOf = (line: string) =>
  line
    .split(',')
    .map((part) => part.trim())
    .join(',')
    .split(/\s+/);

const listed = (words: string[]) => words.flatMap((word) => word.split(',')).filter(Boolean);

/** The states that a line declares, or leads to. */
const statesIn = ([first = '', ...rest]: string[]) => listed(KEYWORD.test(first) ? rest : rest.slice(1));

/** Reads lines such as `start p`, `accept q r` and `p a,b q`, or throws an `InputError` that names the line. */
export function readNfaText(text: string): NamedNfa {
  if (text.length > MOST.characters)
    throw new InputError(`The text is over ${MOST.characters.toLocaleString('en')} characters long.`);
  const starts: string[] = [];
  const accepting: string[] = [];
  const transitions: NamedNfa['transitions'] = [];
  const lines = text.normalize('NFC').split(/\r\n?|\n/);
  const states = new Set(lines.map(wordsOf).flatMap(statesIn));
  for (const [at, line] of lines.entries()) {
    const [first = '', ...rest] = wordsOf(line);
    const refusal = (why: string) => new InputError(`Line ${at + 1}, ${quoted(line.trim())}, ${why}.`);
    const keyword = KEYWORD.exec(first);
    if (keyword && rest.length === 2 && states.has(first))
      throw refusal(`can be read in two ways, since a state is called ${quoted(first)}. Give that state another name`);
    if (keyword) (keyword[1] ? starts : accepting).push(...listed(rest));
    if (keyword || !first) continue;
    const [symbols, to = ''] = [listed(rest.slice(0, 1)), rest[1]];
    if (rest.length !== 2 || symbols.length === 0 || `${first}${to}`.includes(','))
      throw refusal('should be a state, a symbol and a state, as in "p a q"');
    for (const symbol of symbols) transitions.push({ from: first, symbol: SILENT.test(symbol) ? null : symbol, to });
  }
  if (starts.length === 0) throw new InputError('Name the start state, in a line such as "start p".');
  if (new Set(starts).size > 1) throw new InputError('There can be only one start state. Join the others to it by ε.');
  return refuseLargeNfa({ start: starts[0]!, accepting: [...new Set(accepting)], transitions });
}

/** Reads a word such as `a b a` or `a,b,a`, or `aba` if the alphabet's symbols are single characters. */
export function readWord(text: string, alphabet: readonly string[]): string[] {
  if (text.length > MOST.characters) throw new InputError('The word is too long.');
  const parts = text
    .normalize('NFC')
    .split(/[\s,]+/)
    .filter((part) => part && !SILENT.test(part));
  const isRunTogether = alphabet.every((symbol) => [...symbol].length === 1);
  const word = isRunTogether ? parts.flatMap((part) => [...part]) : parts;
  const stray = word.find((symbol) => !alphabet.includes(symbol));
  if (stray) throw new InputError(`The word has ${quoted(stray)}, but the symbols are ${listOf(alphabet)}.`);
  return word;
}

export function refuseLargeNfa(nfa: NamedNfa): NamedNfa {
  const counts = { transitions: nfa.transitions.length, states: statesOf(nfa).length };
  for (const part of ['transitions', 'states'] as const)
    if (counts[part] > MOST[part])
      throw new InputError(
        `The automaton has ${counts[part].toLocaleString('en')} ${part}, and the limit is ${MOST[part]}.`,
      );
  return nfa;
}

/** If any state has a name that could not be read back, all are renamed. */
export function writeNfaText(nfa: NamedNfa): string {
  const states = statesOf(nfa);
  const isPlain = states.every((state) => /^[^\s,]{1,30}$/.test(state) && !KEYWORD.test(state));
  const name = (state: string) => (isPlain ? state : `q${states.indexOf(state)}`);
  return [
    `start ${name(nfa.start)}`,
    ['accept', ...nfa.accepting.map(name)].join(' '),
    ...nfa.transitions.map(({ from, symbol, to }) => `${name(from)} ${symbol ?? EPSILON} ${name(to)}`),
  ].join('\n');
}
