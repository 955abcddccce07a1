import { plainDigits } from '../../text/numbers.ts';
import { quoted } from '../../text/words.ts';
import { foldName, namesOf } from '../names.ts';
import { OUTSIDE, type Plan } from '../plan.ts';
import { MAX_COUNT, MAX_NESTING, type Pattern } from './condition.ts';
import { PatternError, type Token, tokenise } from './pattern-tokens.ts';

const REPEATS = new Map([
  ['*', { min: 0, max: null }],
  ['+', { min: 1, max: null }],
  ['?', { min: 0, max: 1 }],
]);

const TOO_DEEP = `A pattern can be nested at most ${MAX_NESTING} deep.`;

/** Reads a pattern over the plan's names, by recursive descent. Throws a `PatternError` that points at the fault. */
export function parsePattern(plan: Plan, text: string): Pattern {
  const tokens = tokenise(text).reverse();
  const names = namesOf(plan);
  const placeIds = [...plan.rooms, ...plan.zones, { id: OUTSIDE }];
  const placeNamed = finder('room', placeIds, names.place);
  const doorNamed = finder('door', plan.doors, names.door);
  const peek = () => tokens.at(-1)!;
  const accept = (wanted: string) => peek().kind !== 'name' && peek().text === wanted && tokens.pop();

  function separated<Item>(sign: string, read: () => Item): Item[] {
    const items = [read()];
    while (accept(sign)) items.push(read());
    return items;
  }

  function bracketed<Inside>(read: () => Inside): Inside {
    const opening = tokens.pop()!;
    const inside = read();
    if (accept(')')) return inside;
    throw peek().kind === 'end' ? new PatternError('This ( is never closed.', opening) : unexpected(peek());
  }

  function name(lookUp: (token: Token) => string, what: string): string {
    if (peek().kind !== 'name') throw new PatternError(`The name of a ${what} is missing here.`, peek());
    return lookUp(tokens.pop()!);
  }

  const opensBracket = () => peek().kind === 'sign' && peek().text === '(';
  const place = () => name(placeNamed, 'room');
  const via = () => (accept('via') ? { via: name(doorNamed, 'door') } : {});

  function atom(depth: number): Pattern {
    if (depth > MAX_NESTING) throw new PatternError(TOO_DEEP, peek());
    if (opensBracket()) return bracketed(() => choice(depth + 1));
    if (!accept('any')) return { kind: 'place', place: place(), ...via() };
    if (peek().kind === 'name' && foldName(peek().text) === 'room') tokens.pop();
    if (!accept('except')) return { kind: 'any', except: [], ...via() };
    return { kind: 'any', except: opensBracket() ? bracketed(() => separated('|', place)) : [place()], ...via() };
  }

  function repeat(depth: number): Pattern {
    let part = atom(depth);
    for (let bounds = boundsOf(peek()); bounds; bounds = boundsOf(peek())) {
      part = { kind: 'repeat', part, ...bounds };
      if (depthOf(part) > MAX_NESTING) throw new PatternError(TOO_DEEP, peek());
      tokens.pop();
    }
    return part;
  }

  const joined = (kind: 'choice' | 'sequence', parts: Pattern[]): Pattern => (parts[1] ? { kind, parts } : parts[0]!);
  const sequence = (depth: number) =>
    joined(
      'sequence',
      separated(',', () => repeat(depth)),
    );
  const choice = (depth: number): Pattern =>
    joined(
      'choice',
      separated('|', () => sequence(depth)),
    );

  const pattern = choice(1);
  if (peek().kind !== 'end') throw unexpected(peek());
  if (depthOf(pattern) > MAX_NESTING) throw new PatternError(TOO_DEEP, { start: 0, end: text.length });
  return pattern;
}

function depthOf(pattern: Pattern): number {
  if (pattern.kind === 'repeat') return 1 + depthOf(pattern.part);
  return 'parts' in pattern ? 1 + pattern.parts.reduce((most, part) => Math.max(most, depthOf(part)), 0) : 1;
}

function unexpected(token: Token): PatternError {
  if (token.kind === 'sign' && token.text !== '(') return new PatternError(`This ${token.text} closes nothing.`, token);
  const isMisplaced = token.kind === 'keyword' && token.text !== 'any';
  const advice = token.text === 'via' ? 'straight after a room' : 'straight after “any”';
  return new PatternError(isMisplaced ? `“${token.text}” goes ${advice}.` : 'A comma is missing before this.', token);
}

function boundsOf(token: Token): { min: number; max: number | null } | undefined {
  if (token.kind !== 'count') return token.kind === 'sign' ? REPEATS.get(token.text) : undefined;
  const [, least, comma, most] =
    /^\{(\d+)(,)?(\d+)?\}$/.exec(plainDigits(token.text).replace(/\s*([{,}])\s*/g, '$1')) ?? [];
  if (least === undefined) throw new PatternError('A count looks like {3}, {3,} or {3,5}.', token);
  const min = Number(least);
  const max = comma && most === undefined ? null : Number(most ?? least);
  if ((max ?? min) < min) throw new PatternError('The smaller number of a count comes first.', token);
  if ((max ?? min) > MAX_COUNT) throw new PatternError(`A count can be at most ${MAX_COUNT}.`, token);
  return { min, max };
}

/** Looks a typed name up whatever its case, and failing that whatever its dashes, apostrophes and spaces. */
function finder(what: string, items: readonly { id: string }[], nameOf: (id: string) => string) {
  const loosely = (name: string) => foldName(name).replace(/[\s\p{Pd}'’]/gu, '');
  const exact = new Map(items.map(({ id }) => [foldName(nameOf(id)), id]));
  return (token: Token): string => {
    const found = exact.get(foldName(token.text));
    if (found !== undefined) return found;
    const typed = loosely(token.text);
    const alike = items.filter(({ id }) => loosely(nameOf(id)) === typed);
    if (alike.length === 1) return alike[0]!.id;
    const near = items.find(({ id }) => loosely(nameOf(id)).startsWith(typed.slice(0, 4)));
    const hint = near ? ` Did you mean ${quoted(nameOf(near.id))}?` : '';
    throw new PatternError(`There is no ${what} called ${quoted(token.text)}.${hint}`, token);
  };
}
