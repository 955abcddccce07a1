import { EPSILON } from '../../analysis/classroom/graph.ts';
import { type NamedNfa, statesOfNfa } from '../../analysis/classroom/named-nfa.ts';
import { InputError } from '../../text/input-error.ts';
import { quoted } from '../../text/words.ts';
import { refuseMoreThan } from '../limits.ts';

const MOST = { characters: 20_000, states: 60, transitions: 200 };
const SILENT = /^(?:[εϵλ]|eps|epsilon|lambda)$/i;
const KEYWORD = /^(?:(start|initial)|(accept|accepting|final)):?$/i;

/** Reads lines such as `start p`, `accept q r` and `p a,b q`, or throws an `InputError` that names the line. */
export function readNfaText(text: string): NamedNfa {
  if (text.length > MOST.characters)
    throw new InputError(`The text is over ${MOST.characters.toLocaleString('en')} characters long.`);
  const starts: string[] = [];
  const accepting: string[] = [];
  const transitions: NamedNfa['transitions'] = [];
  text
    .normalize('NFC')
    .split(/\r\n?|\n/)
    .forEach((line, at) => {
      const [first = '', ...rest] = line
        .split(',')
        .map((part) => part.trim())
        .join(',')
        .split(/\s+/);
      const listed = (words: string[]) => words.flatMap((word) => word.split(',')).filter(Boolean);
      const keyword = KEYWORD.exec(first);
      if (keyword) (keyword[1] ? starts : accepting).push(...listed(rest));
      if (keyword || !first) return;
      const [symbols, to = ''] = [listed(rest.slice(0, 1)), rest[1]];
      if (rest.length !== 2 || symbols.length === 0 || `${first}${to}`.includes(','))
        throw new InputError(
          `Line ${at + 1}, ${quoted(line.trim())}, should be a state, a symbol and a state, as in "p a q".`,
        );
      for (const symbol of symbols) transitions.push({ from: first, symbol: SILENT.test(symbol) ? null : symbol, to });
    });
  if (starts.length === 0) throw new InputError('Name the start state, in a line such as "start p".');
  if (new Set(starts).size > 1) throw new InputError('There can be only one start state. Join the others to it by ε.');
  return refuseLargeNfa({ start: starts[0]!, accepting: [...new Set(accepting)], transitions });
}

export function refuseLargeNfa(nfa: NamedNfa): NamedNfa {
  refuseMoreThan(MOST.transitions, nfa.transitions, 'transitions', 'The automaton');
  refuseMoreThan(MOST.states, statesOfNfa(nfa), 'states', 'The automaton');
  return nfa;
}

/** If any state has a name that could not be read back, all are renamed. */
export function writeNfaText(nfa: NamedNfa): string {
  const states = statesOfNfa(nfa);
  const isPlain = states.every((state) => /^[^\s,]{1,30}$/.test(state) && !KEYWORD.test(state));
  const name = (state: string) => (isPlain ? state : `q${states.indexOf(state)}`);
  return [
    `start ${name(nfa.start)}`,
    ['accept', ...nfa.accepting.map(name)].join(' '),
    ...nfa.transitions.map(({ from, symbol, to }) => `${name(from)} ${symbol ?? EPSILON} ${name(to)}`),
  ].join('\n');
}
